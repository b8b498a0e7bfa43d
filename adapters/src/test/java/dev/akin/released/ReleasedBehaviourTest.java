package dev.akin.released;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayEndingWith;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.arrayWithInOrder;
import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.causedBy;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.descendant;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.errorWith;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.falsy;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.literally;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.nullOr;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.optionalOf;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.sameAs;
import static dev.akin.Matchers.satisfying;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.stringEqualTo;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.Matchers.timeInMonth;
import static dev.akin.Matchers.uuidString;
import static dev.akin.Matchers.valueGreaterThan;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectAll;
import static dev.akin.expect.Expect.expectEventually;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.json.JsonMatchers.jsonMatching;
import static dev.akin.mock.Mocks.mockFn;
import static dev.akin.mockito.MockitoAdapter.asMockito;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Mismatch;
import dev.akin.core.Result;
import dev.akin.core.Template;
import dev.akin.mock.MockFn;
import dev.akin.registry.MatcherRegistry;
import dev.akin.support.Lenient;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.mockito.Mockito;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/**
 * A program written against the first release, from its manual: verdicts and paths, and no wording.
 * Later releases add tests of their own, and change none of these.
 */
@ExtendWith(Lenient.class)
class ReleasedBehaviourTest {
  record Address(String city, String zip) {}

  record Line(String sku, int quantity, double price) {}

  record Order(
      long id, Instant placed, Address address, List<Line> lines, Map<String, String> tags) {}

  /** Its equals sees only the id. */
  static final class Entity {
    final long id;
    final String name;
    Entity friend;

    Entity(long id, String name) {
      this.id = id;
      this.name = name;
    }

    String getLabel() {
      return "#" + id;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Entity that && id == that.id;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }
  }

  interface Adder {
    int sum(int... numbers);
  }

  enum Door {
    OPEN
  }

  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  private static Order order(long id, String city, double price) {
    return new Order(
        id,
        NOON.plusSeconds(id),
        new Address(city, "LS1"),
        List.of(new Line("MUG", 1, 6.5), new Line("TEA", 2, price)),
        Map.of("env", "test"));
  }

  private static void splits(
      Matcher<?> matcher, Object accepted, Object rejected, String... paths) {
    assertTrue(matcher.matches(accepted) && matcher.check(accepted).passed(), matcher::description);
    assertFalse(matcher.matches(rejected), matcher::description);
    assertTrue(not(matcher).check(rejected).passed(), matcher::description);
    assertEquals(
        paths.length == 0 ? List.of("") : List.of(paths),
        matcher.check(rejected).mismatches().stream().map(Mismatch::path).toList(),
        matcher::description);
  }

  private static void fails(Executable check) {
    assertThrows(AssertionFailedError.class, check);
  }

  @Test
  void theTableOfEquality() {
    splits(equalTo(1), 1, 1L);
    splits(equalTo(Double.NaN), Double.NaN, 0.0);
    splits(equalTo(0.0), 0.0, -0.0);
    splits(equalTo(new BigDecimal("3.5")), new BigDecimal("3.5"), new BigDecimal("3.50"));
    splits(equalTo(new Object[] {1, anything()}), new int[] {1, 2}, List.of(1, 2));
    splits(
        equalTo(List.of(1, 2, 3)), new ArrayList<>(List.of(1, 2, 3)), List.of(1, 9, 2, 3), "[1]");
    splits(equalTo(Set.of(anything(), 1)), Set.of(1, 2), List.of(1, 2));
    splits(
        equalTo(Map.of(stringStartingWith("a"), 1)), Map.of("ab", 1), Map.of("ab", 2), "[\"ab\"]");
    splits(
        equalTo(Optional.of(new Address("a", "b"))),
        Optional.of(new Address("a", "b")),
        Optional.of(new Address("a", "c")),
        "zip");
    splits(equalTo(new AtomicInteger(1)), new AtomicInteger(1), new AtomicLong(1));
    splits(
        equalTo(Map.entry("k", 1)),
        new AbstractMap.SimpleEntry<>("k", 1),
        Map.entry("k", 2),
        "value");
    splits(
        equalTo(new IOException("a", new Error("b"))),
        new IOException("a", new Error("b")),
        new IOException("a", new Error("c")),
        "cause.message");
    splits(equalTo(new Entity(1, "a")), new Entity(1, "a"), new Entity(1, "b"), "name");
    splits(
        equalTo(order(1, "York", 2)),
        order(1, "York", 2),
        order(1, "Hull", 3),
        "address.city",
        "lines[1].price");
    Object mock = Mockito.mock(Entity.class);
    splits(equalTo(mock), mock, Mockito.mock(Entity.class));
  }

  @Test
  void cyclesEnd() {
    Function<String, Entity> pair =
        name -> {
          Entity one = new Entity(1, "a");
          one.friend = new Entity(2, name);
          one.friend.friend = one;
          return one;
        };
    splits(equalTo(pair.apply("b")), pair.apply("b"), pair.apply("c"), "friend.name");
  }

