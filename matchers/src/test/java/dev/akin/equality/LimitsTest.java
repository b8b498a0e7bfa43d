package dev.akin.equality;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayOfLength;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Samples.nest;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertMessage;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Counted;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.core.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Hard shapes, on a default stack and the 1 GB heap that the build gives the tests. */
@SuppressWarnings("DistinctVarargsChecker") // odd values are what is under test
class LimitsTest {
  static final class Link {
    Object value;
    Object next;

    Link(Object value, Object next) {
      this.value = value;
      this.next = next;
    }
  }

  static final class Entity {
    final Object id;
    final Set<Entity> neighbours = new HashSet<>();

    Entity(Object id) {
      this.id = id;
    }
  }

  private static Object chain(int length, Object last) {
    return nest(length - 1, new Link(last, null), next -> new Link(0, next));
  }

  private static List<Object> shuffled(int count, IntFunction<Object> item) {
    List<Object> items =
        IntStream.range(0, count).mapToObj(item).collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(items, new Random(7));
    return items;
  }

  @Test
  @Tag("slow")
  void aChainOfAMillionNodes() {
    Matcher<Object> matcher = equalTo(chain(1_000_000, "end"));
    assertTrue(matcher.check(chain(1_000_000, "end")).passed());
    assertFalse(matcher.matches(chain(1_000_000, "END")));
    Result result = matcher.check(chain(1_000_000, "END"));
    assertEquals("next.".repeat(999_999) + "value", result.mismatches().get(0).path());
    assertEquals(
        """
        value differs:

          next.next.next.next.next.next ...(999988 more steps)... next.next.next.next.next.value
            expected: "end"
            but was:  "END\"""",
        result.message());
  }

  @Test
  @Tag("slow")
  void aLongChainThatDiffersEverywhere() {
    Result result =
        equalTo(chain(200_000, 0)).check(nest(200_000, null, next -> new Link(1, next)));
    assertHas("differs in 200000 places", result.message());
    assertEquals(10_000, result.mismatches().size());
  }

  @Test
  void aListThatHoldsItself() {
    IntFunction<List<Object>> loop =
        value -> {
          List<Object> list = new ArrayList<>(List.of(value));
          list.add(list);
          return list;
        };
    assertTrue(equalTo(loop.apply(1)).matches(loop.apply(1)));
    assertTrue(equalTo(loop.apply(1)).matches(List.of(1, loop.apply(1))));
    assertTrue(
        inAnyOrder(List.of(loop.apply(1), loop.apply(1)))
            .matches(List.of(List.of(1, loop.apply(1)), loop.apply(1))));
    assertEquals(List.of("[0]"), pathsOf(equalTo(loop.apply(1)), loop.apply(2)));
    assertEquals("[1, <cycle>]", Printer.print(loop.apply(1)));
  }

  @Test
  void sixtyLevelsOfSharedParts() {
    List<UnaryOperator<Object>> shapes =
        List.of(
            x -> new Link(x, x),
            x -> List.of(x, x),
            x -> Set.of(new Link(x, null), new Link(x, null)));
    for (UnaryOperator<Object> shape : shapes) {
      assertTrue(equalTo(nest(60, 1, shape)).check(nest(60, 1, shape)).passed());
      assertFalse(equalTo(nest(60, 1, shape)).check(nest(60, 2, shape)).message().isEmpty());
      assertFalse(equalTo(nest(60, a(String.class), shape)).matches(nest(60, 2, shape)));
    }
    assertEquals(
        1,
        pathsOf(equalTo(nest(60, 1, shapes.get(0))), nest(60, 2, shapes.get(0))).stream()
            .filter(path -> path.endsWith("value"))
            .count());
  }

  private static Entity linked(IntFunction<Object> id) {
    List<Entity> all = IntStream.range(0, 2000).mapToObj(i -> new Entity(id.apply(i))).toList();
    for (int i = 1; i < all.size(); i++) {
      for (int other : new int[] {i - 1, i / 2}) {
        all.get(i).neighbours.add(all.get(other));
        all.get(other).neighbours.add(all.get(i));
      }
    }
    return all.get(0);
  }

  @Test
  void entitiesLinkedBothWaysThroughSets() {
    assertTrue(equalTo(linked(i -> i)).check(linked(i -> i)).passed());
    assertTrue(
        equalTo(linked(i -> List.of(List.of(i)))).check(linked(i -> List.of(List.of(i)))).passed());
    assertFalse(equalTo(linked(i -> i)).matches(linked(i -> i == 1500 ? -1 : i)));
    assertHas(
        "expected: 1500\n    but was:  -1",
        equalTo(linked(i -> i)).check(linked(i -> i == 1500 ? -1 : i)).message());
  }

  @Test
  @Tag("slow")
  void manyObjectsWithoutEqualsInAnyOrder() {
    List<Object> expected =
        IntStream.range(0, 20_000).<Object>mapToObj(i -> new Link(i, null)).toList();
    assertTrue(inAnyOrder(expected).check(shuffled(20_000, i -> new Link(i, null))).passed());
    assertEquals(
        1,
        pathsOf(inAnyOrder(expected), shuffled(20_000, i -> new Link(i == 5 ? -1 : i, null)))
            .size());
  }

