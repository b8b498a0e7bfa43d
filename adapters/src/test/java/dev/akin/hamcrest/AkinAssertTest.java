package dev.akin.hamcrest;

import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.hamcrest.AkinAssert.assertThat;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.hamcrest.HamcrestAdapter.fromHamcrest;
import static dev.akin.support.Failing.assertFailsWith;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.in;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import dev.akin.support.Lenient;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Hamcrest's own matchers under Akin's {@code assertThat}. */
class AkinAssertTest {
  private final Matcher<?> even = evenNumber();

  private static void assertStray(org.hamcrest.Matcher<?> matcher) {
    assertUndecided(
        "Hamcrest has taken Akin's matcher for an even number as a plain value",
        () -> fromHamcrest(matcher).matches(2));
  }

  @Test
  void onlyPlainEqualityIsExplainedByItsPath() {
    Object expected = Map.of("a", 1);
    Object actual = Map.of("a", 2);
    assertFailsWith(
        "[\"a\"] expected: 1 but was: 2", () -> assertThat(actual, is(equalTo(expected))));
    assertHas("an Integer, not a Long", fromHamcrest(is(1L)).check(1).message());
    assertFailsWith("expected: not 1 but was: 1", () -> assertThat(1, not(equalTo(1))));
    assertFailsWith("a value greater than 3", () -> assertThat(1, is(greaterThan(3))));
  }

  @Test
  void aWrappedMatcherKeepsItsMessageAndItsWarnings() {
    assertFailsWith(
        "address.city expected: \"York\"",
        () ->
            assertThat(
                Shop.order(1), asHamcrest(objectWith("address", objectWith("city", "York")))));
    assertEquals(1, Lenient.logOf(() -> assertThat("a", dev.akin.Matchers.not(even))).size());
  }

  @Test
  void aMatcherTakenForAValueHasNoVerdict() {
    assertStray(equalTo(even));
    assertStray(not(sameInstance(even)));
    assertStray(in(List.of(1, even)));
    assertStray(anyOf(equalTo((Object) 1), equalTo((Object) even)));
  }

  @Test
  void underANegationThatHoldsForItemsToo() {
    assertStray(not(equalTo(List.of(even))));
    assertStray(not(equalTo(Map.of("a", even))));
    assertStray(not(equalTo(new Object[] {even})));
    assertFalse(fromHamcrest(equalTo(List.of(even))).matches(2));
  }

  @Test
  void aMatcherMayBeComparedWithAMatcher() {
    assertTrue(fromHamcrest(sameInstance(even)).matches(even));
  }
}
