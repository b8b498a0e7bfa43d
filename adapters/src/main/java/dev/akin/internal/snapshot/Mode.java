package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.core.Printer;

/**
 * What a run may write.
 *
 * @param writesMissing whether a missing snapshot is written, and so passes
 * @param updates whether one that differs is rewritten, and so passes
 * @param prunes whether entries whose test method is gone are dropped
 */
record Mode(boolean writesMissing, boolean updates, boolean prunes) {
  static Mode current() {
    return of(System.getProperty("akin.snapshots", ""), System.getenv("CI") != null);
  }

  static Mode of(String setting, boolean ci) {
    return switch (setting) {
      case "" -> new Mode(!ci, false, false);
      case "record" -> new Mode(true, false, false);
      case "update" -> new Mode(!ci, true, false);
      case "prune" -> new Mode(!ci, true, true);
      default ->
          throw new CheckException(
              "-Dakin.snapshots must be update, record or prune, but is " + Printer.print(setting));
    };
  }
}
