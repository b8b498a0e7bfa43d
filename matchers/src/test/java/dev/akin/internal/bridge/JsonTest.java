package dev.akin.internal.bridge;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.sameAs;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.Matchers.uuidString;
import static dev.akin.Matchers.valueBetween;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Samples.nest;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.contract.Texts.pathsOf;
import static dev.akin.internal.bridge.TreeJson.JSON;
import static dev.akin.internal.bridge.TreeJson.members;
import static dev.akin.internal.bridge.TreeJson.node;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import dev.akin.internal.bridge.TreeAdapter.Node;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** JSON's rules, which hold whatever the parser. */
class JsonTest {
  record Ticket(UUID id, DayOfWeek day, Optional<String> note, Set<Integer> seats) {}

  private static final Instant TEN = Instant.parse("2026-03-01T10:00:00Z");
  private static final UUID ID = new UUID(1, 2);
  private final Page page = new Page();

  private static Matcher<Object> json(Object expected) {
    return JSON.whole(JSON.toExpect(expected), false);
  }

  private static void assertJson(Object expected, Object accepted, Object... rejected) {
    assertPasses(json(expected), new Node(accepted));
    assertPasses(
        json(inAnyOrder(Arrays.asList(expected, List.of(), Map.of()))),
        new Node(Arrays.asList(Map.of(), List.of(), accepted)));
    for (Object other : rejected) {
      assertFalse(json(expected).matches(new Node(other)), () -> expected + " on " + other);
      assertFalse(json(expected).check(new Node(other)).passed());
      assertFalse(json(equalTo(expected)).matches(new Node(other)));
    }
  }

  @Test
  void theChecksAreValues() {
    contractOf(() -> json(1))
        .describedAs("JSON equal to 1")
        .accepts("1.0")
        .rejects("2")
        .doesNotApplyTo("{")
        .doesNotApplyTo(null);
    contractOf(() -> JSON.whole(Map.of("a", 1), true))
        .describedAs("JSON matching {\"a\": 1}")
        .accepts(node("a", 1, "b", 2))
        .rejects(node("b", 2));
    contractOf(() -> json(evenNumber()))
        .describedAs("JSON that is an even number")
        .accepts("2")
        .rejects("1");
    contractOf(() -> JSON.at("a[0]", 1))
        .accepts(node("a", List.of(1.0)))
        .rejects(node("a", List.of()), node("a", "x"));
    contractOf(() -> JSON.at("a.length", 1)).rejects(node("a", List.of(0)), node("a", "x"));
    contractOf(() -> JSON.like(Map.of("a", 1, "b", 2)).ignoring("b"))
        .accepts(node("a", 1.0))
        .rejects(node("a", 2));
    assertPasses(JSON.like(null), new Node(null));
    assertFalse(JSON.like(null).matches("0"));
  }

  @Test
  void numbersGoByValueInNestedMatchersToo() {
    for (Object three :
        List.of(
            3L,
            3.0,
            new BigDecimal("3.00"),
            new AtomicInteger(3),
            equalTo(3L),
            oneOf(3.0, 9),
            sameAs(3L),
            byEquals(3L),
            valueBetween(3L, 3L),
            JSON.whole(3, false))) {
      assertJson(three, 3, 4, true, List.of(3));
    }
    assertJson(3, 3, "3");
    assertJson(JSON.whole(3, false), "3", "4");
    assertFalse(json(a(Long.class)).matches("3"));
    assertFalse(json(prop((Integer number) -> number).is(equalTo(3L))).matches("3"));
  }

