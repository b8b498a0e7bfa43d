package dev.akin.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The values that most tests are about. */
public final class Shop {
  private Shop() {}

  /** Where an order goes. */
  public record Address(String city, String zip) {}

  /** A product in an order. */
  public record Item(String sku, int quantity, double price) {}

  /** An order. */
  public record Order(
      long id, Instant placed, Address address, List<Item> lines, Map<String, String> tags) {}

  public static Order order(long id) {
    return order(id, "Leeds", 9.99);
  }

  public static Order order(long id, String city, double price) {
    return new Order(
        id,
        Instant.ofEpochSecond(1_700_000_000),
        new Address(city, "LS1"),
        List.of(new Item("MUG-2", 1, 6.5), new Item("TEA-1", 2, price)),
        Map.of("env", "test"));
  }

  public static List<Order> orders(int count) {
    return LongStream.range(0, count)
        .mapToObj(Shop::order)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** An Iterable that fails the test if it is iterated twice. */
  public static Iterable<Object> once(Object... items) {
    AtomicBoolean used = new AtomicBoolean();
    return () -> {
      assertFalse(used.getAndSet(true), "iterated twice");
      return Arrays.asList(items).iterator();
    };
  }
}
