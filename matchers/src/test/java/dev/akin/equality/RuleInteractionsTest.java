package dev.akin.equality;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.literally;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.satisfying;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Samples.nest;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Samples.Row;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.equality.TableTest.Cached;
import java.nio.ByteBuffer;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Verdicts and paths where two rules of the walk meet. */
class RuleInteractionsTest {
  /** Equal to all of its kind, whatever its field holds. */
  static final class Lax {
    final Object content;

    Lax(Object content) {
      this.content = content;
    }

    @Override
    public boolean equals(Object other) {
      return true;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  record Uncached(Object shown) {}

  enum Sign implements Matcher<Object> {
    POSITIVE;

    @Override
    public Result check(Object actual) {
      return positiveNumber().check(actual);
    }

    @Override
    public String description() {
      return "positive";
    }
  }

  @Test
  void aContainersOwnEqualsIsNeverAsked() {
    List<Object> expected = list(9, Lax::new);
    List<Object> actual = list(9, i -> new Lax(i == 4 ? -1 : i));
    assertEquals(List.of("[4].content"), pathsOf(equalTo(expected), actual));
    assertEquals(List.of("[4].content"), pathsOf(equalTo(expected.toArray()), actual.toArray()));
    assertFalse(like(new int[9]).with("[3]", 1).matches(new int[9]));
  }

  @Test
  void equalsDecidesOnlyWhereItJudgesBothSides() {
    Object agreeable =
        new Object() {
          @Override
          public boolean equals(Object other) {
            return true;
          }

          @Override
          public int hashCode() {
            return 0;
          }
        };
    assertFalse(equalTo(agreeable).matches(new Lax(1)));
    assertTrue(equalTo(ByteBuffer.allocate(2)).matches(ByteBuffer.allocateDirect(2)));
  }

  @Test
  void anEnumThatIsAMatcherMatches() {
    contractOf(() -> equalTo(Sign.POSITIVE)).accepts(1).rejects(-1, Sign.POSITIVE);
    contractOf(() -> equalTo(Map.of(Sign.POSITIVE, 0)))
        .accepts(Map.of(1, 0))
        .rejects(Map.of(Sign.POSITIVE, 0));
  }

  @Test
  void transientStateCountsOnEitherSideOfALooseMatchAndOnlyWhereTheFieldsAgree() {
    assertFalse(looselyEqualTo(new Cached(1, 1)).matches(new Uncached(1)));
    assertFalse(looselyEqualTo(new Uncached(1)).matches(new Cached(1, 1)));
    assertTrue(objectMatching(new Uncached(1)).matches(new Cached(1, 1)));
    assertEquals(
        List.of("shown[0]"),
        pathsOf(looselyEqualTo(new Cached(List.of(1), 1)), new Uncached(List.of(2))));
    assertEquals(
        List.of("key", "value"),
        pathsOf(looselyEqualTo(new Row(1, new Cached(1, 1))), new Row(2, new Uncached(1))));
  }

  @Test
  void usingEqualsCoversNullAndReachesInside() {
    record Box(Lax lax) {}
    contractOf(() -> like(new Box(null)).usingEquals(Lax.class))
        .accepts(new Box(null))
        .rejects(new Box(new Lax(1)));
    assertFalse(like(new Box(new Lax(1))).usingEquals(Lax.class).matches(new Box(null)));
    assertTrue(
        like(new Cached(new Lax(1), 1)).usingEquals(Lax.class).matches(new Cached(new Lax(2), 2)));
  }

  @Test
  void aPathBelowAMatcherAndAPathThatIsAlsoComparedBothHold() {
    Row sample = new Row(new Row(1, 2), 3);
    contractOf(() -> like(sample).with("key", objectWith("key", 5)).with("key.value", 7))
        .accepts(new Row(new Row(5, 7), 3))
        .rejects(new Row(new Row(5, 2), 3), new Row(new Row(1, 7), 3));
    contractOf(() -> like(sample).with("value", 4).comparing("value"))
        .accepts(new Row(0, 4))
        .rejects(sample);
  }

  @Test
  void comparingOneItemLeavesTheSizeOpenButComparingEveryItemDoesNot() {
    Row sample = new Row(List.of(new Row(1, 1), new Row(2, 2)), 0);
    Row longer = new Row(List.of(new Row(1, 0), new Row(2, 0), new Row(3, 0)), 0);
    assertTrue(like(sample).comparing("key[0].key").matches(longer));
    assertEquals(List.of("key[2]"), pathsOf(like(sample).comparing("key[*].key"), longer));
  }

  @Test
  void eachItemIsHashedByItsOwnRules() {
    assertTrue(
        inAnyOrder(
                List.of(1, looselyEqualTo(2L), like(List.of(3, 4)).ignoringOrder(), List.of(5, 6)))
            .matches(List.of(List.of(5, 6), List.of(4, 3), 2.0, 1)));
  }

  @Test
  void aMapThatHasMoreEntriesThanItsSizeSaysIsReadWhole() {
    Map<String, Integer> whole = Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5);
    Map<String, Integer> growing =
        new AbstractMap<>() {
          @Override
          public int size() {
            return 0;
          }

          @Override
          public Set<Map.Entry<String, Integer>> entrySet() {
            return whole.entrySet();
          }
        };
    assertTrue(equalTo(whole).matches(growing));
  }

