package dev.akin.released.second;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWithInOrder;
import static dev.akin.Matchers.arrayWithSequence;
import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.descendant;
import static dev.akin.Matchers.distinctItems;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.itemAt;
import static dev.akin.Matchers.itemCount;
import static dev.akin.Matchers.itemsExactly;
import static dev.akin.Matchers.itemsInAnyOrder;
import static dev.akin.Matchers.itemsOnly;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.missingOr;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.sortedItems;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectThroughout;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.json.JsonMatchers.jsonLike;
import static dev.akin.json.JsonMatchers.jsonMatching;
import static dev.akin.mock.Mocks.mockFn;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Mismatch;
import dev.akin.core.Result;
import dev.akin.core.Template;
import dev.akin.mock.MockFn;
import dev.akin.support.Lenient;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/**
 * A program of what version 0.2.0 documented. The frozen file has each check's verdict and paths as
 * that version gave them, in strict mode and without it.
 */
class BehaviourTest {
  private static final Values.Line TEA = new Values.Line("TEA", 2.5);
  private static final Values.Line MUG = new Values.Line("MUG", 8);
  private static final Values.Order ORDER = Values.order(1, TEA, MUG);
  private static final String REPLY =
      """
      {"id": 7, "at": "2026-01-01T13:00:00+01:00", "lines": [{"price": 2.50}, {"price": 1}]}""";

  private final StringBuilder verdicts = new StringBuilder();

  @Test
  void everyVerdictAndPathIsAsReleased() throws IOException {
    equality();
    cachesAndLayouts();
    libraries();
    templates();
    paths();
    items();
    json();
    warnings();
    validators();
    mocks();
    Files.writeString(Path.of("target/verdicts.txt"), verdicts);
    assertEquals(
        Files.readString(Path.of("src/test/resources/released/0.2.0/verdicts.txt")),
        verdicts.toString());
  }

  private void equality() {
    equal("records", Values.order(1, TEA, MUG), ORDER);
    equal("another line", Values.order(1, TEA, TEA), ORDER);
    equal("an id-only equals", new Values.Customer(1, "Bob"), new Values.Customer(1, "Rob"));
    equal(
        "the same in a set",
        Set.of(new Values.Customer(1, "Bob")),
        Set.of(new Values.Customer(1, "Rob")));
    equal(
        "a transient field that equals reads",
        new Values.Session("a", 0),
        new Values.Session("b", 0));
    equal("one that it does not read", new Values.Session("a", 0), new Values.Session("a", 1));
    equal("equal captures", Values.capturing(1), Values.capturing(1));
    equal("other captures", Values.capturing(1), Values.capturing(2));
    equal("a list's own member", new Values.Page(9, "a"), new Values.Page(8, "a"));
    equal("such a list and a plain one", List.of("a"), new Values.Page(8, "a"));
    equal("a list's own equals", new Values.Path(true, "a"), new Values.Path(false, "a"));
    equal(
        "an entry's own field",
        new Values.Setting("a", 1, true),
        new Values.Setting("a", 1, false));
    equal("an entry and the JDK's", Map.entry("a", 1), new Values.Setting("a", 1, false));
    equal(
        "deques in one order",
        new ArrayDeque<>(List.of(1, 2)),
        new ConcurrentLinkedQueue<>(List.of(1, 2)));
    equal("deques in two", new ArrayDeque<>(List.of(1, 2)), new ArrayDeque<>(List.of(2, 1)));
    equal(
        "priority queues",
        new PriorityQueue<>(List.of(1, 3, 2)),
        new PriorityQueue<>(List.of(1, 2, 3)));
    equal(
        "a hash map's values",
        Map.of("a", 1, "b", 2).values(),
        new HashMap<>(Map.of("a", 2, "b", 1)).values());
    equal("cycles", new Values.Node("a"), new Values.Node("a"));
    equal("DOM nodes", Values.xml("<a b='1'>x</a>"), Values.xml("<a b='1'>x</a>"));
    equal("other DOM nodes", Values.xml("<a b='1'/>"), Values.xml("<a b='2'/>"));
    equal(
        "errors",
        new IllegalStateException("a", new IOException("b")),
        new IllegalStateException("a", new IOException("c")));
    equal("scales", new BigDecimal("3.50"), new BigDecimal("3.5"));
    check(
        "loosely, a record and a map",
        looselyEqualTo(Map.of("sku", "TEA", "price", new BigDecimal("2.5"))),
        TEA);
    check("loosely, an array and a set", looselyEqualTo(new int[] {1}), Set.of(1));
    check(
        "partly", objectMatching(Map.of("lines", List.of(Map.of("sku", "TEA"), Map.of()))), ORDER);
    check("partly, a wrong member", objectMatching(Map.of("status", Values.Status.PAID)), ORDER);
  }

