package dev.akin.expect;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ChangeOnlyTest {
  static final class Order {
    String status = "NEW";
    Instant shipped;
    final List<Line> lines = new ArrayList<>(List.of(new Line("TEA", new int[] {1})));
    Object extra;
  }

  @SuppressWarnings("ArrayRecordComponent") // a part that changes in place
  record Line(String sku, int[] counts) {}

  private final Order order = new Order();

  private String ship() {
    order.status = "SHIPPED";
    order.shipped = Instant.now();
    return "done";
  }

  @Test
  void itGoesOnWithTheResultWhereJustThosePathsChange() {
    expect(this::ship)
        .toChangeOnly(() -> order, Map.of("status", "SHIPPED", "shipped", a(Instant.class)))
        .toEqual("done");
    expect(() -> order.lines.size()).toChangeOnly(() -> order, Map.of()).toEqual(1);
    expect(() -> order.lines.get(0).counts()[0]++)
        .toChangeOnly(() -> order, Map.of("lines[*].counts[0]", 2));
    AtomicInteger count = new AtomicInteger();
    expect(() -> count.incrementAndGet()).toChangeOnly(count::get, Map.of("", 1));
  }

  @Test
  void anotherChangeAMissingOneAndAWrongOneEachFail() {
    assertFailsWith(
        "state differs: shipped expected: null",
        () -> expect(this::ship).toChangeOnly(() -> order, Map.of("status", "SHIPPED")));
    assertFailsWith(
        "state differs: status expected: a change but was: \"SHIPPED\" (as before the call)",
        () ->
            expect(this::ship)
                .toChangeOnly(() -> order, Map.of("status", "SHIPPED", "shipped", anything())));
    assertFailsWith(
        "expected: \"LOST\" but was: \"PAID\"",
        () ->
            expect(() -> order.status = "PAID")
                .toChangeOnly(() -> order, Map.of("status", "LOST")));
    assertFailsWith(
        "lines[0].counts[0] expected: 1 but was: 2",
        () -> expect(() -> order.lines.get(0).counts()[0]++).toChangeOnly(() -> order, Map.of()));
    assertFailsWith(
        "a call that returns",
        () -> expect(() -> order.lines.get(5)).toChangeOnly(() -> order, Map.of()));
  }

  @Test
  void keysOfAMapAndOfJsonMayComeAndGo() {
    Map<String, Integer> stock = new HashMap<>(Map.of("TEA", 1, "JAM", 2));
    expect(() -> stock.put("HAM", stock.remove("TEA")))
        .toChangeOnly(() -> stock, Map.of("HAM", 1, "TEA", missing()));
    assertFailsWith(
        "a change",
        () -> expect(() -> stock.size()).toChangeOnly(() -> stock, Map.of("TEA", missing())));
    AtomicReference<String> json = new AtomicReference<>("{\"a\": 1, \"b\": [1.0]}");
    expect(() -> json.set("{\"b\": [1], \"a\": 2, \"at\": \"2026-01-01T00:00:00Z\"}"))
        .toChangeOnly(json::get, Map.of("a", 2L, "at", timeAfter(Instant.EPOCH)));
    assertFailsWith(
        "state differs: b",
        () ->
            expect(() -> json.set("{\"a\": 3}"))
                .toChangeOnly(json::get, Map.of("a", 3, "at", missing())));
    var node = new com.fasterxml.jackson.databind.ObjectMapper().createObjectNode().put("a", 1);
    expect(() -> node.put("a", 2)).toChangeOnly(() -> node, Map.of("a", 2));
  }

  @Test
  void noPassRestsOnASharedPart() {
    for (Object shared :
        List.of(
            new Random(1),
            Map.of(new Random(1), 1),
            org.mockito.Mockito.mock(Runnable.class),
            (Supplier<Object>) () -> order)) {
      order.extra = shared;
      assertUndecided(
          "cannot be copied", () -> expect(() -> 1).toChangeOnly(() -> order, Map.of()));
    }
    order.extra =
        List.of(
            UUID.randomUUID(),
            BigDecimal.ONE,
            Optional.of(Path.of("a")),
            new Object(),
            new IllegalStateException("x"),
            Clock.systemUTC(),
            com.google.common.collect.ImmutableList.of(new StringBuilder()));
    expect(() -> 1).toChangeOnly(() -> order, Map.of());
    assertUndecided(
        "on the disk", () -> expect(() -> 1).toChangeOnly(() -> Path.of("a"), Map.of()));
  }

  public static final class Page extends AbstractList<String> {
    int number;

    public int getNumber() {
      return number;
    }

    @Override
    public String get(int index) {
      return "a";
    }

    @Override
    public int size() {
      return 1;
    }
  }

  @Test
  void containersOfEverySortAreCopied() {
    com.google.gson.JsonObject json =
        com.google.gson.JsonParser.parseString("{\"a\": 1}").getAsJsonObject();
    expect(() -> json.addProperty("a", 2)).toChangeOnly(() -> json, Map.of("a", anything()));
    assertFailsWith(
        "nothing was to change",
        () -> expect(() -> json.addProperty("a", 3)).toChangeOnly(() -> json, Map.of()));
    Page page = new Page();
    assertFailsWith("number", () -> expect(() -> page.number++).toChangeOnly(() -> page, Map.of()));
    record Store(java.util.concurrent.ConcurrentMap<String, Integer> stock, Queue<Integer> jobs) {}
    Store store =
        new Store(new ConcurrentHashMap<>(), new java.util.PriorityQueue<>(List.of(2, 1)));
    expect(() -> store.stock().put("tea", 1)).toChangeOnly(() -> store, Map.of("stock.tea", 1));
    assertFailsWith(
        "jobs", () -> expect(() -> store.jobs().poll()).toChangeOnly(() -> store, Map.of()));
    assertFailsWith(
        "tea",
        () -> expect(() -> store.stock().clear()).toChangeOnly(() -> store, Map.of("stock[*]", 0)));
    Throwable error = new IllegalStateException();
    assertUndecided(
        "could not be copied",
        () -> expect(() -> error.initCause(new Error())).toChangeOnly(() -> error, Map.of()));
    assertFailsWith(
        "name the whole list",
        () ->
            expect(() -> order.lines.add(null))
                .toChangeOnly(() -> order, Map.of("lines[1]", anything())));
  }

  @Test
  void aReferenceBackToTheOwnerIsNoChange() {
    List<Object> children = new ArrayList<>(List.of(order));
    order.extra = children;
    assertFailsWith(
        "extra expected: a change",
        () ->
            expect(() -> order.status = "PAID")
                .toChangeOnly(() -> order, Map.of("status", "PAID", "extra", anything())));
    expect(
            () -> {
              order.status = "LOST";
              children.add(1);
            })
        .toChangeOnly(() -> order, Map.of("status", "LOST", "extra", ofLength(2)));
  }

  @Test
  void itHasNoNegationAndNeedsTheStateBeforeTheCall() {
    assertUndecided("no negation", () -> expect(() -> 1).not().toChangeOnly(() -> order, Map.of()));
    CallExpectation<String> call = expect(this::ship);
    call.toReturn();
    assertUndecided("has run already", () -> call.toChangeOnly(() -> order, Map.of()));
  }
}
