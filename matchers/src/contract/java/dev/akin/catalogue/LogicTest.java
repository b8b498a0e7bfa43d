package dev.akin.catalogue;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.falsy;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.notANumber;
import static dev.akin.Matchers.nullOr;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.truthy;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.OddValues;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnnecessaryStringBuilder") // odd values are what is under test
class LogicTest {
  private static final Matcher<Object> BROKEN =
      new Matcher<>() {
        @Override
        public Result check(Object actual) {
          throw new IllegalStateException("boom");
        }

        @Override
        public String description() {
          return "a broken check";
        }
      };

  @Test
  void anyValue() {
    contractOf(() -> anything()).describedAs("anything").accepts(null, 1, "", List.of());
  }

  @Test
  void instances() {
    contractOf(() -> a(int.class))
        .describedAs("an Integer")
        .accepts(1)
        .rejects(null, "1")
        .explains(1L, "expected an Integer but was 1 (a Long, not an Integer)")
        .differsFrom(a(long.class));
    contractOf(() -> a(CharSequence.class)).accepts("", new StringBuilder()).rejects('c');
    assertEquals("a UUID", a(UUID.class).description());
    assertNeeds("type", () -> a(null));
  }

  @Test
  void all() {
    contractOf(() -> allOf(stringMatching("a"), stringMatching("b")))
        .describedAs("text containing \"a\" and text containing \"b\"")
        .accepts("ba")
        .rejects("b", null)
        .explains("a", "expected text containing \"b\" but was \"a\"");
    assertEquals(
        allOf(anything(), a(Long.class), not(1)), anything().and(a(Long.class)).and(not(1)));
    assertFalse(allOf(a(String.class), BROKEN).check(1).passed());
    contractOf(() -> allOf()).describedAs("anything").accepts(null, 1);
    contractOf(() -> anyOf()).describedAs("one of no options").rejects(null, 1);
    assertNeeds("matchers", () -> allOf(anything(), null));
    assertNeeds("other", () -> anything().and(null));
  }

  @Test
  void any() {
    contractOf(() -> equalTo("pear").or(equalTo(null)))
        .describedAs("\"pear\" or null")
        .accepts(null, "pear")
        .explains("fig", "expected \"pear\" or null but was \"fig\"");
    contractOf(() -> anyOf(equalTo(1), equalTo(8)))
        .explains(8L, "expected 1 or 8 but was 8 (a Long, not an Integer)");
    assertEquals(anyOf(anything(), a(Long.class), not(1)), anything().or(a(Long.class)).or(not(1)));
    assertTrue(anyOf(anything(), BROKEN).check(1).passed());
    assertEquals(
        "(1 or 2) and anything",
        allOf(equalTo(equalTo(1).or(equalTo(2))), anything()).description());
  }

  @Test
  void anyOfShowsEachOption() {
    contractOf(() -> anyOf(a(String.class), equalTo(List.of(7, 8)), equalTo(List.of(1, 3))))
        .explains(
            List.of(1, 2),
            "expected a String or [7, 8] or [1, 3] but was [1, 2] (option 1: expected a String but was [1, 2] (a List, not a String); option 2: [0]: expected 7 but was 1; and 1 more; option 3, the nearest: [1]: expected 3 but was 2)");
  }

  @Test
  void negation() {
    record Door(boolean locked) {}
    contractOf(() -> not(objectWith("locked", true)))
        .accepts(new Door(false), null, "door")
        .explains(
            new Door(true),
            "expected not an object with {locked: true} but was Door{locked: true}");
    contractOf(() -> not(anyOf(a(Long.class), a(String.class))))
        .accepts(1)
        .explains("a", "expected not (a Long or a String) but was \"a\" (it is a String)");
  }