  private void cachesAndLayouts() {
    equal("a cached hash and text", new Values.Sku("a"), Values.used(new Values.Sku("a")));
    run(
        "another code",
        () -> expect(Values.used(new Values.Sku("b"))).toEqual(new Values.Sku("a")));
    equal(
        "cached, as keys",
        Map.of(new Values.Sku("a"), 1),
        new HashMap<>(Map.of(new Values.Sku("a"), 1)));
    equal("lazy getters", new Values.Person("ada"), Values.read(new Values.Person("ada")));
    equal("memoizers", new Values.Report("a"), new Values.Report("a").read());
    equal("memoizers that have not run", new Values.Report("a"), new Values.Report("a"));
    equal("a ring that has turned", new Values.Ring<>(2, 3, 4), new Values.Ring<>(1, 2, 3, 4));
    run(
        "a ring of entities",
        () ->
            expect(new Values.Ring<>(new Values.Customer(1, "Rob")))
                .toEqual(new Values.Ring<>(new Values.Customer(1, "Bob"))));
    equal("Scala's sets", Values.scalaSet(1, 2, 3), Values.scalaSet(3, 2, 1));
    equal("Scala's lists", Values.scalaList(1, 2), Values.scalaList(1, 2));
    equal(
        "Vavr's queues",
        io.vavr.collection.Queue.of(1, 2),
        io.vavr.collection.Queue.of(0).enqueue(1).enqueue(2).tail());
  }

  private void libraries() {
    equal("Jackson's trees", Values.node("{\"b\": [1, 2]}"), Values.node("{\"b\": [1, 3]}"));
    equal("a tree and a map", Map.of("b", List.of(1)), Values.node("{\"b\": [1]}"));
    equal(
        "Gson's trees",
        JsonParser.parseString("{\"a\": 1, \"b\": 2}"),
        JsonParser.parseString("{\"b\": 2, \"a\": 1}"));
    equal("evicting queues", Values.evicting(2, 3, 4), Values.evicting(1, 2, 3, 4));
    equal("two mocks", Mockito.mock(Runnable.class), Mockito.mock(Runnable.class));
    equal("a spy", new Values.Customer(1, "Bob"), Mockito.spy(new Values.Customer(1, "Bob")));
    check(
        "a node's private field",
        propertyAt("_children[\"b\"]", defined()),
        Values.node("{\"b\": 1}"));
  }

