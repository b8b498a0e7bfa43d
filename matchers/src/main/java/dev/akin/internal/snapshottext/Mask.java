package dev.akin.internal.snapshottext;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule for the places that a path names.
 *
 * @param expected a value or a matcher that what is there must meet, in place of being stored
 * @param onlySorts whether what is there is stored all the same, with its items sorted
 */
public record Mask(List<Step> steps, @Nullable Object expected, boolean onlySorts) {
  public static Mask hiding(String path, @Nullable Object expected) {
    return new Mask(MemberPath.parse(path).steps(), expected, false);
  }

  public static Mask sorting(String path) {
    return new Mask(MemberPath.parse(path).steps(), null, true);
  }

  MemberPath path() {
    return MemberPath.of(steps);
  }

  /** Whether it lets its member be absent, which is then not stored where it is present either. */
  boolean allowsAbsence() {
    return !onlySorts && Check.acceptsAbsence(expected);
  }
}
