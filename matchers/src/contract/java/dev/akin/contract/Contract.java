package dev.akin.contract;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.someItem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Mismatch;
import dev.akin.core.Printer;
import dev.akin.core.Result;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules that hold for every matcher. Each matcher's test is a table that goes through here. */
public final class Contract {
  private static final List<Routes> ROUTES =
      ServiceLoader.load(Routes.class).stream().map(ServiceLoader.Provider::get).toList();
  private static final Set<Class<?>> VERIFIED = ConcurrentHashMap.newKeySet();

  /**
   * Every other kind of matcher must say that it does not apply to a value of a kind that none is
   * about.
   */
  private static final Pattern ABOUT_ANY_VALUE =
      Pattern.compile(
          "DeepEqual|Like|ByEquals|SameAs|InstanceOf|ExactClass|Trait|Descendant|AllOf|AnyOf|Not|Redescribed|Custom|Having|TypedMembers|HamcrestCheck|Missing|InJson");

  private final Matcher<?> matcher;

  private Contract(Matcher<?> matcher) {
    this.matcher = matcher;
  }

  /**
   * Starts a contract from a factory, which is called twice to show that its matchers are values.
   */
  public static Contract contractOf(Supplier<Matcher<?>> factory) {
    Matcher<?> matcher = factory.get();
    assertEquals(matcher, factory.get());
    assertEquals(matcher.hashCode(), factory.get().hashCode());
    assertNotEquals(matcher, matcher.negate());
    assertEquals(matcher.description(), matcher.toString());
    assertFalse(matcher.description().isBlank());
    if (VERIFIED.add(matcher.getClass())) {
      ValueEquality.verify(matcher.getClass());
    }
    Contract contract = new Contract(matcher);
    OddValues.all().forEach(value -> contract.holdsOn(value, matcher.matches(value)));
    if (!ABOUT_ANY_VALUE.matcher(matcher.getClass().getSimpleName()).matches()
        && !matcher.matches(DayOfWeek.class)) {
      contract.doesNotApplyTo(DayOfWeek.class);
    }
    return contract;
  }

  public Contract describedAs(String description) {
    assertEquals(description, matcher.description());
    assertEquals("[" + description + "]", Printer.print(List.of(matcher)));
    assertEquals(
        "not " + description,
        matcher.negate().description().replaceFirst("^not \\((.*)\\)$", "not $1"));
    return this;
  }

  public Contract accepts(Object value) {
    return accepts(value, value);
  }

  public Contract accepts(Object first, Object second, Object... more) {
    holdsOn(first, true);
    assertEquals(List.of(), not(not(matcher)).check(first).warnings());
    holdsOn(second, true);
    Arrays.stream(more).forEach(value -> holdsOn(value, true));
    return this;
  }

  public Contract rejects(Object value) {
    return rejects(value, value);
  }

  public Contract rejects(Object first, Object second, Object... more) {
    holdsOn(first, false);
    holdsOn(second, false);
    Arrays.stream(more).forEach(value -> holdsOn(value, false));
    return this;
  }

  /**
   * Checks that the matcher rejects a value, and that its negation then warns wherever it stands.
   */
  public Contract doesNotApplyTo(Object value) {
    holdsOn(value, false);
    List<Object> alone = Collections.singletonList(value);
    Map<String, Result> routes =
        Map.of(
            "negated", not(matcher).check(value),
            "in a tree",
                equalTo(Map.of("k", not(matcher))).check(Collections.singletonMap("k", value)),
            "around a tree",
                not(objectWith("k", matcher.describedAs("it")))
                    .check(Collections.singletonMap("k", value)),
            "over arms", not(oneOf(matcher, allOf(equalTo(matcher)))).check(value),
            "over items", noItem(matcher).check(alone),
            "around a search", not(someItem(matcher)).check(alone),
            "paired",
                inAnyOrder(List.of(not(matcher), not(matcher))).check(Arrays.asList(value, value)),
            "in a template", like(List.of(0)).with("[0]", not(matcher)).check(alone));
    routes.forEach(
        (route, result) ->
            assertTrue(
                result.passed() && !result.warnings().isEmpty(),
                () -> matcher + " on " + Printer.print(value) + " gives no warning " + route));
    return this;
  }

  /** Checks every mismatch for a value, each written as its toString is. */
  public Contract explains(Object value, String... mismatches) {
    holdsOn(value, false);
    assertEquals(
        String.join("\n", mismatches),
        matcher.check(value).mismatches().stream()
            .map(Object::toString)
            .collect(Collectors.joining("\n")));
    return this;
  }

  /** Checks that there is no verdict for a value, negated or not. */
  public Contract cannotTell(Object value, String message) {
    for (Matcher<?> either : List.of(matcher, matcher.negate())) {
      assertEquals(
          message, assertThrows(CheckException.class, () -> either.matches(value)).getMessage());
      assertEquals(
          message, assertThrows(CheckException.class, () -> either.check(value)).getMessage());
    }
    return this;
  }

  public Contract differsFrom(Matcher<?>... others) {
    for (Matcher<?> other : others) {
      assertNotEquals(matcher, other);
    }
    return this;
  }

  private void holdsOn(Object value, boolean verdict) {
    String before = Printer.print(value);
    Result result = matcher.check(value);
    Map<String, Boolean> verdicts = new LinkedHashMap<>();
    verdicts.put("matches", matcher.matches(value));
    verdicts.put("check", result.passed());
    verdicts.put("no mismatch", result.mismatches().isEmpty());
    verdicts.put("no message", result.message().isEmpty());
    verdicts.put("negate().matches", !matcher.negate().matches(value));
    verdicts.put("not(m).check", !not(matcher).check(value).passed());
    verdicts.put(
        "in a tree",
        equalTo(Map.of("k", List.of(matcher)))
            .check(Map.of("k", Collections.singletonList(value)))
            .passed());
    verdicts.put("as an option", anyOf(matcher, anyOf()).check(value).passed());
    verdicts.put(
        "paired",
        inAnyOrder(List.of(matcher, matcher)).check(Arrays.asList(value, value)).passed());
    ROUTES.forEach(routes -> verdicts.putAll(routes.verdicts(matcher, value)));
    verdicts.forEach(
        (route, given) ->
            assertEquals(
                verdict, given, () -> matcher + " on " + before + ", by " + route + "; " + result));
    for (Mismatch mismatch : result.mismatches()) {
      assertFalse(
          mismatch.expected().isEmpty() || mismatch.actual().isEmpty(),
          "a rejection gives a reason");
    }
    assertTrue(
        result.message().chars().noneMatch(c -> c < ' ' && c != '\n'),
        "control characters are escaped");
    assertEquals(before, Printer.print(value), "the value is as it was");
  }
}
