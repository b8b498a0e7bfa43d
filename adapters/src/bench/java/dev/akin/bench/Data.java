package dev.akin.bench;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** The operands. No two calls share an object, not even a String. */
public final class Data {
  private Data() {}

  /** Where an order goes. */
  public record Address(String street, String city, String zip) {}

  /** A product in an order. */
  public record Line(String sku, int quantity, double price) {}

  /** A row of which no field is exact. */
  public record Point(double x, double y, double z) {}

  static Point point(int row, double error) {
    return new Point(1 + error, Math.floorDiv(row, 100) + error, (row % 100) - error);
  }

  /** A row that points at another. */
  public record Linked(long id, long parent, String name) {}

  static Linked linked(int row, long firstId) {
    return new Linked(firstId + row, firstId + row / 2, "row " + row);
  }

  /** An order. */
  public record Order(
      long id,
      String customer,
      Instant placed,
      Address address,
      List<Line> lines,
      Map<String, String> tags) {}

  /** A bean without equals. */
  public static final class Bean {
    private final int id;
    private final String name = fresh("Ada");
    private final boolean active = true;

    Bean(int id) {
      this.id = id;
    }

    public int getId() {
      return id;
    }

    public String getName() {
      return name;
    }

    public boolean isActive() {
      return active;
    }
  }

  static String fresh(String text) {
    return String.valueOf(text.toCharArray());
  }

  static Order order(int id) {
    return order(id, 9.99);
  }

  static Order order(int id, double lastPrice) {
    Map<String, String> tags = new HashMap<>();
    tags.put(fresh("env"), fresh("test"));
    tags.put(fresh("team"), fresh("web"));
    tags.put(fresh("batch"), "b" + id);
    return new Order(
        id,
        "customer " + id,
        Instant.ofEpochSecond(1_700_000_000L + id),
        new Address(id + " High Street", fresh("Leeds"), fresh("LS1 4AP")),
        list(5, i -> new Line("SKU-" + i, i + 1, i == 4 ? lastPrice : i + 0.5)),
        tags);
  }

  static <T> List<T> list(int size, IntFunction<T> item) {
    List<T> list = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      list.add(item.apply(i));
    }
    return list;
  }

  static <T> List<T> shuffled(int size, IntFunction<T> item) {
    List<T> list = list(size, item);
    Collections.shuffle(list, new Random(42));
    return list;
  }
}
