package dev.akin.bench;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.timeInYear;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Runs many classes through many matchers, passing and failing, so that the JIT cannot count on
 * any.
 */
final class Suite {
  private Suite() {}

  private record A(int a, Object b) {}

  private record B(String a, Object b, long c) {}

  private record C(Object a, double b, boolean c) {}

  private static final class D {
    final Object a;

    D(Object a) {
      this.a = a;
    }

    Object getA() {
      return a;
    }
  }

  private static List<Object> values(int n) {
    List<Object> values =
        new ArrayList<>(
            List.of(
                n,
                n + 0.5f,
                (long) n,
                BigDecimal.valueOf(n),
                "t" + n,
                DayOfWeek.of(1 + n),
                new UUID(n, n),
                LocalDate.ofEpochDay(n),
                new int[] {n},
                Data.order(n)));
    List<UnaryOperator<Object>> wrappers =
        List.of(
            v -> new A(n, v),
            v -> new B("b", v, n),
            v -> new C(v, n, true),
            D::new,
            Optional::of,
            List::of,
            Set::of,
            v -> Map.of("a", v),
            v -> new TreeMap<>(Map.of("a", v, "b", n)),
            v -> new ArrayDeque<>(List.of(v, n)),
            v -> new Object[] {v},
            v -> Arrays.asList(v, null),
            AtomicReference::new);
    for (int i = 0; i < 40; i++) {
      values.add(wrappers.get(i % wrappers.size()).apply(values.get(i)));
    }
    return values;
  }

  static void run() {
    List<Object> values = values(1);
    List<Object> copies = values(1);
    List<Object> others = values(2);
    List<Function<Object, Matcher<?>>> factories =
        List.of(
            Matchers::equalTo,
            Matchers::looselyEqualTo,
            Matchers::objectMatching,
            Matchers::not,
            Matchers::descendant,
            Matchers::someItem,
            Matchers::everyItem,
            v -> objectWith("a", v),
            v -> like(v).withType(Long.class, anything()).ignoringOrder(),
            v -> oneOf(v, stringMatching("t"), numberCloseTo(1, 0.5f), timeInYear(1970)),
            v -> numberCloseTo(1L, BigDecimal.ONE));
    for (int round = 0; round < 150; round++) {
      for (int i = 0; i < values.size(); i++) {
        for (Function<Object, Matcher<?>> factory : factories) {
          Matcher<?> matcher = factory.apply(values.get(i));
          Object actual = (round % 4 == 0 ? others : copies).get(i);
          if (matcher.matches(actual)) {
            expectValue(actual).toEqual(matcher);
          } else {
            not(matcher).check(actual); // by way of expect, most of these would log a warning
          }
          matcher.check(actual);
        }
      }
      expect(copies).to(inAnyOrder(values));
    }
  }
}
