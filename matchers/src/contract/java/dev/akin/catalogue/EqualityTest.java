package dev.akin.catalogue;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.contract.Contract.contractOf;

import dev.akin.contract.OddValues;
import dev.akin.contract.Shop;
import java.util.Map;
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
        .explains(
            new OddValues.Point(1, 3), "y: expected 2.0 but was 3 (an Integer, not a Double)");
  }
}
