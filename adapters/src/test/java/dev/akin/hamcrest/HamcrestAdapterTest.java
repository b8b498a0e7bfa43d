package dev.akin.hamcrest;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayOfLength;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.hamcrest.HamcrestAdapter.fromHamcrest;
import static dev.akin.support.Failing.assertFailsWith;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class HamcrestAdapterTest {
  @Test
  void aScalarFailureReadsAsHamcrestsOwn() {
    assertFailsWith(
        "Expected: a number within 0.01 of 9.99 but: was 10.49 (0.5 away)",
        () -> assertThat(10.49, asHamcrest(numberCloseTo(9.99, 0.01))));
  }

  @Test
  void aDeepFailureGivesThePath() {
    assertFailsWith(
        "but: it differs: address.city expected: \"York\" but was: \"Leeds\"",
        () ->
            assertThat(
                Shop.order(1), asHamcrest(objectWith("address", objectWith("city", "York")))));
  }

  @Test
  void itComposesInsideHamcrest() {
    assertThat(Shop.order(1).lines(), hasItem(asHamcrest(objectWith("sku", "TEA-1"))));
    assertFailsWith(
        "but was: \"MUG-2\"",
        () -> assertThat(Shop.order(1).lines(), hasItem(asHamcrest(objectWith("sku", "JAM")))));
  }

  @Test
  void hamcrestsMatchersNestInOurTrees() {
    org.hamcrest.Matcher<String> tea = startsWith("TEA");
    contractOf(() -> fromHamcrest(tea))
        .describedAs("a string starting with \"TEA\"")
        .accepts("TEA-1")
        .explains("MUG", "expected a string starting with \"TEA\" but was \"MUG\"");
    contractOf(() -> arrayWith(objectWith("sku", tea), objectWith("price", 6.5)))
        .accepts(Shop.order(1).lines())
        .rejects(List.of());
    assertHas(
        "(1 was less than 2)",
        equalTo(Map.of("n", greaterThan(2))).check(Map.of("n", 1)).message());
    assertTrue(arrayOfLength(greaterThan(1)).matches(List.of(1, 2)));
    assertTrue(
        inAnyOrder(List.of(List.of(tea), List.of("MUG")))
            .matches(List.of(List.of("MUG"), List.of("TEA"))));
  }

  @Test
  void aRoundTripUnwraps() {
    Matcher<Object> ours = anything();
    org.hamcrest.Matcher<String> theirs = startsWith("a");
    assertSame(ours, fromHamcrest(asHamcrest(ours)));
    assertSame(theirs, asHamcrest(fromHamcrest(theirs)));
    assertEquals(asHamcrest(not(1)), asHamcrest(not(1)));
    assertEquals(asHamcrest(not(1)).hashCode(), asHamcrest(not(1)).hashCode());
    assertNotEquals(asHamcrest(not(1)), asHamcrest(not(2)));
  }

  @Test
  void theDescriptionTellsWhatTheFirstCallSaw() {
    assertFailsWith(
        "missing: 3 in: [1, 2]", () -> assertThat(Shop.once(1, 2), asHamcrest(containerWith(3))));
    org.hamcrest.Matcher<Object> one = asHamcrest(arrayOfLength(1));
    List<Integer> live = new ArrayList<>();
    assertFalse(one.matches(live));
    live.add(1);
    assertEquals("was [] (length 0)", mismatchOf(one, live));
    assertEquals("was null", mismatchOf(one, null));
    assertEquals("was [7]", mismatchOf(one, List.of(7)));
  }

  @Test
  void threadsSharingAnAdapterKeepTheirOwnFailures() {
    org.hamcrest.Matcher<Object> three = asHamcrest(containerWith(3));
    Iterable<Object> mine = Shop.once(1);
    assertFalse(three.matches(mine));
    assertFalse(CompletableFuture.supplyAsync(() -> three.matches(Shop.once(2))).join());
    assertHas("[1]", mismatchOf(three, mine));
  }

  private static String mismatchOf(org.hamcrest.Matcher<?> matcher, Object value) {
    org.hamcrest.StringDescription description = new org.hamcrest.StringDescription();
    matcher.describeMismatch(value, description);
    return description.toString();
  }
}