  @Test
  void aVerdictStandsThoughASecondLookFindsNoDifference() {
    assertEquals(
        List.of("key"),
        pathsOf(objectWith("key", list(8, i -> secondLook())), new Row(list(8, i -> i), 0)));
  }

  private static Matcher<Object> secondLook() {
    AtomicInteger runs = new AtomicInteger();
    return satisfying("anything but the first", value -> runs.incrementAndGet() > 1);
  }

  @Test
  void ofTwoItemsThatWantOneCandidateTheOneThatFitsGetsIt() {
    assertEquals(
        List.of("[1].key", "[1].value"),
        pathsOf(
            inAnyOrder(List.of(new Row(1, negativeNumber()), new Row(1, positiveNumber()))),
            List.of(new Row(1, 5), new Row(2, 6))));
  }

  @Test
  void anItemWithNoPartnerDoesNotStopTheOthersFromPairing() {
    assertEquals(
        List.of(""),
        pathsOf(containerWith(a(String.class), anything(), oddNumber()), List.of(1, 2, 4)));
  }

  @Test
  void aMissingItemAfterANearMissIsReportedAtTheContainer() {
    assertEquals(
        List.of("[0].value", "", ""),
        pathsOf(containerWith(new Row(1, 1), "a", "b"), List.of(new Row(1, 2), 3, 4)));
  }

  @Test
  void anItemThatCannotBeJudgedIsNoNearestMiss() {
    Matcher<String> faulty = satisfying("text in a", (String text) -> text.charAt(0) == 'a');
    assertEquals(
        List.of("[1].value"),
        pathsOf(containerWith(new Row(faulty, 1), 0), List.of(new Row("", 2), new Row("a", 3), 0)));
  }

  @Test
  void aContainerTakenAsOneItemIsNamedOnlyAmongOtherValues() {
    assertHas("the collection was taken", containerWith(Set.of(1)).check(List.of(1, 2)).message());
    assertHas(
        "the array was taken",
        containerWith((Object) new int[] {1}).check(List.of(1, 2)).message());
    assertFalse(
        containerWith(Set.of(1)).check(List.of(List.of(1), 2)).message().contains("was taken"));
  }

  @Test
  void listsAreLinedUpOnlyWhereThatGivesFewerDifferencesAndKeepsTheirPaths() {
    contractOf(() -> equalTo(list(8, i -> i)))
        .explains(
            List.of(1, 0, 2, 3, 5, 4, 6, 7),
            "[0]: expected 0 but was 1",
            "[1]: expected 1 but was 0",
            "[4]: expected 4 but was 5",
            "[5]: expected 5 but was 4");
    assertEquals(7, pathsOf(like(list(8, i -> i)).ignoring("[0]"), list(8, i -> i + 1)).size());
  }

  @Test
  void aRunOfMissingItemsIsCountedFromWhereTheChangedOnesEnd() {
    assertEquals(
        List.of("[0]", "[1]", "[2]", "[3]", "[4]", "[5]"),
        pathsOf(equalTo(list(6, i -> i)), List.of(-1, -2)));
    assertEquals(List.of("[0]", "[1]", "[2]"), pathsOf(equalTo(list(7, i -> i)), List.of(-1, -2)));
  }

  @Test
  void usingEqualsIsSuggestedOnlyNearTheClassThatHasIt() {
    for (int lists : new int[] {5, 6}) {
      UnaryOperator<Object> buried = leaf -> new Lax(nest(lists, leaf, List::of));
      assertEquals(
          lists == 5,
          equalTo(buried.apply(1))
              .check(buried.apply(2))
              .message()
              .contains("usingEquals(Lax.class)"));
    }
  }

  /** A parent with two children, which no hash tells apart, and each of which links back to it. */
  private static Row family(int id, Object first, Object second) {
    List<Object> children = new ArrayList<>();
    Row parent = new Row(id, children);
    children.addAll(List.of(new Row(first, parent), new Row(second, parent)));
    return parent;
  }