  private void templates() {
    Values.Order other = Values.order(2, MUG, TEA);
    Template<Values.Order> stable = like(ORDER).ignoring("id", "placed");
    check("ignoring", stable, other);
    check("ignoring order", stable.ignoringOrder(), other);
    check("ignoring order at a path", stable.ignoringOrder("lines"), other);
    check("any depth", stable.ignoring("**.sku", "**.price"), other);
    check("comparing", like(ORDER).comparing("status", "notes"), other);
    check("with a getter", like(ORDER).with(Values.Order::placed, timeAfter(Values.NOON)), ORDER);
    check(
        "by type",
        like(ORDER)
            .withType(UUID.class, defined())
            .withType(Instant.class, defined())
            .ignoringOrder(),
        other);
    check(
        "each",
        like(TEA).withEach(Double.class, price -> numberCloseTo(price, 0.1)),
        new Values.Line("TEA", 2.55));
    check(
        "each at a path",
        like(ORDER).withEach("lines[*].price", Double.class, price -> numberGreaterThan(price)),
        ORDER);
    check("extra items", like(List.of(1, 3)).ignoringExtraItems(), List.of(1, 2, 3));
    check(
        "extra items, out of order",
        like(List.of(3, 1)).ignoringExtraItems().negate(),
        List.of(1, 2, 3));
    check("extra members", like(Map.of("a", 1)).ignoringExtraMembers(), Map.of("a", 1, "b", 2));
    check("classes", like(Map.of("sku", "TEA")).ignoringClasses().ignoring("price"), TEA);
    check("nulls", like(new Values.Line(null, 2.5)).ignoringNulls(), TEA);
    check(
        "using equals",
        like(List.of(new Values.Customer(1, "Bob"))).usingEquals(Values.Customer.class),
        List.of(new Values.Customer(1, "Rob")));
    check("the later path wins", like(ORDER).with("lines[0].sku", "X").ignoring("lines"), ORDER);
    check(
        "a path beats a type", like(TEA).with("sku", "X").withType(String.class, anything()), TEA);
    check(
        "a cache under an option",
        like(List.of(new Values.Sku("a"))).ignoringOrder(),
        List.of(Values.used(new Values.Sku("a"))));
    run("a misspelt path", () -> expect(ORDER).to(like(ORDER).ignoring("lines[*].prize")));
    run("any depth that reaches nothing", () -> expect(ORDER).to(like(ORDER).with("**.prize", 1)));
  }

  private void paths() {
    check("every item", propertyAt("lines[*].price", numberLessThan(5)), ORDER);
    check("any depth", propertyAt("**.price", positiveNumber()), ORDER);
    check("any depth, on no items", propertyAt("**.price", positiveNumber()), List.of());
    check("a key", propertyAt("notes.gift", true), ORDER);
    check("a getter", propertyAt("upper", "ADA"), new Values.Person("ada"));
    check("through an Optional", propertyAt("[0].sku", "TEA"), List.of(Optional.of(TEA)));
    check("into an Iterable", propertyAt("[*]", oddNumber()), new Values.Ring<>(1, 2, 3));
    check("an index past the end", propertyAt("lines[5].sku", "TEA"), ORDER);
    check("missing", objectWith("password", missing()), ORDER);
    check("not missing", objectWith("status", missing()), ORDER);
    check("missing or", propertyAt("notes.wrap", missingOr(true)), ORDER);
    check("a descendant", descendant("MUG"), ORDER);
  }

  private void items() {
    check("exactly", itemsExactly(TEA, MUG), ORDER.lines());
    check("in any order", itemsInAnyOrder(anything(), TEA), ORDER.lines());
    check("only", itemsOnly(1, 2), List.of(2, 1, 2));
    check("counted", itemCount(2, 1), List.of(2, 1, 2));
    check("distinct", distinctItems(), List.of(TEA, MUG, new Values.Line("TEA", 2.5)));
    check("sorted", sortedItems(), List.of(1, 2, 2));
    check("in order", arrayWithInOrder(1, 3), List.of(1, 2, 3));
    check("a sequence", arrayWithSequence(2, 3), List.of(1, 2, 3));
    check("at an index", itemAt(1, TEA), ORDER.lines());
  }

  private void json() {
    check("JSON by value", jsonAt("lines[0].price", new BigDecimal("2.5")), REPLY);
    check("a time in JSON", jsonAt("at", Values.NOON), REPLY);
    check("nested in JSON", jsonAt("lines", someItem(objectWith("price", 1L))), REPLY);
    check("a negation in JSON", jsonAt("id", not(7L)), REPLY);
    check(
        "placeholders",
        jsonMatching("{\"id\": \"${wholeNumber}\", \"at\": \"${time}\", \"pin\": \"${missing}\"}"),
        REPLY);
    check(
        "a JSON template",
        jsonLike("{\"lines\": [{\"price\": 1}, {\"price\": 2.5}]}")
            .ignoringOrder()
            .ignoringExtraMembers(),
        REPLY);
    check(
        "JSON that differs",
        jsonMatching("{\"lines\": [{\"price\": 2.5}, {\"price\": 2}]}"),
        REPLY);
    check(
        "an enum and an id in JSON",
        jsonEqualTo(List.of(Values.Status.NEW, ORDER.id())),
        "[\"NEW\", \"" + ORDER.id() + "\"]");
    run(
        "writing JSON",
        () -> expect(TEA).asJsonString().toEqual("{\"sku\":\"TEA\",\"price\":2.5}"));
  }