  @Test
  void looseAndPartial() {
    splits(
        looselyEqualTo(Map.of("city", "a", "zip", "b")),
        new Address("a", "b"),
        new Address("a", "c"),
        "zip");
    splits(looselyEqualTo(new int[] {1}), List.of(1.0), Set.of(1));
    splits(
        objectMatching(Map.of("address", Map.of("city", "York"))),
        order(1, "York", 2),
        order(1, "Hull", 2),
        "address.city");
    splits(objectMatching(Map.of("id", 1L)), order(1, "York", 2), Map.of("id", 1), "id");
    splits(literally(anything()), anything(), 1);
  }

  @Test
  void templates() {
    Order sample = order(1, "York", 2);
    Template<Order> fresh = like(sample).ignoring("id").withType(Instant.class, timeAfter(NOON));
    splits(fresh, order(5, "York", 2), order(-5, "York", 2), "placed");
    splits(
        fresh.with("lines[*].price", positiveNumber()),
        order(5, "York", 9),
        order(5, "York", -9),
        "lines[1].price");
    splits(fresh.with(Order::id, evenNumber()), order(4, "York", 2), order(5, "York", 2), "id");
    splits(
        like(sample).comparing("address"),
        order(2, "York", 3),
        order(2, "Hull", 3),
        "address.city");
    splits(
        like(sample).ignoring("address.city").with("address", new Address("Hull", "LS1")),
        order(1, "Hull", 2),
        sample,
        "address.city");
    splits(
        like(List.of(new Entity(1, "a"))).usingEquals(Entity.class),
        List.of(new Entity(1, "b")),
        List.of(new Entity(2, "a")),
        "[0]");
    splits(like(List.of(List.of(1, 2), 3)).ignoringOrder(), List.of(3, List.of(2, 1)), Set.of(3));
    assertThrows(IllegalArgumentException.class, () -> like(sample).ignoring("lines[*].prize"));
  }

  @Test
  void scalars() {
    splits(defined(), 0, Optional.empty());
    splits(falsy(), "", List.of());
    splits(a(int.class), 1, 1L);
    splits(byEquals(new Entity(1, "a")), new Entity(1, "b"), null);
    splits(sameAs(1000), 1000, 1000L);
    splits(oneOf(1, nullish()), null, 2);
    splits(nullOr(empty()), null, "a");
    splits(numberCloseTo(1.0, 0.1), 1.1, "1.0");
    splits(numberBetween(1, 2), new BigDecimal("2.0"), Double.NaN);
    splits(evenNumber().and(positiveNumber()), 2.0, -2);
    splits(valueGreaterThan("b"), "c", 1);
    splits(stringMatching("a.c"), "-a.c-", "abc");
    splits(stringMatching(Pattern.compile("b+")), "abc", null);
    splits(stringEqualTo("a b").ignoringCase().ignoringWhitespace(), " A\tB ", "ab");
    splits(uuidString(), new UUID(1, 2).toString(), new UUID(1, 2));
    splits(not(nonBlankString()), null, "a");
    splits(
        timeCloseTo(NOON, Duration.ofSeconds(1)),
        NOON.atZone(ZoneId.of("Asia/Tokyo")),
        NOON.toString());
    splits(timeInMonth("mar"), NOON, LocalDate.of(2026, 4, 1));
    splits(satisfying("empty", String::isEmpty), "", 1);
  }

  @Test
  void itemsAndMembers() {
    splits(arrayWith(anything(), 1), new int[] {1, 2}, Set.of(1, 2));
    splits(containerWith(1, 1), List.of(1, 1), List.of(1, 2));
    splits(inAnyOrder(List.of(1, 2)), Set.of(2, 1), List.of(2, 1, 3), "[2]");
    splits(arrayEndingWith(2), List.of(1, 2), List.of(2, 1), "[1]");
    splits(arrayWithInOrder(1, 3), List.of(1, 2, 3), List.of(3, 1));
    splits(everyItem(oddNumber()), List.of(), List.of(2, 1, 4), "[0]", "[2]");
    splits(noItem(objectWith("cdoe", "x")), List.of(new Address("x", "x")), 1);
    splits(
        someItem(objectWith("sku", "TEA")),
        List.of(new Line("TEA", 1, 1)),
        List.of(new Line("MUG", 1, 1)),
        "[0].sku");
    splits(ofLength(1), Map.of(1, 1), Optional.of(1));
    splits(objectWith("label", "#1"), new Entity(1, "a"), Map.of(), "label");
    splits(prop(Address::zip).is("b"), new Address("a", "b"), new Address("a", "c"), "zip");
    splits(
        propertyAt("lines[*].price", numberLessThan(7)),
        order(1, "a", 2),
        order(1, "a", 8),
        "lines[1].price");
    splits(mapWith("k", 1), Map.of("k", 1), Map.of("k", 2), "[\"k\"]");
    splits(descendant("TEA"), order(1, "a", 2), List.of("MUG"));
    splits(optionalOf(1), OptionalInt.of(1), Optional.empty());
    splits(
        errorWith(IOException.class, "disk"),
        new IOException("a disk"),
        new IOException("net"),
        "message");
    splits(causedBy(errorWith(Error.class)), new Exception(new Error()), new Error());
  }