  @Test
  @Tag("slow")
  void pairingComparesEachItemAboutOnce() {
    Counted.Tally tally = new Counted.Tally();
    IntFunction<Object> plain = i -> new Link(tally.leaf(i), null);
    IntFunction<Object> deep = i -> chain(30, tally.leaf(i));
    IntFunction<Object> equal = i -> plain.apply(0);
    Map<IntFunction<Object>, IntFunction<Object>> cases =
        Map.of(
            plain,
            plain,
            deep,
            deep,
            equal,
            equal,
            i -> objectWith("value", tally.leaf(i), "next", anything()),
            plain,
            i -> Map.of(plain.apply(i), 1),
            i -> Map.of(plain.apply(i), 1),
            i -> like(new Link(tally.leaf(i), null)).usingEquals(Counted.class),
            plain,
            i -> new Link(tally.leaf(i), anything()),
            plain,
            i -> List.of(anything(), Map.of("a", anything(), "b", plain.apply(i))),
            i -> List.of(1, Map.of("a", 1, "b", plain.apply(i))));
    cases.forEach(
        (expected, actual) -> {
          tally.comparisons = 0;
          assertTrue(
              inAnyOrder(IntStream.range(0, 5000).mapToObj(expected).toList())
                  .matches(shuffled(5000, actual)));
          assertTrue(
              tally.comparisons <= 2 * 5010,
              () -> tally.comparisons + " calls of equals, which is asked both ways");
        });
  }

  @Test
  void whatAFailedTrialAssumedIsForgotten() {
    Link one = new Link(new Link(not(2), null), null);
    Link two = new Link(new Link(2, null), null);
    // Pairing tries one against two and fails, and the walk then meets that pair again.
    Object expected = List.of(Set.of(one, anything()), one);
    assertFalse(
        equalTo(expected)
            .matches(
                List.of(
                    new LinkedHashSet<>(List.of(two, new Link(new Link(1, null), null))), two)));
  }

  @Test
  @Tag("slow")
  void longTextsThatDifferAtTheEnd() {
    String start = "0123456789".repeat(1_000_000);
    assertMessage(
        """
        value differs:
          expected: ..."012345678901234567890123456789a"
          but was:  ..."012345678901234567890123456789b"
                                                      ^
          note:     first differs at line 1, column 10000001
        """,
        equalTo(start + "a"),
        start + "b");
  }

  @Test
  void aHugeArrayGivesAShortFailure() {
    String message = arrayOfLength(1).check(new byte[100_000_000]).message();
    assertHas("an array of length 1", message);
    assertHas("length 100000000", message);
    assertTrue(message.length() < 400);
  }

  @Test
  void matchersNestToTheLimitAndNoFurther() {
    Map<UnaryOperator<Object>, UnaryOperator<Object>> nestings =
        Map.of(
            m -> allOf((Matcher<?>) m),
            x -> x,
            m -> objectWith("next", m),
            x -> new Link(0, x),
            m -> arrayWith(m),
            List::of,
            m -> equalTo(List.of(m)),
            List::of);
    nestings.forEach(
        (matcher, value) -> {
          Matcher<?> deepest = (Matcher<?>) nest(500, a(String.class), matcher);
          assertTrue(deepest.check(nest(500, "a", value)).passed());
          assertFalse(deepest.check(nest(500, 1, value)).message().isEmpty());
          Matcher<?> tooDeep = (Matcher<?>) nest(100_000, anything(), matcher);
          assertHas(
              "limit of 500 levels",
              assertThrows(
                      CheckException.class, () -> not(tooDeep).matches(nest(100_000, 1, value)))
                  .getMessage());
          assertTrue(tooDeep.description().length() < 1000);
        });
  }

  @Test
  void trialsNestToTheLimitAndNoFurther() {
    UnaryOperator<Object> twins = x -> Set.of(new Link(x, null), new Link(x, null));
    assertTrue(equalTo(nest(490, 1, twins)).matches(nest(490, 1, twins)));
    assertHas(
        "limit of 500 levels",
        assertThrows(
                CheckException.class, () -> equalTo(nest(600, 1, twins)).check(nest(600, 1, twins)))
            .getMessage());
  }

  @Test
  @Tag("slow")
  void anEndlessIterable() {
    Iterable<Integer> endless = () -> Stream.generate(() -> 1).iterator();
    assertHas(
        "10,000,000 items",
        assertThrows(CheckException.class, () -> containerWith(1).matches(endless)).getMessage());
    assertRefused("10,000,000 items", () -> inAnyOrder(endless));
  }

  @Test
  void anOptionThatRelaxesNeverMakesEqualValuesTooDeep() {
    Supplier<Object> deep = () -> nest(600, 0, inner -> List.of(List.of(1), inner));

    assertTrue(like(deep.get()).ignoringExtraItems().matches(deep.get()));
    assertTrue(like(deep.get()).ignoringExtraItems().ignoringOrder().matches(deep.get()));
  }
}
