package dev.akin.internal.stored;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A place whose value is checked by a matcher, and left out of the snapshot.
 *
 * @param steps the path
 * @param expected a value or a matcher
 */
public record Mask(List<Step> steps, @Nullable Object expected) {
  public static List<Mask> allOf(Map<String, ?> masks) {
    return requireNonNull(masks, "masks").entrySet().stream()
        .map(mask -> new Mask(MemberPath.parse(mask.getKey()).steps(), mask.getValue()))
        .sorted(Comparator.comparing(mask -> mask.path().toString()))
        .toList();
  }

  MemberPath path() {
    return MemberPath.of(steps);
  }
}
