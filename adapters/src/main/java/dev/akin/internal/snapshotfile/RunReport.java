package dev.akin.internal.snapshotfile;

import dev.akin.internal.io.Decoding;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Tells the user what a run has done to the snapshots, so that nothing is stored in silence. */
public final class RunReport {
  private static final int MOST_LISTED = 200;

  private RunReport() {}

  public static void wrote(Path file, List<String> what) {
    tell(
        System.Logger.Level.INFO,
        "Akin wrote to " + Decoding.nameOf(file) + "; review it before you commit it:",
        what);
  }

  public static void removed(Path file, List<String> what) {
    tell(
        System.Logger.Level.INFO,
        "Akin removed unused snapshots of " + Decoding.nameOf(file) + ":",
        what);
  }

  public static void unused(Path file, List<String> what) {
    tell(
        System.Logger.Level.WARNING,
        "Akin found unused snapshots of "
            + Decoding.nameOf(file)
            + "; to remove them, run with -Dakin.snapshots=prune-unused:",
        what);
  }

  public static void kept(Path file, String doubt, List<String> what) {
    tell(
        System.Logger.Level.WARNING,
        "Akin cannot tell whether these snapshots of "
            + Decoding.nameOf(file)
            + " are unused, and has kept them, since "
            + doubt
            + ":",
        what);
  }

  public static void tookBack(Path file, String what) {
    tell(
        System.Logger.Level.INFO,
        "Akin took back what it wrote to " + Decoding.nameOf(file) + ":",
        List.of(what));
  }

  private static void tell(System.Logger.Level level, String heading, List<String> items) {
    if (!items.isEmpty()) {
      System.getLogger("dev.akin")
          .log(
              level,
              heading
                  + items.stream()
                      .limit(MOST_LISTED)
                      .map(item -> "\n  " + item)
                      .collect(Collectors.joining())
                  + (items.size() > MOST_LISTED
                      ? "\n  ... and " + (items.size() - MOST_LISTED) + " more"
                      : ""));
    }
  }
}
