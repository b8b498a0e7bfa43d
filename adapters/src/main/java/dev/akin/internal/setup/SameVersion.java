package dev.akin.internal.setup;

import dev.akin.internal.bridge.Version;

/** The two jars share an inner interface, which holds only within one version. */
public final class SameVersion {
  private static final String REMEDY = "; give akin-matchers and akin-adapters the same version";

  private SameVersion() {}

  /** Each class through which users enter the adapters calls this as it starts. */
  public static void require() {
    String matchers;
    try {
      matchers = Version.of(Version.class);
    } catch (LinkageError e) {
      throw new LinkageError(
          "akin-matchers is missing, or of an older version than akin-adapters" + REMEDY, e);
    }
    String adapters = Version.of(SameVersion.class);
    if (matchers != null && adapters != null && !matchers.equals(adapters)) {
      throw new LinkageError(
          "akin-matchers is version "
              + matchers
              + ", but akin-adapters is version "
              + adapters
              + REMEDY);
    }
  }
}
