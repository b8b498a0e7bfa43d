package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** Matches a value whose text is the stored one, and stores it where the mode allows. */
final class SnapshotCheck implements Matcher<Object> {
  private final SnapshotFile file;
  private final Key key;
  private final SnapshotWriter writer;
  private final boolean mayWrite;
  private final boolean savesAtOnce;

  SnapshotCheck(
      SnapshotFile file, Key key, SnapshotWriter writer, boolean mayWrite, boolean savesAtOnce) {
    this.file = file;
    this.key = key;
    this.writer = writer;
    this.mayWrite = mayWrite;
    this.savesAtOnce = savesAtOnce;
  }

  @Override
  public Result check(@Nullable Object actual) {
    Mode mode = Mode.current();
    String stored = file.get(key);
    SnapshotWriter.Written written = writer.write(actual);
    String text = written.text();
    if (!mayWrite && (stored == null || !written.masks().passed())) {
      throw new CheckException(
          stored == null
              ? "there is no " + description() + " to differ from"
              : "a mask failed: " + written.masks().mismatches().get(0));
    } else if (!written.masks().passed() || text.equals(stored)) {
      return written.masks();
    } else if (mayWrite && (stored == null ? mode.writesMissing() : mode.updates())) {
      file.put(key, text);
      if (savesAtOnce) {
        file.save(test -> false);
      }
      return Result.pass();
    } else if (stored == null) {
      return Result.fail(description(), actual)
          .withNote(
              "there is no such snapshot, and none is written while CI is set; run the test locally, or with -Dakin.snapshots=record");
    }
    return Checks.notAsStored(
        description(), stored, text, 1, line -> "to accept it, run with -Dakin.snapshots=update");
  }

  @Override
  public String description() {
    return key + " in " + file.name();
  }
}