  private void warnings() {
    check("a misspelt member", not(objectWith("skku", "TEA")), TEA);
    check("a text check on null", not(stringStartingWith("a")), null);
    check("another type of number", not(7L), 7);
    check("malformed JSON", not(jsonAt("a", 1)), "{");
    check("a fair guard", not(objectWith("password", anything())), TEA);
    check("a key that is absent", not(propertyAt("wrap", true)), ORDER.notes());
    check("nothing left to compare", like(TEA).ignoring("sku", "price"), MUG);
    run("a list as one option", () -> expect(1).not().toBeOneOf(List.of(1)));
  }

  private void validators() {
    run(
        "extracting",
        () -> expect(ORDER.lines()).extracting(Values.Line::sku).toContainExactly("TEA", "MUG"));
    run(
        "filtering",
        () ->
            expect(ORDER.lines()).filtering(objectWith("price", 8.0)).toHaveSingle().toEqual(MUG));
    run(
        "all, none and only",
        () -> expect(List.of(1, 2, 2)).toContainAll(1, 2).toContainNone(3).toContainOnly(2, 1));
    run("one of none", () -> expect(List.of(1, 2)).toContainNone(3, 2));
    run(
        "keys",
        () ->
            expect(ORDER.notes())
                .toHaveKey("gift")
                .toHaveEntry("gift", true)
                .not()
                .toHaveKey("wrap"));
    run("an Optional", () -> expect(Optional.of("a")).toContain("a").not().toBeEmpty());
    run(
        "an error",
        () ->
            expect(() -> Integer.parseInt("x"))
                .toThrow(NumberFormatException.class, "input string"));
    run("throughout", () -> expectThroughout(Duration.ofMillis(5), () -> 1).toEqual(1));
  }

  private void mocks() {
    run(
        "deep copies",
        () -> {
          MockFn<Consumer<List<StringBuilder>>> sink = mockFn();
          StringBuilder text = new StringBuilder("a");
          sink.copyingArgumentsDeeply().fn().accept(List.of(text));
          text.append("b");
          expect(sink).toHaveBeenCalledWith(List.of(new StringBuilder("a")));
        });
  }

  /** The verdict of equality must be the same both ways, and the opposite of its negation's. */
  private void equal(String name, Object expected, Object actual) {
    check(name, equalTo(expected), actual);
    assertEquals(equalTo(expected).matches(actual), equalTo(actual).matches(expected), name);
    assertEquals(equalTo(expected).matches(actual), !not(expected).matches(actual), name);
  }

  private void check(String name, Matcher<?> matcher, Object actual) {
    Result result = matcher.check(actual);
    assertEquals(result.passed(), matcher.matches(actual), name);
    List<String> paths = result.mismatches().stream().map(Mismatch::path).distinct().toList();
    run(
        name + (result.passed() ? "" : " " + paths),
        () -> expectValue(actual).to(equalTo(matcher)));
  }

  private void run(String name, Runnable check) {
    List<String> outcomes = new ArrayList<>(List.of(outcomeOf(check)));
    Lenient.logOf(() -> outcomes.add(outcomeOf(check)));
    verdicts.append(name + ": strict " + outcomes.get(0) + ", otherwise " + outcomes.get(1) + "\n");
  }

  private static String outcomeOf(Runnable check) {
    try {
      check.run();
      return "passes";
    } catch (AssertionError failure) {
      return "fails";
    } catch (CheckException | IllegalArgumentException refusal) {
      return "throws " + refusal.getClass().getSimpleName();
    }
  }
}
