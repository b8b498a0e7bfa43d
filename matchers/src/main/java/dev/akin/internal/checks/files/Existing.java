package dev.akin.internal.checks.files;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Matches a path at which there is a file or a folder. */
public final class Existing extends Check<Object> {
  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Path path = FileWith.pathOf(actual);
    if (path == null) {
      return report.rejectType(this, actual, "a Path or a File");
    } else if (Disk.has(path)) {
      return true;
    }
    int mark = report.count();
    boolean dangling = Files.isSymbolicLink(path);
    // The folder may be gone by the time that the message is read.
    String note =
        dangling
            ? "it is a link that leads nowhere"
            : report.explains(mark)
                ? Disk.surroundings(path, folder -> "the nearest folder, " + folder + ",")
                : "";
    return report.reject(this, actual, () -> note)
        || report.notApplicableFrom(
            mark,
            dangling
                ? NearMisses.of(
                    () ->
                        "a link that leads nowhere is still there; to rule that out, write folderWith with missing()")
                : null);
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a path that exists");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[0];
  }
}
