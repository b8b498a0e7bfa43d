package dev.akin.catalogue;

import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.literally;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.sameAs;
import static dev.akin.contract.Contract.contractOf;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.OddValues;
import dev.akin.contract.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EqualityTest {
  @Test
  void strict() {
    contractOf(() -> equalTo(Shop.order(1)))
        .accepts(Shop.order(1))
        .explains(
            Shop.order(1, "York", 1),
            "address.city: expected \"Leeds\" but was \"York\"",
            "lines[1].price: expected 9.99 but was 1.0");
    contractOf(() -> equalTo(new int[] {1}))
        .describedAs("[1]")
        .differsFrom(equalTo(new int[] {2}), looselyEqualTo(new int[] {1}));
  }

  @Test
  void loose() {
    contractOf(() -> looselyEqualTo(Map.of("x", 1L, "y", 2.0)))
        .describedAs("a value loosely equal to {\"x\": 1, \"y\": 2.0}")
        .accepts(new OddValues.Point(1, 2))
        .rejects(Map.of("x", 1), Map.of("x", 1, "y", 2, "z", 3))
        .explains(new OddValues.Point(1, 3), "y: expected 2.0 but was 3");
  }

  @Test
  void equalsAlone() {
    contractOf(() -> byEquals(List.of(1)))
        .describedAs("a value that equals [1]")
        .accepts(Arrays.asList(1))
        .rejects(null, List.of(1L));
    contractOf(() -> byEquals(null)).accepts(null).rejects(0);
    contractOf(() -> byEquals(1))
        .explains(1L, "expected a value that equals 1 but was 1 (a Long, not an Integer)");
    assertTrue(byEquals(new int[] {1}).matches(new int[] {1}));
    assertFalse(byEquals(new int[] {1}).matches(new int[] {2}));
  }

  @Test
  void identity() {
    List<Integer> list = List.of(1);
    contractOf(() -> sameAs(list))
        .describedAs("the very object [1]")
        .accepts(list)
        .rejects(null, 1)
        .differsFrom(sameAs(Arrays.asList(1)))
        .explains(
            Arrays.asList(1),
            "expected the very object [1] but was [1] (another object, which prints alike)");
    contractOf(() -> sameAs(1000))
        .describedAs("1000")
        .accepts(1000)
        .explains(1000L, "expected 1000 but was 1000 (a Long, not an Integer)");
    contractOf(() -> sameAs("ab")).accepts(String.valueOf(new char[] {'a', 'b'}));
    contractOf(() -> sameAs(null)).accepts(null).rejects("");
  }

  @Test
  void aMatcherAsAPlainObject() {
    contractOf(() -> literally(numberCloseTo(1, 1)))
        .describedAs("literally a number within 1 of 1")
        .accepts(numberCloseTo(1, 1))
        .rejects(1, numberCloseTo(1, 2));
    contractOf(() -> literally(Set.of(not(1), not(2))))
        .accepts(Set.of(not(2), not(1)))
        .rejects(Set.of(3, 4));
  }
}
