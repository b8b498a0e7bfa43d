package dev.akin.internal.snapshottext;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule for the places that a path names.
 *
 * @param expected for {@code HIDE}, a value or a matcher; for {@code NUMBER}, the class of the ids
 * @param idSpace for {@code NUMBER}, the space of those ids
 */
public record Mask(List<Step> steps, Action action, @Nullable Object expected, int idSpace) {
  /** What becomes of a value at such a place. */
  enum Action {
    /** It is checked, and not stored. */
    HIDE,
    /** It is stored with its items sorted. */
    SORT,
    /** It is an id, and stored as a number. */
    NUMBER
  }

  static Mask hiding(String path, @Nullable Object expected) {
    return new Mask(MemberPath.parse(path).steps(), Action.HIDE, expected, -1);
  }

  static Mask sorting(String path) {
    return new Mask(MemberPath.parse(path).steps(), Action.SORT, null, -1);
  }

  static Mask numbering(String path, int space) {
    return new Mask(MemberPath.parse(path).steps(), Action.NUMBER, Object.class, space);
  }

  static Mask numbering(Class<?> type, int space) {
    return new Mask(List.of(new Step.AnyDepth()), Action.NUMBER, Classes.boxed(type), space);
  }

  MemberPath path() {
    return MemberPath.of(steps);
  }

  /** Whether it lets its member be absent, which is then not stored where it is present either. */
  boolean allowsAbsence() {
    return Check.acceptsAbsence(expected);
  }

  boolean isByType() {
    return action == Action.NUMBER && expected != Object.class;
  }

  /**
   * Whether a value at one of its places is an id. An Optional passes the rule on to its content.
   */
  boolean takesAsAnId(@Nullable Object given, @Nullable Object standIn) {
    return isByType()
        ? expected instanceof Class<?> type && type.isInstance(given)
        : standIn != null
            && !(standIn instanceof JsonNull)
            && !Shape.of(standIn).isTransparent()
            && !Items.areSeveralValues(standIn);
  }
}
