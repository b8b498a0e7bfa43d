package dev.akin.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values of any width or depth, for tests in which only the form counts. */
public final class Samples {
  private Samples() {}

  /** An object with two members that take anything, matchers too. */
  public record Row(Object key, Object value) {}

  /** A list that may be changed, with an item made for each index. */
  public static List<Object> list(int size, IntFunction<Object> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.toCollection(ArrayList::new));
  }

  public static Object nest(int levels, Object innermost, UnaryOperator<Object> wrap) {
    Object value = innermost;
    for (int i = 0; i < levels; i++) {
      value = wrap.apply(value);
    }
    return value;
  }
}
