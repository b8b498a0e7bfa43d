package dev.akin.internal.checks.files;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import java.io.File;
import java.nio.file.Path;
import java.text.ParseException;
import org.jspecify.annotations.Nullable;

/** Matches a file by its content: its bytes for a {@code byte[]}, and else its text. */
public final class FileWith extends Check<Object> {
  private final @Nullable Object content;

  public FileWith(@Nullable Object content) {
    this.content = content;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Path path =
        actual instanceof File file ? file.toPath() : actual instanceof Path given ? given : null;
    if (path == null) {
      return report.rejectType(this, actual, "a Path or a File");
    }
    byte[] bytes = TextFiles.read(path);
    try {
      return Walk.test(
          content instanceof CharSequence text ? text.toString() : content,
          content instanceof byte[] ? bytes : TextFiles.text(bytes),
          report);
    } catch (ParseException e) {
      int mark = report.count();
      return report.reject(this, actual, e::getMessage)
          || report.notApplicableFrom(
              mark,
              NotApplicable.of(
                  NotApplicable.Cause.OTHER_KIND, "the file is no text; expect a byte[]"));
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(out.text("a file that holds "), content);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {content};
  }
}
