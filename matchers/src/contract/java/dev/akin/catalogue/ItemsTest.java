package dev.akin.catalogue;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.arrayEndingWith;
import static dev.akin.Matchers.arrayOfLength;
import static dev.akin.Matchers.arrayStartingWith;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.arrayWithInOrder;
import static dev.akin.Matchers.arrayWithSequence;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.itemAt;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // odd values are what is under test
class ItemsTest {
  @Test
  void arraysWithItems() {
    contractOf(() -> arrayWith(3, 1))
        .describedAs("an array with [3, 1]")
        .accepts(List.of(1, 2, 3), new int[] {3, 1}, new LinkedList<>(List.of(1, 3)))
        .rejects(List.of(1), null)
        .explains(
            Set.of(1), "expected an array with [3, 1] but was {1} (a Set, not an array or a List)")
        .explains(List.of(1, 2), "expected an item equal to 3 but was [1, 2]")
        .explains(
            List.of(1, 3L),
            "expected an item equal to 3 but was [1, 3] (the 3 there is a Long, not an Integer)")
        .differsFrom(containerWith(3, 1));
    contractOf(() -> arrayWith(1, 1)).accepts(List.of(1, 2, 1)).rejects(List.of(1, 2));
    contractOf(() -> arrayWith((Object) null)).accepts(Arrays.asList(1, null)).rejects(List.of(1));
    assertNeeds("items", () -> arrayWith((Object[]) null));
  }

  @Test
  void pairingIsNotGreedy() {
    contractOf(() -> arrayWith(stringMatching("a"), stringMatching("b")))
        .accepts(List.of("ab", "ac"), List.of("ac", "ab"))
        .rejects(List.of("ab", "c"));
  }

  @Test
  void containersWithItems() {
    contractOf(() -> containerWith("a"))
        .describedAs("a container with [\"a\"]")
        .accepts(Set.of("a", "b"), new String[] {"a"}, new ArrayDeque<>(List.of("a")))
        .rejects("a", Map.of("a", 1));
    contractOf(() -> containerWith(List.of(1, 2)))
        .accepts(Set.of(List.of(1, 2)))
        .explains(
            Set.of(1, 2),
            "expected an item equal to [1, 2] but was {1, 2} (the list was taken as a single item; give its items one by one, or use inAnyOrder)");
  }

  @Test
  void anyOrder() {
    contractOf(() -> inAnyOrder(List.of("kiwi", "kiwi")))
        .describedAs("exactly [\"kiwi\", \"kiwi\"] in any order")
        .accepts(List.of("kiwi", "kiwi"))
        .rejects(List.of("kiwi"), List.of("kiwi", "kiwi", "kiwi"))
        .explains(
            List.of("kiwi", "lime"),
            "expected an item equal to \"kiwi\" but was [\"kiwi\", \"lime\"] (each such item is already paired with another expected one)",
            "[1]: expected no such item but was \"lime\"");
    contractOf(() -> inAnyOrder(List.of())).accepts(List.of(), new long[0]).rejects(List.of(1), "");
    assertNeeds("items", () -> inAnyOrder(null));
  }

  @Test
  void lengthOfAnArray() {
    contractOf(() -> arrayOfLength(2))
        .describedAs("an array of length 2")
        .accepts(List.of(1, 2), new char[2])
        .rejects(null, Set.of(1, 2), "ab")
        .explains(List.of(1), "expected an array of length 2 but was [1] (length 1)");
    contractOf(() -> arrayOfLength(numberCloseTo(2, 1)))
        .describedAs("an array whose length is a number within 1 of 2")
        .accepts(List.of(1))
        .rejects(List.of());
    assertEquals(arrayOfLength(2), arrayOfLength(2L));
    assertRefused("length must be", () -> arrayOfLength(-1));
    assertRefused("length must be", () -> arrayOfLength("2"));
    assertRefused("length must be", () -> arrayOfLength(1L << 32));
  }

  @Test
  void argumentsAreCopied() {
    Object[] varargs = {1};
    List<Integer> list = new ArrayList<>(List.of(1));
    Matcher<Object> both = allOf(arrayWith(varargs), inAnyOrder(list));
    varargs[0] = 2;
    list.add(2);
    assertTrue(both.matches(List.of(1)));
  }

  @Test
  void anIterableIsReadOnceInEachCheck() {
    assertHas(
        "[1]",
        allOf(containerWith(1), inAnyOrder(Shop.once(1, 3))).check(Shop.once(1, 2)).message());
    List<Integer> live = new ArrayList<>();
    Iterable<Integer> view = () -> List.copyOf(live).iterator();
    assertFalse(containerWith(1).matches(view));
    live.add(1);
    assertTrue(containerWith(1).matches(view));
  }

