package dev.akin.internal.checks.calls;

import dev.akin.internal.value.Items;
import dev.akin.internal.value.Plainness;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call to a mock function, as its method declares them. */
public final class ArgumentList extends AbstractList<@Nullable Object> implements RandomAccess {
  private final @Nullable Object[] arguments;
  private final boolean varargs;

  public ArgumentList(@Nullable Object[] arguments, boolean varargs) {
    this.arguments = arguments;
    this.varargs = varargs;
  }

  /** The arguments with the varargs among them one by one; null if the method has none. */
  @Nullable List<?> spread() {
    Object rest = varargs ? arguments[arguments.length - 1] : null;
    if (rest == null) {
      return null;
    }
    List<@Nullable Object> all = new ArrayList<>(subList(0, arguments.length - 1));
    all.addAll(Items.of(rest));
    return all;
  }

  /**
   * A key that is equal for all arguments that are deeply equal, and that never changes. Null
   * unless they are plain leaves, or records of those.
   */
  public static @Nullable Object keyOf(List<?> arguments) {
    return arguments instanceof ArgumentList call && call.varargs
        ? null
        : keyOf(arguments.stream(), 4);
  }

  private static @Nullable List<Object> keyOf(Stream<?> values, int levels) {
    List<Object> key = new ArrayList<>();
    for (Object value : values.toList()) {
      Shape shape = Shape.of(value);
      Object part =
          value == null || Scalars.isScalar(value) || shape.plainness() == Plainness.LEAF
              ? Optional.ofNullable(value)
              : (levels > 0
                      && shape.type().isRecord()
                      && shape.plainness() == Plainness.OBJECT
                      && StandIns.of(value) == value)
                  ? keyOf(
                      Arrays.stream(shape.members()).map(member -> member.read(value)), levels - 1)
                  : null;
      if (part == null) {
        return null;
      }
      key.add(part);
    }
    return key;
  }

  @Override
  public @Nullable Object get(int index) {
    return arguments[index];
  }

  @Override
  public int size() {
    return arguments.length;
  }
}
