package dev.akin.docs;

import java.time.Instant;
import java.util.List;

/** The types and values that the manual's examples take for granted. */
public class Examples {
  /** Where an order goes. */
  public record Address(String city, String zip) {}

  /** A product in an order. */
  public record Line(String sku, int quantity, double price) {}

  /** An order. */
  public record Order(String id, Instant placed, double total, Address address, List<Line> lines) {}

  /** Something to mock. */
  public interface Mailer {
    void send(Order order);
  }

  protected final Instant start = Instant.parse("2026-01-01T09:00:00Z");
  protected final Order order =
      new Order(
          "123e4567-e89b-12d3-a456-426614174000",
          start.plusSeconds(1),
          10.49,
          new Address("Leeds", "LS1"),
          List.of(new Line("MUG-2", 1, 6.5), new Line("TEA-1", 1, 3.99)));
  protected final Order sample =
      new Order("", Instant.EPOCH, order.total(), order.address(), order.lines());

  /** A line of an invoice. */
  public record Item(long invoiceId, double amount) {}

  /** An entity whose parts point at it. */
  public record Invoice(long id, Instant issued, List<Item> items) {}

  protected final Invoice draft =
      new Invoice(1, start.plusNanos(700), List.of(new Item(1, 3.333), new Item(1, 6.667)));
  protected final Invoice saved =
      new Invoice(42, start, List.of(new Item(42, 3.33), new Item(42, 6.67)));
}
