package dev.akin.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells the values that their own {@code equals} settles, with no shape to walk. */
public final class Scalars {
  private Scalars() {}

  /** Whether a value is one of the commonest scalars, which need no look at their class's shape. */
  public static boolean isCommon(@Nullable Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean;
  }

  /** Whether a value is a scalar and nothing more: an enum may be a matcher, or have a stand-in. */
  public static boolean isScalar(@Nullable Object value) {
    Shape shape = Shape.of(value);
    return shape.kind() == Kind.SCALAR && !shape.isMatcher() && StandIns.of(value) == value;
  }

  /** Whether two values are one object, or equal scalars, whose identity is chance. */
  public static boolean areOne(@Nullable Object one, @Nullable Object other) {
    return one == other || (Shape.of(one).kind() == Kind.SCALAR && Objects.equals(one, other));
  }
}