  @Test
  void javaValuesAreWhatAMapperWouldWrite() {
    assertJson(DayOfWeek.MONDAY, "MONDAY", "Monday", 1);
    assertJson(ID, ID.toString(), "x");
    assertJson('c', "c", "d");
    assertJson(true, true, false, "true");
    assertJson(new AtomicBoolean(true), true, false, "true");
    assertJson(Optional.empty(), null, "", List.of());
    assertJson(Optional.of(Optional.of("a")), "a", List.of("a"));
    assertJson(new Node(null), null, "null");
    assertJson(new Node(List.of(1)), List.of(1.0), List.of(2));
    assertJson(Pattern.compile("a+"), "a+", "a");
    assertJson(new StringWriter().append("a"), "a", "b");
    assertJson(new int[] {1, 2}, List.of(1, 2), List.of(2, 1));
    assertJson(
        Map.of(DayOfWeek.MONDAY, 1, 2, 2), members("2", 2, "MONDAY", 1), members("MONDAY", 1));
    assertJson(Map.of(uuidString(), 1), members(ID.toString(), 1), members("x", 1));
    assertJson(
        new Shop.Address("a", null),
        members("zip", null, "city", "a"),
        members("city", "a"),
        members("city", "a", "zip", null, "more", 1));
    assertJson(
        equalTo(new Ticket(ID, DayOfWeek.MONDAY, Optional.empty(), Set.of(1, 2))),
        members("id", ID.toString(), "day", "MONDAY", "note", null, "seats", List.of(2, 1)),
        members("id", ID.toString(), "day", "MONDAY", "note", null, "seats", List.of(2, 2)));
    assertJson(
        objectWith("id", ID), members("id", ID.toString(), "n", 1), members("id", 1), List.of());
    assertJson(mapWith(DayOfWeek.MONDAY, 1L), members("MONDAY", 1), members("FRIDAY", 1));
  }

  @Test
  void textIsTheTimeThatItSpells() {
    for (Object ten :
        List.of(TEN, Date.from(TEN), timeCloseTo(TEN, Duration.ZERO), valueBetween(TEN, TEN))) {
      for (String text :
          List.of(
              "2026-03-01T10:00:00.000Z",
              "2026-03-01T05:00:00-05:00",
              "2026-03-01T10:00:00+0000")) {
        assertJson(ten, text, "2026-03-01T10:00:01Z", "soon", 1);
      }
    }
    assertJson(LocalDateTime.of(2026, 3, 1, 10, 0), "2026-03-01T10:00:00", "2026-03-01T10:00:00Z");
    assertJson(TEN.atOffset(ZoneOffset.UTC), "2026-03-01T10:00:00Z", "2026-03-01T05:00:00-05:00");
    assertJson(
        TEN.atZone(ZoneId.of("Asia/Tokyo")), "2026-03-01T19:00:00+09:00", "2026-03-01T10:00:00Z");
    assertJson(LocalDate.EPOCH, "1970-01-01", "1970-01-02", "1970-01-01T00:00");
    assertJson(LocalTime.NOON, "12:00:00", "12:01");
    assertJson(OffsetTime.of(LocalTime.NOON, ZoneOffset.UTC), "12:00:00Z", "12:00");
    assertJson(Duration.ofMinutes(90), "PT90M", "PT1H");
    assertJson("2026-03-01T10:00Z", "2026-03-01T10:00Z", "2026-03-01T10:00:00Z");
    assertEquals(
        List.of(true, true, false, false),
        Stream.of("2026-03-01", "10:00", "PT1H", "soon").map(Json::isTime).toList());
  }

  @Test
  void typeRulesSeeTheSamplesOwnValues() {
    Matcher<Object> template =
        JSON.like(Map.of("id", ID, "at", TEN, "tags", List.of("a", "b")))
            .withType(UUID.class, anything())
            .withEach(Instant.class, time -> timeCloseTo(time, Duration.ofHours(1)))
            .ignoringOrder("tags");
    assertPasses(
        template, node("id", "x", "at", "2026-03-01T10:30:00Z", "tags", List.of("b", "a")));
    assertEquals(
        List.of("at"),
        pathsOf(
            template, node("id", "x", "at", "2026-03-01T11:30:00Z", "tags", List.of("b", "a"))));
  }

