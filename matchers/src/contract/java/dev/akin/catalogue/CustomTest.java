package dev.akin.catalogue;

import static dev.akin.Matchers.matcher;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.passing;
import static dev.akin.Matchers.satisfying;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Condition;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.time.Year;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class CustomTest {
  @Test
  void conditions() {
    contractOf(() -> satisfying("empty text", String::isEmpty))
        .describedAs("empty text")
        .accepts("")
        .rejects(null, "a")
        .explains(1, "expected empty text but was 1 (an Integer, not a String)");
    Object unserializable = new Object();
    assertTrue(satisfying("it", value -> value == unserializable).matches(unserializable));
    assertNeeds("condition", () -> satisfying("x", null));
    assertNeeds("description", () -> satisfying(null, value -> true));
  }

  @Test
  void aConditionThatIsAClassKeepsItsTypeToo() {
    @SuppressWarnings("serial")
    class Even implements Condition<Integer> {
      @Override
      public boolean test(Integer number) {
        return number % 2 == 0;
      }
    }
    Even even = new Even();
    contractOf(() -> satisfying("even", even)).accepts(2).rejects(1, "2");
  }

  @Test
  void aConditionThatThrowsGivesNoVerdict() {
    contractOf(
            () -> satisfying("a long year", (Year year) -> year.getValue() > Integer.parseInt("x")))
        .cannotTell(
            Year.of(1),
            "cannot check the value: the check for \"a long year\" threw NumberFormatException: For input string: \"x\"");
    assertThrows(
        CheckException.class,
        () ->
            not(satisfying("x", value -> org.junit.jupiter.api.Assertions.<Boolean>fail()))
                .matches(1));
    assertThrows(
        TestAbortedException.class,
        () -> not(satisfying("x", value -> Assumptions.<Boolean>abort())).matches(1));
  }

  @Test
  void anyLibrarysAssertionsNest() {
    contractOf(() -> passing("the year 1", (Year year) -> assertEquals(1, year.getValue())))
        .describedAs("the year 1")
        .accepts(Year.of(1))
        .rejects(null, 1)
        .explains(Year.of(2), "expected the year 1 but was 2 (expected: <1> but was: <2>)");
  }

  @Test
  void resultsOfOnesOwn() {
    contractOf(
            () ->
                matcher(
                    int.class,
                    "one",
                    number ->
                        number == 1 ? Result.pass() : Result.fail("1", number).under("value")))
        .describedAs("one")
        .accepts(1)
        .rejects(null, 1L)
        .explains(2, "value: expected 1 but was 2");
    assertHas(
        "returned null",
        assertThrows(
                CheckException.class, () -> matcher(Object.class, "x", value -> null).matches(1))
            .getMessage());
  }

  @Test
  void aMatcherThatCallsItselfEndsAtTheLimit() {
    AtomicReference<Matcher<Object>> self = new AtomicReference<>();
    self.set(matcher(Object.class, "endless", value -> self.get().check(value)));
    assertHas(
        "limit of 500 levels",
        assertThrows(CheckException.class, () -> self.get().matches(1)).getMessage());
  }
}
