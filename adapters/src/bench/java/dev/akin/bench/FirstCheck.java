package dev.akin.bench;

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

  private static Object tree() {
    return Map.of("id", 1, "lines", List.of(Map.of("sku", "TEA", "price", 2.5)));
  }

  public static void main(String[] library) {
    Object actual = library[1].equals("records") ? order() : tree();
    Object expected = library[1].equals("records") ? order() : tree();
    long start = System.nanoTime();
    if (library[0].equals("akin")) {
      expect(actual).toEqual(expected);
    } else {
      assertThat(actual, org.hamcrest.Matchers.equalTo(expected));
    }
    System.out.println(System.nanoTime() - start);
  }
}