  @Test
  void noVerdictIsNoPass() {
    assertThrows(
        CheckException.class,
        () -> not(satisfying("x", (String s) -> s.charAt(9) == 'a')).matches(""));
    assertThrows(CheckException.class, () -> not(someItem(1)).matches(Stream.of(1)));
    assertThrows(CheckException.class, () -> not(timeAfter(NOON)).matches(LocalDate.EPOCH));
    assertThrows(IllegalArgumentException.class, () -> positiveNumber().require("size", -1));
    assertEquals("a[0]", Result.fail("x", 1).under("[0]").under("a").mismatches().get(0).path());
  }

  @Test
  void expectations() {
    expect(order(1, "York", 2))
        .toHave(Order::address)
        .toHave(Address::zip)
        .toMatch("LS")
        .not()
        .toBeEmpty();
    expect(List.of(1, 2))
        .toHaveLength(2)
        .toAllSatisfy(n -> n > 0)
        .toHaveLast()
        .toBeGreaterThan(1.5);
    expect("12").asNumber().toBeCloseTo(12, 0);
    expect(order(1, "York", 2)).toHaveProperty("lines[*].sku").toEqual(List.of("MUG", "TEA"));
    expect(new Address("a", "b")).asJsonString().toEqual("{\"city\":\"a\",\"zip\":\"b\"}");
    expect(() -> Integer.parseInt("ten")).toThrow(NumberFormatException.class, "ten");
    expect(() -> Integer.parseInt("ten")).not().toThrow(IOException.class);
    expect(CompletableFuture.completedFuture(1)).resolves().toEqual(1);
    expectEventually(Duration.ofSeconds(5), new AtomicInteger()::incrementAndGet).toEqual(3);
    fails(() -> expect("tea").toContain("x"));
    fails(() -> expect(() -> 1).toThrow());
    assertEquals(
        2,
        assertThrows(
                MultipleFailuresError.class,
                () -> expectAll(() -> expect(1).toEqual(2), () -> expect(1).toBeNull()))
            .getFailures()
            .size());
  }

  @Test
  void aNegationPassesWhateverTheReason() {
    expect((Object) null).not().toBeEmpty().not().toMatch("x");
    expect(Map.of("k", 1)).not().toContain("k");
    expect(List.of(7L)).not().toContain(7);
    expect("{").to(not(jsonAt("a", 1)));
    fails(() -> expect(List.of(7L)).not().toContain(7L));
  }

  @Test
  void mocksAndHamcrest() {
    MockFn<Adder> adder = mockFn(Adder.class).returns(1).returnsOnce(2).given(5).returns(3);
    assertEquals(
        List.of(2, 3, 1), List.of(adder.fn().sum(1, 2), adder.fn().sum(5), adder.fn().sum()));
    expect(adder)
        .toHaveBeenCalledTimes(3)
        .toHaveBeenCalledWith(arrayWith(2, 1))
        .not()
        .toHaveBeenCalledWith(9);
    assertThrows(AssertionError.class, () -> mockFn(IntSupplier.class).fn().getAsInt());
    assertTrue(asMockito(evenNumber()).matches(2) && asHamcrest(evenNumber()).matches(2));
    splits(
        objectWith("city", org.hamcrest.Matchers.startsWith("Y")),
        new Address("York", ""),
        new Address("Hull", ""),
        "city");
    splits(MatcherRegistry.load().create("numberBetween", 1, 2), 1, 3);
  }

  @Test
  void json() throws IOException {
    splits(
        jsonEqualTo("{\"a\": 1.0, \"b\": \"${uuidString}\"}"),
        "{\"b\": \"" + new UUID(1, 2) + "\", \"a\": 1}",
        "{\"a\": 1, \"b\": 2}",
        "b");
    splits(
        jsonMatching(Map.of("a", Door.OPEN)),
        "{\"a\": \"OPEN\", \"b\": 1}".getBytes(UTF_8),
        "{}",
        "a");
    splits(
        jsonAt("a[0]", a(Integer.class)),
        new ObjectMapper().readTree("{\"a\": [1]}"),
        "{\"a\": [1.5]}",
        "a[0]");
    splits(jsonEqualTo("\"$${a}\""), "\"${a}\"", "[1,]");
    assertThrows(IllegalArgumentException.class, () -> jsonEqualTo("{"));
    assertTrue(
        propertyAt("_children[\"a\"]._value", 1)
            .matches(new ObjectMapper().readTree("{\"a\": 1}")));
    assertTrue(
        like(new ObjectMapper().readTree("{\"a\": 1}"))
            .ignoring("_children[\"a\"]")
            .matches(new ObjectMapper().readTree("{\"a\": 2}")));
    assertTrue(
        everyItem(prop(JsonNode::intValue).is(1)).matches(new ObjectMapper().readTree("[1]")));
  }
}
