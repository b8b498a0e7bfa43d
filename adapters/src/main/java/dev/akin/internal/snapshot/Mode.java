package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.core.Printer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a run may write.
 *
 * @param ci the environment variable that says that this is a CI server; null elsewhere
 */
record Mode(Setting setting, @Nullable String ci) {
  private static final List<String> SET_BY_CI =
      List.of(
          "CI",
          "TF_BUILD",
          "TEAMCITY_VERSION",
          "JENKINS_URL",
          "CODEBUILD_BUILD_ARN",
          "GITHUB_ACTIONS",
          "GITLAB_CI",
          "BUILDKITE",
          "bamboo_buildKey",
          "GO_PIPELINE_NAME");

  private static final Set<String> MEANS_NO = Set.of("", "false", "0", "no", "off");

  /** The values of {@code -Dakin.snapshots}. Those from UPDATE on rewrite. */
  enum Setting {
    NONE,
    RECORD,
    UPDATE,
    PRUNE,
    PRUNE_UNUSED
  }

  static Mode current() {
    return of(System.getProperty("akin.snapshots", ""), System.getenv());
  }

  static Mode of(String setting, Map<String, String> environment) {
    return new Mode(
        switch (setting) {
          case "" -> Setting.NONE;
          case "record" -> Setting.RECORD;
          case "update" -> Setting.UPDATE;
          case "prune" -> Setting.PRUNE;
          case "prune-unused" -> Setting.PRUNE_UNUSED;
          default ->
              throw new CheckException(
                  "-Dakin.snapshots must be update, record, prune or prune-unused, but is "
                      + Printer.print(setting));
        },
        SET_BY_CI.stream()
            .filter(
                name ->
                    !MEANS_NO.contains(environment.getOrDefault(name, "").toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElse(null));
  }

  /** Whether a missing snapshot is written, and so passes. */
  boolean writesMissing() {
    return ci == null || setting == Setting.RECORD;
  }

  /** Whether one that differs is rewritten, and so passes. */
  boolean updates() {
    return setting.compareTo(Setting.UPDATE) >= 0;
  }

  /** Whether one that matches in an older format is rewritten in the newest. */
  boolean upgrades() {
    return setting == Setting.UPDATE;
  }

  /** Whether entries whose test method is gone are dropped. */
  boolean prunes() {
    return setting.compareTo(Setting.PRUNE) >= 0;
  }

  boolean prunesUnused() {
    return setting == Setting.PRUNE_UNUSED;
  }

  /**
   * Whether an inline snapshot is written into the source: one that is missing, or else differs.
   */
  boolean writesSource(boolean missing) {
    return ci == null && (updates() || (missing && setting == Setting.RECORD));
  }
}
