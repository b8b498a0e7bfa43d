package dev.akin.tour;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.expect.Expect.expect;
import static dev.akin.hamcrest.AkinAssert.assertThat;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.hamcrest.Matchers.is;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.util.List;
import java.util.UUID;

/** Everyday slips, each with the message that a test would fail with. */
final class Highlights {
  record Line(String sku, double price) {}

  record Order(UUID id, List<Line> lines) {}

  private Highlights() {}

  public static void main(String[] none) {
    Order sample = new Order(null, List.of(new Line("TEA-1", 3.49), new Line("MUG-2", 6.5)));
    Order saved =
        new Order(UUID.randomUUID(), List.of(new Line("MUG-2", 6.501), new Line("TEA-1", 3.99)));
    Matcher<Order> alike =
        like(sample)
            .ignoring("id")
            .ignoringOrder()
            .withEach(Double.class, price -> numberCloseTo(price, 0.01));
    show("A template: any id, any order, prices to the penny", () -> expect(saved).to(alike));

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
        () -> assertThat(line, is(new Line("TEA-1", 3.49))));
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