  @Test
  void whatCheckingWouldUseUpIsRefused() {
    contractOf(() -> containerWith(1))
        .cannotTell(
            Stream.of(1),
            "cannot check the value: checking a Stream would use it up; collect it into a List first, as toList() does")
        .cannotTell(
            List.of(1).iterator(),
            "cannot check the value: checking an Iterator would use it up; collect it into a List first, as toList() does");
  }

  @Test
  void startsAndEnds() {
    contractOf(() -> arrayStartingWith(1, 2))
        .describedAs("an array starting with [1, 2]")
        .accepts(List.of(1, 2), new int[] {1, 2, 3})
        .rejects(List.of(0, 1, 2), new LinkedHashSet<>(List.of(1, 2)))
        .explains(List.of(1), "expected an array starting with [1, 2] but was [1] (only 1 item)");
    contractOf(() -> arrayEndingWith(1, 2))
        .describedAs("an array ending with [1, 2]")
        .accepts(List.of(0, 1, 2))
        .explains(List.of(1, 2, 3), "[1]: expected 1 but was 2", "[2]: expected 2 but was 3");
  }

  @Test
  void sequences() {
    contractOf(() -> arrayWithSequence(1, 1, 2))
        .describedAs("an array with the sequence [1, 1, 2]")
        .accepts(List.of(1, 1, 1, 2), List.of(1, 1, 2, 0))
        .explains(
            List.of(0, 0, 0), "expected an array with the sequence [1, 1, 2] but was [0, 0, 0]")
        .explains(
            List.of(1, 0, 1, 1, 3, 1, 1, 4),
            "[4]: expected 2 but was 3 (the nearest miss for an array with the sequence [1, 1, 2] starts at [2])");
    contractOf(() -> arrayWithInOrder(1, 1, 2))
        .describedAs("an array with, in order, [1, 1, 2]")
        .accepts(List.of(1, 0, 1, 0, 2, 0))
        .rejects(List.of(1, 2, 0))
        .explains(
            List.of(2, 1, 1),
            "expected an item 2 after [2] but was [2, 1, 1] (there is one at [0])");
    assertHas("an item 2 after [0]", arrayWithInOrder(1, 2).check(List.of(1, 0)).message());
    assertHas("an item 1", arrayWithInOrder(1).check(List.of(0)).message());
  }

  @Test
  void oneItemByIndex() {
    contractOf(() -> itemAt(1, nullish()))
        .describedAs("an array whose item 1 is a nullish value")
        .accepts(new Object[2])
        .rejects(Set.of(1, 2))
        .explains(
            List.of(1), "expected an array whose item 1 is a nullish value but was [1] (length 1)")
        .explains(List.of(1, 2), "[1]: expected a nullish value but was 2");
    assertTrue(itemAt(0, 1).matches(List.of(1)));
    assertRefused("index is negative", () -> itemAt(-1, 1));
  }

  @Test
  void everySomeAndNone() {
    contractOf(() -> everyItem(oddNumber()))
        .describedAs("a container whose every item is an odd number")
        .accepts(List.of(), Set.of(1, 3))
        .rejects(null, "")
        .explains(
            new int[] {2, 1, 4},
            "[0]: expected an odd number but was 2",
            "[2]: expected an odd number but was 4")
        .explains(Set.of(2), "{...}: expected an odd number but was 2");
    contractOf(() -> someItem(oddNumber()))
        .describedAs("a container with an item that is an odd number")
        .accepts(Set.of(2, 3))
        .rejects(List.of(), List.of(2));
    contractOf(() -> noItem(2))
        .describedAs("a container with no item equal to 2")
        .accepts(List.of(), List.of(2L))
        .rejects(null, 1)
        .explains(List.of(1, 2), "[1]: expected not 2 but was 2");
  }

  @Test
  void anyLength() {
    contractOf(() -> ofLength(2))
        .describedAs("a value of length 2")
        .accepts("ab", Set.of(1, 2), Map.of(1, 1, 2, 2), new long[2], Path.of("a", "b"))
        .rejects(2, "a");
    contractOf(() -> empty())
        .describedAs("an empty value")
        .accepts("", List.of(), Map.of(), new int[0], Optional.empty())
        .rejects(null, Optional.of(1), " ");
    assertTrue(allOf(ofLength(2), everyItem(1)).matches(Shop.once(1, 1)));
  }
}
