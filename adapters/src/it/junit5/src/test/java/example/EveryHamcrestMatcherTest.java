package example;

import static dev.akin.hamcrest.AkinAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import org.hamcrest.*;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

/** With one import changed, each of Hamcrest's matchers keeps its verdicts. */
@SuppressWarnings({"deprecation", "unchecked"})
public class EveryHamcrestMatcherTest {
  private static final Integer[] ONE = {1};
  private static final Integer[] NONE = {};

  private static void row(Object passes, Object fails, Matcher<?>... matchers) {
    for (Matcher<?> matcher : matchers) {
      MatcherAssert.assertThat(passes, (Matcher<Object>) matcher);
      assertThat(passes, (Matcher<Object>) matcher);
      assertFalse(matcher.matches(fails));
      assertThrows(
          AssertionFailedError.class, () -> assertThat("why", fails, (Matcher<Object>) matcher));
    }
  }

  private static Object xml(String text) throws Exception {
    return javax.xml.parsers.DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new org.xml.sax.InputSource(new java.io.StringReader(text)));
  }

  @Test
  void eachPassesAndFails() throws Exception {
    row(
        1,
        2,
        is(1),
        equalTo(1),
        equalToObject(1),
        not(2),
        allOf(is(1), anything()),
        anyOf(is(1), is(3)),
        both(is(1)).and(anything()),
        either(is(1)).or(is(3)),
        describedAs("one", is(1)),
        sameInstance(1),
        theInstance(1),
        in(ONE),
        isIn(ONE),
        oneOf(1),
        isOneOf(1),
        hasToString("1"),
        comparesEqualTo(1),
        lessThan(2),
        lessThanOrEqualTo(1));
    row(2, 1, greaterThan(1), greaterThanOrEqualTo(2));
    row(1, null, notNullValue(), any(Integer.class), isA(Integer.class), instanceOf(Number.class));
    row(null, "a", nullValue(), emptyOrNullString(), isEmptyOrNullString(), blankOrNullString());
    row(1.0, 2.0, closeTo(1, 0.1));
    row(Double.NaN, 2.0, notANumber());
    row(
        "ab",
        "c",
        containsString("a"),
        containsStringIgnoringCase("A"),
        startsWith("a"),
        startsWithIgnoringCase("A"),
        endsWith("b"),
        endsWithIgnoringCase("B"),
        equalToIgnoringCase("AB"),
        equalToCompressingWhiteSpace(" ab"),
        equalToIgnoringWhiteSpace(" ab"),
        matchesPattern("a."),
        matchesRegex("a."),
        stringContainsInOrder("a", "b"),
        hasLength(2));
    row("", "a", emptyString(), isEmptyString(), blankString());
    row(
        List.of(1),
        List.of(2, 3),
        contains(1),
        containsInAnyOrder(1),
        containsInRelativeOrder(1),
        hasItem(1),
        hasItems(1),
        everyItem(is(1)),
        hasSize(1),
        iterableWithSize(1));
    row(
        List.of(),
        List.of(1),
        empty(),
        emptyCollectionOf(Integer.class),
        emptyIterable(),
        emptyIterableOf(Integer.class));
    row(
        ONE,
        NONE,
        array(is(1)),
        arrayContaining(1),
        arrayContainingInAnyOrder(1),
        hasItemInArray(1),
        arrayWithSize(1));
    row(NONE, ONE, emptyArray());
    row(Map.of(1, 2), Map.of(), hasEntry(1, 2), hasKey(1), hasValue(2), aMapWithSize(1));
    row(Map.of(), Map.of(1, 2), anEmptyMap());
    row(Integer.class, String.class, typeCompatibleWith(Number.class));
    row(
        new EventObject("a"),
        new EventObject("b"),
        eventFrom("a"),
        hasProperty("source", is("a")),
        samePropertyValuesAs(new EventObject("a")));
    row(xml("<a/>"), xml("<b/>"), hasXPath("/a"));
    String source =
        Files.readString(Path.of("src/test/java/example/EveryHamcrestMatcherTest.java"));
    for (Method factory : Matchers.class.getDeclaredMethods()) {
      assertTrue(
          !Modifier.isPublic(factory.getModifiers())
              || source.contains(" " + factory.getName() + "("),
          factory::getName);
    }
  }

  @Test
  void equalToGivesPathsAndADiff() {
    record Line(String sku) {}
    AssertionFailedError failure =
        assertThrows(
            AssertionFailedError.class,
            () -> assertThat(List.of(new Line("a")), is(List.of(new Line("b")))));
    assertTrue(failure.getMessage().contains("[0].sku") && failure.isExpectedDefined());
  }

  @Test
  void anOddDescriptionChangesNoVerdict() {
    for (int oddity = 0; oddity < 3; oddity++) {
      int which = oddity;
      row(
          1,
          2,
          new BaseMatcher<Object>() {
            @Override
            public boolean matches(Object actual) {
              return actual.equals(1);
            }

            @Override
            public void describeTo(Description description) {
              switch (which) {
                case 0 -> throw new IllegalStateException();
                case 1 -> ((StringDescription) description).appendDescriptionOf(this);
                default -> description.appendValue(dev.akin.Matchers.oddNumber()).appendText(null);
              }
            }
          });
    }
  }
}
