package dev.akin.expect;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.prop;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.contract.Shop;
import dev.akin.contract.Shop.Address;
import dev.akin.contract.Shop.Order;
import dev.akin.core.CheckException;
import dev.akin.support.Lenient;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/** Every validator on values: passing, failing, negated and retried, with its words. */
class ValidatorsTest {
  private record Row(
      String name,
      Consumer<Expectation<Object>> validator,
      Object good,
      Object bad,
      String words) {}

  private static final Address YORK = new Address("York", "Y1");
  private static final Address HULL = new Address("Hull", "H1");

  private static final List<Row> ROWS =
      List.of(
          new Row("to", e -> e.to(a(String.class)), "a", 1, "expected: a String but was: 1"),
          new Row(
              "to",
              e -> e.to(org.hamcrest.Matchers.is((Object) 1)),
              1,
              2,
              "expected: is 1 but was: 2"),
          new Row(
              "toEqual",
              e -> e.toEqual(1),
              1,
              1L,
              "expected: 1 but was: 1 (a Long, not an Integer)"),
          new Row("toLooseEqual", e -> e.toLooseEqual(1), 1L, 2, "expected: 1 but was: 2"),
          new Row("toBe", e -> e.toBe(YORK), YORK, new Address("York", "Y1"), "another object"),
          new Row("toBeOneOf", e -> e.toBeOneOf(1, 2), 2, 3, "expected: 1 or 2 but was: 3"),
          new Row(
              "toBeNull",
              Validators::toBeNull,
              null,
              Optional.empty(),
              "expected: null but was: an empty Optional"),
          new Row(
              "toBeNullish",
              Validators::toBeNullish,
              Optional.empty(),
              0,
              "expected: a nullish value"),
          new Row(
              "toBeDefined",
              Validators::toBeDefined,
              0,
              null,
              "expected: a defined value but was: null"),
          new Row("toBeTruthy", Validators::toBeTruthy, 1, 0, "expected: a truthy value"),
          new Row("toBeFalsy", Validators::toBeFalsy, "", "a", "expected: a falsy value"),
          new Row("toBeTrue", Expectation::toBeTrue, true, false, "expected: true"),
          new Row("toBeFalse", Expectation::toBeFalse, false, null, "expected: false"),
          new Row("toEqualByEquals", e -> e.toEqualByEquals(1), 1, 2, "expected: 1"),
          new Row("toCompareEqualTo", e -> e.toCompareEqualTo(1), 1.0, 2, "compares equal to 1"),
          new Row(
              "toStartWith",
              e -> e.toStartWith(1),
              List.of(1, 2),
              List.of(2, 1),
              "[0] expected: 1"),
          new Row("toEndWith", e -> e.toEndWith("b"), "ab", "ba", "ending with \"b\""),
          new Row("toContainAll", e -> e.toContainAll("a", "b"), "ab", "a", "containing \"b\""),
          new Row("toContainNone", e -> e.toContainNone("a", "b"), "c", "b", "containing \"b\""),
          new Row(
              "toContainExactly", e -> e.toContainExactly(1), Set.of(1), List.of(2), "expected: 1"),
          new Row(
              "toContainInAnyOrder",
              e -> e.toContainInAnyOrder(1, 2),
              List.of(2, 1),
              List.of(2),
              "1"),
          new Row("toContainOnly", e -> e.toContainOnly(1), List.of(1, 1), List.of(1, 2), "2"),
          new Row(
              "toHaveMessage",
              e -> e.toHaveMessage("a"),
              new Error("a"),
              new Error("ab"),
              "message"),
          new Row(
              "toExist",
              Validators::toExist,
              Path.of("pom.xml"),
              Path.of("pom.xlm"),
              "did you mean \"pom.xml\""),
          new Row("toHaveKey", e -> e.toHaveKey(1), Map.of(1, 2), Map.of(2, 1), "no such key"),
          new Row(
              "toHaveEntry", e -> e.toHaveEntry(1, 2), Map.of(1, 2), Map.of(1, 1), "expected: 2"),
          new Row(
              "toPass",
              e -> e.toPass(value -> assertEquals(1, value)),
              1,
              2,
              "passes the assertions"),
          new Row(
              "toHaveItems", e -> e.toHaveItems(value -> List.of(value)), 1, null, "but was: null"),
          new Row(
              "toSatisfy",
              e -> e.toSatisfy(YORK::equals),
              YORK,
              null,
              "expected: a value for which YORK::equals holds"),
          new Row("toBeCloseTo", e -> e.toBeCloseTo(1, 0.5), 1.5, 2, "but was: 2 (1 away)"),
          new Row(
              "toBeGreaterThan",
              e -> e.toBeGreaterThan(1),
              1.5,
              1L,
              "expected: a number greater than 1"),
          new Row(
              "toBeGreaterThanOrEqualTo",
              e -> e.toBeGreaterThanOrEqualTo("b"),
              "b",
              "a",
              "expected: a value greater than or equal to \"b\""),
          new Row("toBeLessThan", e -> e.toBeLessThan(1), 0L, 1, "expected: a number less than 1"),
          new Row(
              "toBeLessThanOrEqualTo",
              e -> e.toBeLessThanOrEqualTo(1),
              1.0,
              2,
              "less than or equal to 1"),
          new Row("toBeBetween", e -> e.toBeBetween(1, 2.5), 2L, 3, "a number between 1 and 2.5"),
          new Row("toBeNaN", Validators::toBeNaN, Double.NaN, 1, "expected: NaN"),
          new Row("toBeFinite", Validators::toBeFinite, 1, Double.NaN, "expected: a finite number"),
          new Row("toMatch", e -> e.toMatch("a."), "a.", "ab", "text containing \"a.\""),
          new Row(
              "toMatch", e -> e.toMatch(Pattern.compile("a.")), "ab", "a", "text matching /a./"),
          new Row("toContain", e -> e.toContain("b"), "abc", List.of("abc"), "missing: \"b\""),
          new Row("toContain", e -> e.toContain('b'), Set.of('b'), "a", "text containing \"b\""),
          new Row("toHaveLength", e -> e.toHaveLength(1), "a", List.of(), "(length 0)"),
          new Row("toBeEmpty", Validators::toBeEmpty, Map.of(), "a", "expected: an empty value"),
          new Row(
              "toBeAnArrayWith",
              e -> e.toBeAnArrayWith(1),
              new int[] {1},
              Set.of(1),
              "not an array or a List"),
          new Row(
              "toBeAContainerWith",
              e -> e.toBeAContainerWith(1),
              Set.of(1),
              Set.of(2),
              "missing: 1 in: {2}"),
          new Row(
              "toBeAnArrayOfLength",
              e -> e.toBeAnArrayOfLength(1),
              List.of(1),
              "a",
              "an array of length 1"),
          new Row(
              "toBeAnObjectWith",
              e -> e.toBeAnObjectWith("city", "York"),
              YORK,
              HULL,
              "city expected: \"York\""),
          new Row(
              "toBeAnObjectWith",
              e -> e.toBeAnObjectWith(Map.of("zip", "Y1")),
              YORK,
              HULL,
              "zip expected: \"Y1\""),
          new Row(
              "toBeAnObjectWith",
              e -> e.toBeAnObjectWith(prop(Object::toString).is("1")),
              1,
              2,
              "toString expected: \"1\""),
          new Row(
              "toMatchObject",
              e -> e.toMatchObject(List.of(Map.of("zip", "Y1"))),
              List.of(YORK),
              List.of(HULL),
              "[0].zip expected"),
          new Row(
              "toHaveProperty",
              e -> e.toHaveProperty("city", "York"),
              YORK,
              HULL,
              "city expected: \"York\""),
          new Row(
              "toHaveProperty",
              e -> e.toHaveProperty("city"),
              YORK,
              Map.of("town", 1),
              "missing (the map has town)"),
          new Row(
              "toBeA",
              e -> e.toBeA(int.class),
              1,
              1L,
              "expected: an Integer but was: 1 (a Long, not an Integer)"),
          new Row("toHave", e -> e.toHave(Object::toString), 1, null, "but was: null"),
          new Row(
              "toHaveFirst",
              Validators::toHaveFirst,
              "a",
              "",
              "with a first item but was: \"\" (length 0)"),
          new Row(
              "toHaveLast", Validators::toHaveLast, Set.of(1), 1, "(an Integer, not a container)"),
          new Row(
              "toHaveNth",
              e -> e.toHaveNth(1),
              List.of(1, 2),
              List.of(1),
              "with an item 1 but was: [1] (length 1)"),
          new Row(
              "toHaveSingle",
              Validators::toHaveSingle,
              new int[1],
              List.of(1, 2),
              "just one item but was: [1, 2] (length 2)"),
          new Row(
              "toHaveMatches",
              e -> e.toHaveMatches(Pattern.compile("\\d")),
              "a1",
              1,
              "(an Integer, not text)"),
          new Row(
              "toFind",
              e -> e.toFind(a(Address.class), "York"),
              List.of(YORK),
              List.of("York", HULL),
              "nothing is left after filter 2"),
          new Row("toHaveMethod", e -> e.toHaveMethod("city"), YORK, "text", "no such method"));