  @Test
  void aTreeToWriteHasOneOrderOnEveryRun() {
    Map<Object, Object> hashed = new HashMap<>(Map.of("q", 1, "b", 2));
    assertEquals(
        "[null, true, c, 1.50, null, [b, q], {b=2, q=1}, {q=1, b=2}, [2, 1], [3, 1], 2026-03-01T10:00:00Z, {city=a, zip=b}, [1]]",
        JSON.toWrite(
                Arrays.asList(
                    null,
                    true,
                    'c',
                    new BigDecimal("1.50"),
                    Optional.empty(),
                    hashed.keySet(),
                    hashed,
                    new LinkedHashMap<>(hashed),
                    new LinkedHashSet<>(List.of(2, 1)),
                    new int[] {3, 1},
                    TEN,
                    new Shop.Address("a", "b"),
                    new Node(List.of(1))))
            .toString());
    assertEquals(List.of(TEN.toString(), 1, true), JSON.toWrite(List.of(TEN, 1, true)));
    assertEquals(List.of(TEN, anything()), JSON.toExpect(List.of(TEN, anything())));
  }

  @Test
  void aTreeMayHaveAThousandLevels() {
    List<UnaryOperator<Object>> wraps =
        List.of(List::of, inner -> Map.of("a", inner), Optional::of);
    for (UnaryOperator<Object> wrap : wraps) {
      assertNotNull(JSON.toWrite(nest(1000, 1, wrap)));
      assertUndecided("limit of 1,000 levels", () -> JSON.toWrite(nest(1001, 1, wrap)));
    }
  }

  @Test
  void messages() throws IOException {
    page.fails(json(Map.of("age", 41)), node("age", "41"));
    page.fails(json(Map.of("age", "41")), node("age", 41));
    page.fails(json(Map.of("age", numberGreaterThan(18))), node("age", "41"));
    page.fails(json(Map.of("on", true)), node("on", "true"));
    page.fails(json(Map.of("a", List.of())), node("a", members()));
    page.fails(json(Map.of("username", "mara")), node("userName", "mara"));
    page.fails(json(Map.of("a b", Map.of("c", 1))), node("a b", members("c", 2, "d", null)));
    page.fails(json(TEN), new Node("2026-03-01T11:00:00Z"));
    page.fails(json(TEN), new Node("2026-03-01T10:00:00"));
    page.fails(json(TEN), new Node(1772359200));
    page.fails(json(TEN), new Node("soon"));
    page.fails(json(TEN.atOffset(ZoneOffset.UTC)), new Node("2026-03-01T11:00:00+01:00"));
    page.fails(json(LocalDate.EPOCH), new Node("1970-01-02"));
    page.fails(json(LocalDate.EPOCH), new Node("1970-01-01T00:00:00Z"));
    page.fails(
        JSON.at("field_6O", 1),
        node(
            IntStream.range(0, 80)
                .boxed()
                .flatMap(n -> Stream.of("field_" + (n == 60 ? "60" : n + "00"), n))
                .toArray()));
    page.fails(json(timeAfter(TEN)), new Node("soon"));
    page.fails(json(objectWith("totl", 1)), node("total", 1));
    page.fails(JSON.at("order.totl", 1), node("order", members("total", 1)));
    page.fails(JSON.at("order[2]", 1), node("order", List.of(1)));
    page.fails(json(1), "{");
    page.fails(json(1), 1);
    page.fails(json(1), TreeJson.MISSING);
    page.fails(not(json(someItem(2))), new Node(List.of(1, 2.0)));
    page.fails(not(JSON.at("**.pin", anything())), node("card", members("pin", 1234)));
    page.fails(JSON.like(Map.of("a", 1)).ignoringOrder(), node("a", 2));
    page.warns(not(json(1)), "{");
    page.undecided(() -> JSON.toWrite(List.of(Double.NaN)));
    page.undecided(() -> JSON.toWrite(Map.of("a", new Object())));
    page.undecided(() -> JSON.toWrite(new TreeMap<>(Map.of(Double.NaN, 1))));
    page.undecided(() -> JSON.toWrite(Map.of(1, 0, "1", 0)));
    page.undecided(() -> JSON.toWrite(Map.of(List.of(), 0)));
    page.undecided(() -> JSON.toWrite(Collections.singletonMap(null, 0)));
    page.undecided(() -> JSON.toExpect(Map.of("tags", Set.of(1))));
    page.undecided(() -> JSON.toExpect(List.of(TreeJson.MALFORMED)));
    page.undecided(() -> JSON.toExpect(List.of(TreeJson.TOO_LARGE)));
    page.assertAsIn("json.txt");
  }
}
