package dev.akin.bench;

import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.expect.Expect.expect;
import static org.hamcrest.MatcherAssert.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Prints the nanoseconds that a fresh JVM takes over its first nested assertion. It links no lambda
 * itself.
 */
public final class FirstCheck {
  private FirstCheck() {}

  private static Data.Order order() {
    return new Data.Order(
        1,
        "Ada",
        Instant.ofEpochSecond(1),
        new Data.Address("1 High Street", "Leeds", "LS1"),
        List.of(new Data.Line("TEA", 1, 2.5)),
        Map.of("env", "test"));
  }

  public static void main(String[] arguments) {
    boolean akin = arguments[0].equals("akin");
    boolean records = arguments[1].equals("records");
    Object actual = records ? order() : Map.of("total", 9.99, "tags", List.of("a", "b"));
    Object expected = records ? order() : null;
    long start = System.nanoTime();
    if (akin) {
      WithAkin.check(actual, expected);
    } else {
      WithHamcrest.check(actual, expected);
    }
    System.out.println(System.nanoTime() - start);
  }

  /** Each library has a class of its own, so that none of it is loaded before the clock starts. */
  private static final class WithAkin {
    static void check(Object actual, Object expected) {
      expect(actual)
          .toEqual(
              expected != null
                  ? expected
                  : Map.of("total", numberCloseTo(9.99, 0.01), "tags", arrayWith("b", "a")));
    }
  }

  private static final class WithHamcrest {
    static void check(Object actual, Object expected) {
      if (expected != null) {
        assertThat(actual, org.hamcrest.Matchers.equalTo(expected));
      } else {
        Map<?, ?> map = (Map<?, ?>) actual;
        assertThat((Double) map.get("total"), org.hamcrest.Matchers.closeTo(9.99, 0.01));
        assertThat(
            (List<?>) map.get("tags"), org.hamcrest.Matchers.<Object>containsInAnyOrder("b", "a"));
      }
    }
  }
}
