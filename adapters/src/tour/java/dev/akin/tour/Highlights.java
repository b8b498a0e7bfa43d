package dev.akin.tour;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.objectWith;
import static dev.akin.expect.Expect.expect;
import static dev.akin.hamcrest.AkinAssert.assertThat;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.hamcrest.Matchers.is;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Everyday slips, each with the message that a test would fail with. */
final class Highlights {
  record Line(UUID orderId, String sku, double price) {}

  record Order(UUID id, List<Line> lines) {}

  private Highlights() {}

  public static void main(String[] none) {
    UUID draft = UUID.randomUUID();
    UUID id = UUID.randomUUID();
    Order sample =
        new Order(draft, List.of(new Line(draft, "TEA-1", 3.49), new Line(draft, "MUG-2", 6.5)));
    Order saved = new Order(id, List.of(new Line(id, "MUG-2", 6.501), new Line(id, "TEA-1", 3.99)));
    Matcher<Order> alike =
        like(sample).withIds("id", "lines[*].orderId").ignoringOrder().withTolerance(0.01);
    show(
        "A template: any ids that line up, any order, prices to the penny",
        () -> expect(saved).to(alike));

    Order crossed = new Order(id, sample.lines());
    show("Lines that point at another order", () -> expect(crossed).to(alike));

    Map<String, Integer> stock = new HashMap<>(Map.of("tea", 5, "mugs", 2));
    show(
        "A call that changes more than it should",
        () ->
            expect(() -> stock.replaceAll((sku, count) -> count - 1))
                .toChangeOnly(() -> stock, Map.of("tea", 4)));

    List<String> skus = List.of("TEA-1", "MUG-2", "TEA-1");
    show("A diagnosis for a collection", () -> expect(skus).toContainInAnyOrder("MUG-2", "TEA-1"));

    String reply = "{\"id\": \"" + saved.id() + "\", \"first_name\": \"Ada\"}";
    Matcher<Object> user = jsonEqualTo("{\"id\": \"${uuidString}\", \"firstName\": \"Ada\"}");
    show("JSON with a placeholder and a renamed key", () -> expect(reply).to(user));

    String invoice = "Tea    3.49\nMug    6.50\nTotal 10.49";
    show("A line diff", () -> expect(invoice).toEqual("Tea    3.49\nMug    6.50\nTotal  9.99"));

    Line line = saved.lines().get(1);
    show(
        "A Hamcrest test, after one import has changed",
        () -> assertThat(line, is(new Line(id, "TEA-1", 3.49))));
    show(
        "An inline snapshot that is yet to be filled in",
        () -> expect(line).toMatchInlineSnapshot());

    Result slip = noItem(objectWith("skku", "TEA-1")).check(saved.lines());
    System.out.println("\n=== A check that could never fail says so\n" + slip.warnings().get(0));
  }

  private static void show(String title, Runnable check) {
    System.out.println("\n=== " + title + "\n" + Tour.failureOf(check));
  }
}
