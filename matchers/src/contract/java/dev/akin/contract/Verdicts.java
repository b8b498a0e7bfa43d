package dev.akin.contract;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.akin.core.Result;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;

/**
 * Assertions on deep equality, each asked both ways and of both {@code matches} and {@code check}.
 */
public final class Verdicts {
  private Verdicts() {}

  /** Each side is made anew for each question, as asking may fill its caches. */
  public static void assertEqual(Callable<?> one, Callable<?> other) {
    assertVerdict(true, one, other);
  }

  public static void assertDiffer(Callable<?> one, Callable<?> other) {
    assertVerdict(false, one, other);
  }

  private static void assertVerdict(boolean equal, Callable<?> one, Callable<?> other) {
    try {
      Result result = equalTo(one.call()).check(other.call());
      assertEquals(equal, result.passed(), result::toString);
      assertEquals(equal, equalTo(other.call()).matches(one.call()), "the other way round");
      assertEquals(
          equal,
          inAnyOrder(List.of(one.call(), 0, new int[0]))
              .matches(List.of(new int[0], other.call(), 0)),
          "paired");
      assertEquals(
          equal,
          like(amongOthers(one.call())).usingEquals(UUID.class).matches(amongOthers(other.call())),
          "paired under a template");
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** The value, once it has been hashed and printed. */
  public static <T> T used(T value) {
    assertNotNull(value.hashCode() + value.toString());
    return value;
  }

  private static Set<Object> amongOthers(Object value) {
    Set<Object> items = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(items, List.of(value), List.of(0));
    return items;
  }
}
