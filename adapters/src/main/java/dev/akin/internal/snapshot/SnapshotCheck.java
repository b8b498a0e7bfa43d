package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a value whose text is the stored one, and stores it where the mode allows. */
final class SnapshotCheck extends Check<Object> {
  private final SnapshotFile file;
  private final Key key;
  private final List<Mask> masks;
  private final boolean mayWrite;
  private final boolean savesAtOnce;

  SnapshotCheck(
      SnapshotFile file, Key key, List<Mask> masks, boolean mayWrite, boolean savesAtOnce) {
    this.file = file;
    this.key = key;
    this.masks = masks;
    this.mayWrite = mayWrite;
    this.savesAtOnce = savesAtOnce;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Mode mode = Mode.current();
    String stored = file.get(key);
    Report masking = Report.full();
    String text = SnapshotText.of(actual, masks, masking);
    if (!mayWrite && (stored == null || masking.count() > 0)) {
      throw new CheckException(
          stored == null
              ? "there is no " + description() + " to differ from"
              : "a mask failed: " + masking.outcome().findings().get(0));
    } else if (masking.count() > 0) {
      return report.addAll(masking.outcome());
    } else if (text.equals(stored)) {
      return true;
    } else if (mayWrite && (stored == null ? mode.writesMissing() : mode.updates())) {
      file.put(key, text);
      if (savesAtOnce) {
        file.save(test -> false);
      }
      return true;
    } else if (stored == null) {
      return report.reject(
          this,
          actual,
          () ->
              "there is no such snapshot, and none is written while CI is set; run the test locally, or with -Dakin.snapshots=record");
    }
    LineDiff diff = new LineDiff(stored, text);
    return report.add(
        Finding.of(
                () ->
                    new Facts(
                        description(),
                        "different (- stored, + actual)",
                        "to accept it, run with -Dakin.snapshots=update\n" + diff.hunks()))
            .withSides(diff::sides));
  }

  @Override
  public void describe(Line out) {
    out.text(key + " in " + file.name());
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {file, key, masks, mayWrite, savesAtOnce};
  }
}
