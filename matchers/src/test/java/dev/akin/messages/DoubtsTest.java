package dev.akin.messages;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayOfLength;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.errorWith;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.literally;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.matcher;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.missingOr;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.sameAs;
import static dev.akin.Matchers.satisfying;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.Matchers.timeInYear;
import static dev.akin.Matchers.valueGreaterThan;
import static dev.akin.contract.Shop.order;
import static dev.akin.contract.Texts.assertPasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Which negations warn that they could not have failed, and which hold for an ordinary reason. */
class DoubtsTest {
  private final Page page = new Page();

  private void warnsIfNegated(Matcher<?> matcher, Object value) {
    page.warns(not(matcher), value);
  }

  private static void assertOrdinary(Matcher<?> matcher, Object value) {
    assertPasses(not(matcher), value);
  }

  @Test
  @SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // the types under test
  void plainValues() throws IOException {
    Predicate<Object> predicate = Objects::nonNull;
    warnsIfNegated(equalTo(prop(Shop.Address::city)), "a");
    warnsIfNegated(equalTo(Pattern.compile("a")), "a");
    warnsIfNegated(equalTo(predicate), "a");
    warnsIfNegated(byEquals(equalTo(1)), 1);
    warnsIfNegated(sameAs(1L), 1);
    warnsIfNegated(equalTo("a"), new StringBuilder("a"));
    warnsIfNegated(equalTo(new Date(0)), Instant.EPOCH);
    warnsIfNegated(oneOf(List.of(1, 2)), 1);
    warnsIfNegated(arrayWith(1), Set.of(1));
    warnsIfNegated(valueGreaterThan(LocalDate.EPOCH), "a");
    warnsIfNegated(satisfying("short", (String text) -> text.isEmpty()), null);
    assertOrdinary(equalTo("a"), new StringBuilder("b"));
    assertOrdinary(equalTo(new Date(1)), Instant.EPOCH);
    assertOrdinary(oneOf(List.of(1, 2)), List.of(1));
    assertOrdinary(oneOf(List.of(1, 2)), null);
    assertOrdinary(errorWith(IOException.class, "disk"), new IOException());
    assertOrdinary(everyItem(evenNumber()), List.of("a", 2));
    assertOrdinary(mapWith(evenNumber(), 1), Map.of(2, 0, 4, 0));
    page.assertAsIn("doubts-of-values.txt");
  }

  @Test
  void members() throws IOException {
    Object order = order(1);
    warnsIfNegated(objectWith("id", 9L, "adress", anything()), order);
    warnsIfNegated(objectWith("owner", 1), order);
    warnsIfNegated(propertyAt("adderss", anything()), order);
    warnsIfNegated(objectMatching(Map.of("id", 1)), "{\"id\": 1}");
    warnsIfNegated(objectMatching(new Shop.Address("a", "b")), List.of());
    warnsIfNegated(mapWith(evenNumber(), 1), Map.of("a", 1));
    warnsIfNegated(propertyAt("[0]", 1), Set.of(1));
    warnsIfNegated(propertyAt("id", 1), null);
    warnsIfNegated(propertyAt("**.id", 1), "a");
    warnsIfNegated(propertyAt("[*].id", anything()), List.of(Map.of(), Map.of("id", 1)));
    warnsIfNegated(
        propertyAt("[*].id", evenNumber()), List.of(Map.of("id", "a"), Map.of("id", "b")));
    assertOrdinary(propertyAt("owner", anything()), order);
    assertOrdinary(propertyAt("lines[2]", 1), order);
    assertOrdinary(propertyAt("city.name", 1), new Shop.Address(null, null));
    assertOrdinary(propertyAt("[*].id", anything()), List.of(Map.of(), Map.of()));
    assertOrdinary(propertyAt("[*].id", 2), List.of(Map.of(), Map.of("id", 1)));
    assertOrdinary(propertyAt("[*].id", evenNumber()), List.of(Map.of("id", 2), Map.of("id", "b")));
    assertOrdinary(objectMatching(Map.of("id", 9L)), order);
    assertOrdinary(objectMatching(1), 2);
    assertOrdinary(equalTo(Map.of("id", 1)), "a");
    page.assertAsIn("doubts-of-members.txt");
  }

  @Test
  void absenceIsAcceptedThroughOtherMatchers() {
    for (Matcher<?> absent :
        List.of(
            missing().describedAs("gone"),
            allOf(missing(), missingOr(1)),
            not(not(missing())),
            anyOf(equalTo(1), missing()),
            equalTo(missing()))) {
      assertPasses(objectWith("a", absent), Map.of());
    }
    for (Matcher<?> present :
        List.of(
            anything().describedAs("there"),
            allOf(),
            allOf(missing(), anything()),
            not(not(anything())),
            not(1),
            anyOf(equalTo(1), anything()),
            literally(missing()))) {
      assertFalse(objectWith("a", present).matches(Map.of()), present::description);
    }
    assertPasses(propertyAt("[1]", missing()), List.of(0));
    assertFalse(propertyAt("[1]", missing()).matches(Set.of(0)));
    assertFalse(propertyAt("[1].a", missing()).matches(List.of(0)));
    assertPasses(propertyAt("**.id", anything()), List.of(Map.of("id", 1)));
  }

  @Test
  void aCustomMatchersWarningsReachTheUser() {
    Matcher<String> custom =
        matcher(String.class, "no number", text -> not(evenNumber()).check(text));
    assertEquals(1, equalTo(List.of(custom)).check(List.of("a")).warnings().size());
  }

  @Test
  void theWarningsOfATryThatFailedAreTakenBack() {
    Object expected = List.of(not(evenNumber()), 1);
    assertPasses(
        inAnyOrder(List.of(expected, List.of("a", 2))), List.of(List.of("a", 2), List.of(1, 1)));
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // the type under test
  void eachKindOfValueGetsItsOwnRemedy() throws IOException {
    warnsIfNegated(stringMatching("a"), Map.of("a", 1));
    warnsIfNegated(stringMatching("a"), new IOException("a"));
    warnsIfNegated(evenNumber(), new IOException("a"));
    warnsIfNegated(equalTo("a"), Optional.of("a"));
    warnsIfNegated(equalTo(Instant.EPOCH), new Date(0));
    warnsIfNegated(arrayOfLength(1), "a");
    warnsIfNegated(ofLength(1), 1);
    warnsIfNegated(valueGreaterThan("a"), List.of());
    warnsIfNegated(timeAfter(Instant.EPOCH), LocalTime.NOON);
    warnsIfNegated(timeCloseTo(Instant.EPOCH, Duration.ZERO), LocalTime.NOON);
    warnsIfNegated(timeInYear(2020), LocalTime.NOON);
    assertOrdinary(equalTo("a"), Optional.of("b"));
    assertOrdinary(valueGreaterThan("b"), "a");
    assertOrdinary(byEquals("a"), "b");
    assertOrdinary(nonBlankString(), null);
    assertOrdinary(timeAfter(Instant.EPOCH), Instant.EPOCH);
    assertOrdinary(timeCloseTo(Instant.EPOCH, Duration.ZERO), Instant.ofEpochSecond(1));
    assertOrdinary(timeInYear(2020), LocalDate.EPOCH);
    assertOrdinary(propertyAt("[2]", 1), List.of(1));
    page.assertAsIn("remedies.txt");
  }
}
