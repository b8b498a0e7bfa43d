package dev.akin.internal.bridge;

import org.jspecify.annotations.Nullable;

/** Which build of akin-matchers this is. Adapters of any version ask, so this never changes. */
public final class Version {
  private Version() {}

  /** The version of the jar of Akin's that a class is in; null outside one, as in a fat jar. */
  public static @Nullable String of(Class<?> type) {
    if (type.getModule().isNamed()) {
      return type.getModule().getName().startsWith("dev.akin")
          ? type.getModule().getDescriptor().rawVersion().orElse(null)
          : null;
    }
    String title = type.getPackage().getImplementationTitle();
    return title != null && title.startsWith("Akin ")
        ? type.getPackage().getImplementationVersion()
        : null;
  }
}