  @Test
  void aDescriptionOfOnesOwn() {
    contractOf(() -> numberCloseTo(1, 0).describedAs("one"))
        .describedAs("one")
        .accepts(1.0)
        .explains(3, "expected one but was 3 (2 away)");
    contractOf(() -> objectWith("x", 5).describedAs("a fifth column"))
        .explains(new OddValues.Point(1, 2), "x: expected 5 but was 1 (part of a fifth column)");
    assertNeeds("description", () -> anything().describedAs(null));
  }

  @Test
  void anErrorIsNeverAVerdict() {
    CheckException error =
        assertThrows(
            CheckException.class,
            () -> not(Map.of("k", List.of(BROKEN))).matches(Map.of("k", List.of(1))));
    assertEquals(
        "cannot check [\"k\"][0]: the check threw IllegalStateException: boom", error.getMessage());
    assertEquals("[\"k\"][0]", error.path());
    assertInstanceOf(IllegalStateException.class, error.getCause());
  }

  @Test
  void anErrorAfterTheVerdictIsKnownLeavesTheVerdict() {
    for (Matcher<?> matcher :
        List.of(
            equalTo(Map.of("p", List.of(0, BROKEN))),
            objectWith("p", List.of(0, BROKEN)),
            objectWith("q", 1, "p", BROKEN))) {
      assertFalse(matcher.matches(Map.of("p", List.of(1, 2))));
      assertHas(
          "threw IllegalStateException: boom", matcher.check(Map.of("p", List.of(1, 2))).message());
    }
  }

  @Test
  void requireReturnsTheValueOrNamesIt() {
    assertEquals(3, numberCloseTo(3, 1).require("retries", 3));
    assertEquals(
        "retries differs:\n  expected: a number within 1 of 3\n  but was:  9 (6 away)",
        assertThrows(
                IllegalArgumentException.class, () -> numberCloseTo(3, 1).require("retries", 9))
            .getMessage());
  }

  @Test
  void presence() {
    contractOf(() -> falsy())
        .accepts(new AtomicBoolean(false), new AtomicLong())
        .rejects(new AtomicBoolean(true));
    contractOf(() -> nullish())
        .describedAs("a nullish value")
        .accepts(
            null,
            Optional.empty(),
            OptionalInt.empty(),
            OptionalLong.empty(),
            OptionalDouble.empty())
        .rejects("", 0, Optional.of(1));
    contractOf(() -> defined())
        .describedAs("a defined value")
        .accepts("", false, OptionalInt.of(0))
        .rejects(null, Optional.empty());
    contractOf(() -> falsy())
        .describedAs("a falsy value")
        .accepts(null, Optional.empty(), false, 0, -0.0, Float.NaN, new BigDecimal("0.00"), "")
        .rejects(true, new BigDecimal("1E-999"), " ", List.of(), Optional.of(false));
    contractOf(() -> truthy())
        .describedAs("a truthy value")
        .accepts(true, -1, "0", List.of())
        .rejects(null, 0L, "");
    contractOf(() -> equalTo("pear").or(nullish())).accepts(null, "pear");
  }

  @Test
  void options() {
    contractOf(() -> oneOf(1, List.of(2), negativeNumber()))
        .describedAs("1 or [2] or a negative number")
        .accepts(1, List.of(2), -1L)
        .rejects(2, null);
    contractOf(() -> nullOr(objectWith("x", 5)))
        .describedAs("null or an object with {x: 5}")
        .accepts(null, Map.of("x", 5))
        .rejects(Optional.empty())
        .explains(
            Map.of("x", 1), "x: expected 5 but was 1 (in the only option that has this form)");
    assertNeeds("matcher", () -> nullOr(null));
  }

  @Test
  void onlyAJoinOfSeveralGetsBracketsWhenItNests() {
    assertEquals(
        List.of("not anything", "not (anything and NaN)", "not anything", "not (anything or NaN)"),
        Stream.of(
                allOf(anything()),
                allOf(anything(), notANumber()),
                anyOf(anything()),
                anyOf(anything(), notANumber()))
            .map(joined -> not(joined).description())
            .toList());
  }
}
