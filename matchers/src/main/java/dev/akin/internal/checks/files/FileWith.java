package dev.akin.internal.checks.files;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches a file by its content: its bytes for a {@code byte[]}, and else its text. */
public final class FileWith extends Check<Object> {
  private final @Nullable Object content;

  /** Null where the file's first bytes tell the encoding. */
  private final @Nullable Charset charset;

  public FileWith(@Nullable Object content) {
    this.content = content;
    this.charset = null;
  }

  public FileWith(@Nullable Object content, Charset charset) {
    Arguments.require(
        !(content instanceof byte[]) && pathOf(content) == null,
        "bytes are compared as they are; leave the charset out");
    this.content = content;
    this.charset = Objects.requireNonNull(charset, "charset");
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Path path = pathOf(actual);
    Path other = pathOf(content);
    int mark = report.count();
    if (path == null) {
      return report.rejectType(this, actual, "a Path or a File");
    } else if (other != null) {
      return TwoFiles.test(other, path, report);
    } else if (Shape.of(content).isMatcher() && isAboutTheFile(content)) {
      return onTheFile(content).run(actual, report);
    }
    byte[] bytes = TextFiles.read(path);
    if (!(content instanceof CharSequence
        || content instanceof byte[]
        || Shape.of(content).isMatcher())) {
      return report.reject(this, actual, () -> DifferenceNote.advice(content))
          || report.notApplicableFrom(
              mark,
              NotApplicable.of(
                  NotApplicable.Cause.IMPOSSIBLE,
                  "a file holds text or bytes; expect a String, a byte[], another file or a matcher"));
    }
    try {
      return Walk.test(
          content instanceof CharSequence text ? text.toString() : content,
          content instanceof byte[]
              ? bytes
              : charset == null
                  ? TextFiles.text(bytes)
                  : TextFiles.decodeWithAnyMark(bytes, charset),
          report);
    } catch (ParseException e) {
      return report.reject(this, actual, e::getMessage)
          || report.notApplicableFrom(
              mark,
              NotApplicable.of(
                  NotApplicable.Cause.OTHER_KIND,
                  "the file is no text in that encoding; give its charset, or expect a byte[]"));
    }
  }

  /**
   * Whether an expected value, or one in {@code not}, {@code oneOf} or {@code equalTo}, is not
   * about text.
   */
  private static boolean isAboutTheFile(@Nullable Object expected) {
    Object plain = expected instanceof Check<?> check ? DeepEqual.unwrap(check) : expected;
    return plain instanceof Not<?> negation
        ? isAboutTheFile(negation.original())
        : (plain instanceof byte[]
            || plain instanceof FileWith
            || pathOf(plain) != null
            || AnyOf.optionsOf(plain).stream().anyMatch(FileWith::isAboutTheFile));
  }

  private Check<?> onTheFile(@Nullable Object expected) {
    Object plain = expected instanceof Check<?> check ? DeepEqual.unwrap(check) : expected;
    if (plain instanceof Not<?> negation) {
      return new Not<>(onTheFile(negation.original()));
    } else if (plain instanceof AnyOf) {
      return AnyOf.expecting(AnyOf.optionsOf(plain).stream().map(this::onTheFile).toList());
    }
    return plain instanceof FileWith own
        ? own
        : (charset == null || isAboutTheFile(plain))
            ? new FileWith(plain)
            : new FileWith(plain, charset);
  }

  static @Nullable Path pathOf(@Nullable Object value) {
    return value instanceof File file ? file.toPath() : value instanceof Path path ? path : null;
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(
            out.text(pathOf(content) == null ? "a file that holds " : "a file with the bytes of "),
            content)
        .text(charset == null ? "" : " in " + charset.name());
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {content, charset};
  }
}
