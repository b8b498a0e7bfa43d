package dev.akin.internal.checks.calls;

import dev.akin.internal.value.Items;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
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

  @Override
  public @Nullable Object get(int index) {
    return arguments[index];
  }

  @Override
  public int size() {
    return arguments.length;
  }
}