  @TestFactory
  Stream<DynamicTest> eachValidator() {
    return ROWS.stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.name,
                    () -> {
                      row.validator.accept(expectValue(row.good));
                      // Some rejected values are of another kind, which is a slip to negate.
                      Lenient.logOf(() -> row.validator.accept(expectValue(row.bad).not()));
                      assertFailsWith(row.words, () -> row.validator.accept(expectValue(row.bad)));
                      assertFailsWith(
                          "x differs: expected: not ",
                          () -> row.validator.accept(expectValue(row.good).named("x").not()));
                      Iterator<Object> samples =
                          Arrays.asList(row.bad, row.bad, row.good).iterator();
                      row.validator.accept(new FakeClock().eventually(100, samples::next));
                      assertFalse(samples.hasNext());
                      assertFailsWith(
                          row.words,
                          () -> row.validator.accept(new FakeClock().eventually(5, () -> row.bad)));
                    }));
  }

  @Test
  void theTableHasEveryValidator() {
    Set<String> validators =
        Arrays.stream(Validators.class.getMethods())
            .map(Method::getName)
            .filter(
                name -> name.startsWith("to") && !name.matches("toString|toMatch(Inline)?Snapshot"))
            .collect(Collectors.toSet());
    assertEquals(validators, ROWS.stream().map(Row::name).collect(Collectors.toSet()));
  }

  @Test
  void aNarrowedFailureGivesTheWholePath() {
    Order order = Shop.order(1);
    assertFails(
        "order.address.zip differs:\n  expected: \"Y1\"\n  but was:  \"LS1\"",
        () ->
            expect(order).named("order").toHave(Order::address).toHave(Address::zip).toEqual("Y1"));
    assertFailsWith(
        "order.lines[1] differs: order.lines[1].quantity expected: 3",
        () ->
            expect(order)
                .named("order")
                .toHaveProperty("lines")
                .toHaveLast()
                .toBeAnObjectWith("quantity", 3));
    assertFailsWith(
        "home.zip differs",
        () -> expect(order).toHave(Order::address).named("home").toHave(Address::zip).toBeEmpty());
    assertFailsWith(
        "lines[*].sku differs",
        () ->
            expect(order)
                .toHaveProperty("lines[*].sku")
                .toEqual(List.of("MUG-2", "TEA-1"))
                .toBeEmpty());
    assertEquals(
        "[0]",
        assertThrows(
                CheckException.class,
                () -> expect(List.of(Stream.of(1))).toHaveFirst().toContain(1))
            .path());
  }

  @Test
  void thereIsNoValueAfterANegatedNarrowing() {
    Expectation<Object> none = expect("").not().toHaveFirst();
    for (Executable next :
        List.<Executable>of(
            none::toBeNull,
            () -> none.not().toBeNull(),
            () -> none.named("x").toHaveLast(),
            none::asString)) {
      assertHas(
          "there is no value to look at after not() and a narrowing step",
          assertThrows(CheckException.class, next).getMessage());
    }
  }

  @Test
  void whatNarrowingGoesOnWith() {
    expect("abc").toHaveNth(1).toEqual('b');
    expect(Stream.of("a", "bc")).toHaveLength(2).toHaveLast().toSatisfy(text -> text.length() == 2);
    expect("TEA-12")
        .toHaveMatches(Pattern.compile("(\\w+)-(\\d+)(x)?"))
        .toEqual(Arrays.asList("TEA-12", "TEA", "12", null));
    expect(List.of(List.of(List.of(1), 2), 3))
        .toHaveFirst()
        .toFind(a(List.class), a(Integer.class))
        .toEqual(List.of(1, 2));
    assertFailsWith("text matching /x/", () -> expect("a").toHaveMatches(Pattern.compile("x")));
    assertRefused("at least one filter", () -> expect(1).toFind());
    assertRefused("index is negative", () -> expect("a").toHaveNth(-1));
    assertRefused("a Number or a Comparable", () -> expect(1).toBeLessThan(new Object()));
    assertRefused("cannot be compared", () -> expect(1).toBeBetween(1, "a"));
  }

  @Test
  void methodsAreChosenAsTheCompilerWould() {
    expect("a-b").toHaveMethod("indexOf", "b").toReturn().toEqual(2);
    expect("%s%s").toHaveMethod("formatted", 1, null).toReturn().toEqual("1null");
    expect(Duration.ZERO).toHaveMethod("plusSeconds", 1).toReturn().toEqual(Duration.ofSeconds(1));
    expect(new ArrayList<>(List.of(7, 0))).toHaveMethod("remove", 0).toReturn().toEqual(7);
    expect(List.of()).toHaveMethod("get", 0).toThrow(IndexOutOfBoundsException.class);
    assertFailsWith("does not take these arguments", () -> expect("a").toHaveMethod("charAt", 1L));
    assertFailsWith("did you mean \"length\"?", () -> expect("a").toHaveMethod("lenght"));
  }

  @Test
  void conversions() {
    expect(12).asString().toEqual("12").asNumber().toEqual(12).asNumber().toBeFinite();
    expect(new int[] {1}).asString().toEqual("[1]");
    expect(List.of(" 1.5", "3000000000", "1e400")).toHaveFirst().asNumber().toEqual(1.5);
    expect("TRUE").asBoolean().toEqual(true);
    expect(false).not().asBoolean().toBeTruthy();
    expect(Shop.once(1, null)).asListOf(int.class).toHaveLength(2).toContain(1);
    expect(new long[] {1}).asList().toEqual(List.of(1L));
    assertFailsWith("but was: null", () -> expectValue(null).asString());
    assertFailsWith(
        "a number, or text that spells one but was: \"1x\"", () -> expect("1x").not().asNumber());
    assertFailsWith("a number, or text", () -> expect('1').asNumber());
    assertFailsWith("true or false", () -> expect("yes").asBoolean());
    assertFailsWith(
        "a container of String but was: [\"a\", 1] ([1] is an Integer)",
        () -> expect(List.of("a", 1)).asListOf(String.class));
  }

  @Test
  void predicatesOnItems() {
    expect(List.of("", "a"))
        .toAllSatisfy((text, index) -> text.length() == index)
        .toAnySatisfy(String::isEmpty)
        .not()
        .toAllSatisfy(String::isEmpty);
    expect(new Integer[] {5, 1})
        .toAnySatisfy(Integer::equals)
        .not()
        .toAllSatisfy((number, index) -> number > index)
        .not()
        .toAnySatisfy(number -> number > 5);
    expect((Collection<Integer>) Set.of(1)).toAllSatisfy(number -> number == 1);
    assertFailsWith(
        "differs in 2 places: [0] expected: a value for which number == (int) index but was: 5 [2]",
        () -> expect(List.of(5, 1, 0)).toAllSatisfy((number, index) -> number == (int) index));
    assertFailsWith(
        "with an item for which index > 0 but was: {1}",
        () -> expect(Set.of(1)).toAnySatisfy((number, index) -> index > 0));
    assertFailsWith(
        "but was: null", () -> expect((List<String>) null).toAllSatisfy((text, index) -> true));
    assertThrows(CheckException.class, () -> expect(Stream.generate(() -> 1)).toBeEmpty());
  }

  @Test
  void wordsOfOnesOwnGetNegationNamesAndRetries() {
    record Words(Expectation<Integer> number) {
      void toBeEven() {
        number.to(evenNumber());
      }
    }
    expect(1).not().as(Words::new).toBeEven();
    new FakeClock().eventually(9, new AtomicInteger()::incrementAndGet).as(Words::new).toBeEven();
    assertFailsWith(
        "count differs: expected: an even number",
        () -> expect(1).named("count").as(Words::new).toBeEven());
  }

  @Test
  void someItemMustSatisfyAPredicateThatTakesItsIndex() {
    expect(List.of(5, 1)).toAnySatisfy((item, index) -> item.equals(index));
    assertFailsWith(
        "expected: a container with an item for which item.equals(index)",
        () -> expect(List.of(5, 6)).toAnySatisfy((item, index) -> item.equals(index)));
    List<Integer> none = null;
    assertFailsWith("but was: null", () -> expect(none).toAllSatisfy((item, index) -> true));
  }

  @Test
  void theFirstItemIsNumberZeroAndABooleanStaysOne() {
    assertDoesNotThrow(() -> expect(List.of(true, false)).toHaveNth(0).asBoolean().toBe(true));
  }
}