  @Test
  void aFailedTrialLeavesTheParentsExceptionsInForce() {
    assertTrue(
        like(family(0, oddNumber(), evenNumber()))
            .ignoring("key")
            .ignoringOrder()
            .matches(family(7, 2, 1)));
  }

  @Test
  void aPairThatFailedUnderATemplatesPathIsNotAssumedEqualElsewhere() {
    Row odd = new Row(0, oddNumber());
    Row two = new Row(0, 2);
    assertEquals(
        List.of("value.value"),
        pathsOf(
            like(new Row(List.of(odd, anything()), odd)).ignoring("key[0].key").ignoringOrder(),
            new Row(List.of(two, new Row(0, 1)), two)));
  }

  @Test
  void aTemplateComparesTheEntriesOfAMapWhoseKeysAreObjects() {
    contractOf(() -> like(new Row(Map.of(new Row(1, 1), 1), 0)).ignoring("value"))
        .accepts(new Row(Map.of(new Row(1, 1), 1), 5))
        .rejects(new Row(Map.of(new Row(1, 1), 2), 0));
  }

  @Test
  void literalMatchersPairAsPlainObjects() {
    contractOf(() -> literally(Set.of(not(1), not(2))))
        .accepts(Set.of(not(2), not(1)))
        .rejects(Set.of(3, 4));
    assertFalse(literally(Set.of(not(1))).matches(Set.of(3)));
  }

  @Test
  void aLaterItemWithMoreDifferencesIsNotNearer() {
    assertEquals(
        List.of("[0][0]", "[0][1]", "[0][2]"),
        pathsOf(
            containerWith(List.of(1, 2, 3, 4)), List.of(List.of(0, 0, 0, 4), List.of(0, 0, 0, 0))));
  }

  @Test
  void aLooseMatchNeverBlamesANumbersClass() {
    contractOf(() -> looselyEqualTo(2.5)).explains(2, "expected 2.5 but was 2");
    contractOf(() -> equalTo(2.5)).explains(2, "expected 2.5 but was 2 (an Integer, not a Double)");
  }

  /** A view of a map that has one key twice, as two objects, after some others. */
  private static Map<Object, Object> twice(int others, Object first, Object second) {
    IdentityHashMap<Object, Object> map = new IdentityHashMap<>();
    IntStream.range(0, others).forEach(key -> map.put(key, key));
    map.put(String.valueOf(new char[] {'a'}), first);
    map.put(String.valueOf(new char[] {'a'}), second);
    return Collections.unmodifiableMap(map);
  }

  @Test
  void equalKeysInOneMapPairOneToOne() {
    for (int others : new int[] {0, 20}) {
      Map<Object, Object> once = new HashMap<>(twice(others, 1, 1));
      contractOf(() -> equalTo(once))
          .accepts(Collections.unmodifiableMap(once))
          .rejects(twice(others, 1, 1));
      Map<Object, Object> another = new HashMap<>(once);
      another.put("b", 1);

      assertFalse(
          equalTo(twice(others, 1, 1)).matches(once)
              || equalTo(twice(others, 1, 1)).matches(another));
      assertTrue(equalTo(twice(others, 1, 2)).matches(twice(others, 2, 1)));
    }
  }

  @Test
  void anItemOfAnotherFormIsNoCandidate() {
    assertEquals(
        List.of("[2].value"),
        pathsOf(
            containerWith(new Row(anything(), 0), "s"), Arrays.asList("s", null, new Row(1, 9))));
  }

  @Test
  void equalPrimitivesCountAsOnePartInTheChoiceOfANearestMiss() {
    assertEquals(
        List.of("[0].key[2]"),
        pathsOf(
            containerWith(new Row(new int[3], 1)),
            List.of(new Row(new int[] {0, 0, 9}, 1), new Row(new int[3], 2))));
  }

  @Test
  void aLookAlikeIsNamedWhereverItStands() {
    for (List<?> items : List.of(List.of(8L, 9L), List.of(9L, 8L))) {
      assertHas("the 8 there is a Long, not an Integer", containerWith(8).check(items).message());
    }
  }

  @Test
  void anEntrysNearestMissIsTheOneWithItsKeyWhereverThatStands() {
    Row one = new Row(1, 1);
    Row two = new Row(2, 2);
    Matcher<?> expected = equalTo(Map.of(one, "same", two, "wanted"));
    for (List<Row> keys : List.of(List.of(one, two), List.of(two, one))) {
      Map<Row, String> actual = new LinkedHashMap<>();
      keys.forEach(key -> actual.put(key, key.equals(one) ? "same" : "found"));

      assertEquals(List.of("{...}"), pathsOf(expected, actual));
      assertEquals("\"found\"", expected.check(actual).mismatches().get(0).actual());
    }
  }
}
