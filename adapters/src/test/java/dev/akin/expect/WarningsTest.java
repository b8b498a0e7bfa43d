package dev.akin.expect;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.matcher;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.nullOr;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.passing;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.timeInYear;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectAll;
import static dev.akin.expect.Expect.expectThroughout;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.mock.Mocks.mockFn;
import static dev.akin.mockito.MockitoAdapter.matching;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Result;
import dev.akin.mock.MockFn;
import dev.akin.support.Lenient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.mockito.Mockito;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/** Passes that could not have been failures. The tests run in strict mode, where each throws. */
@SuppressWarnings({
  "JavaUtilDate",
  "DirectInvocationOnMock",
  "EqualsIncompatibleType",
  "ReturnValueIgnored"
}) // slips are what is under test
class WarningsTest {
  record Line(String code, int amount, String note) {}

  record User(String name, String password) {}

  record Address(String city, String zip) {}

  record Envelope(Bean bean, ArrayList<Bean> others) {}

  static final class Bean {
    String name = "before";
    final Date when = new Date(0);
    Bean self = this;
  }

  /** Has varargs. */
  public interface Log {
    void warn(String format, Object... arguments);

    void take(Object[] all);
  }

  private static final List<Line> LINES =
      List.of(new Line("TAX", 1, null), new Line("TEA", 2, "hot"));
  private static final User ADA = new User("Ada", "x");
  private final FakeClock clock = new FakeClock();

  private static void warns(String advice, Executable check) {
    assertHas(advice, assertThrows(CheckException.class, check).getMessage());
    Lenient.logOf(check);
  }

  private static void undecided() {
    throw new CheckException("no verdict");
  }

  @Test
  void anotherKindOfValue() {
    warns("the value is null", () -> expect((String) null).not().toBeEmpty());
    warns("about text", () -> expect((String) null).not().toMatch("x"));
    warns("about a number", () -> expect("1").not().toBeFinite());
    warns("containerWith", () -> expect(Set.of("a")).not().toBeAnArrayWith("a"));
    warns("toHaveKey", () -> expect(Map.of("k", 1)).not().toContain("k"));
    warns("asString", () -> expect(Path.of("k")).not().toContain("k"));
    warns(
        "about an Instant",
        () -> expect(new java.sql.Timestamp(9)).not().toBeGreaterThan(Instant.EPOCH));
    warns("another sort of time", () -> expect(LocalTime.NOON).not().to(timeInYear(2026)));
    warns("jsonAt", () -> expect("{\"password\": 1}").not().toHaveProperty("password"));
    warns("jsonAt", () -> expect("{}").not().toMatchObject(Map.of("a", 1)));
    warns("malformed", () -> expect("{").to(not(jsonAt("a", 1))));
    warns("the value is null", () -> expect((Object) null).not().toHaveFirst());
    warns(
        "its message",
        () -> expect(() -> Integer.parseInt("secret")).toThrow(not(stringMatching("secret"))));
    warns(
        "about euros",
        () ->
            expect(1)
                .not()
                .to(
                    matcher(
                        Integer.class, "a price", price -> Result.notApplicable("euros", price))));
  }

  @Test
  void equalButForTheType() {
    warns("a Long, not an Integer", () -> expect(List.of(8L, 7L)).not().toContain(7));
    warns("a Long, not an Integer", () -> expect(List.of(8L, 7L)).to(noItem(7)));
    warns("a Long, not an Integer", () -> expect(0L).not().toEqual(0));
    warns("a Long, not an Integer", () -> expect(0L).not().toBe(0));
    warns("a Long, not an Integer", () -> expect(Set.of(1L, 2L)).not().toEqual(Set.of(1, 2)));
    warns("a Long, not an Integer", () -> expect(Map.of(1L, "a")).to(not(mapWith(1, anything()))));
    warns(
        "a Timestamp, not an Instant",
        () -> expect(new java.sql.Timestamp(0)).not().toEqual(Instant.EPOCH));
  }

  @Test
  void aMemberThatTheClassCannotHave() {
    warns("no member \"cdoe\"", () -> expect(LINES).to(noItem(objectWith("cdoe", "TAX"))));
    warns(
        "no member \"cdoe\"",
        () -> expect(LINES).to(noItem(objectWith("amount", 9, "cdoe", "TAX"))));
    warns(
        "no member \"cdoe\"",
        () -> expect(LINES).not().toContain(objectMatching(Map.of("cdoe", "TAX"))));
    warns("did you mean \"password\"", () -> expect(ADA).not().toHaveProperty("pasword"));
    warns(
        "did you mean \"password\"", () -> expect(ADA).to(not(objectWith("passwrod", anything()))));
  }

  @Test
  void aCheckThatMeansSomethingElse() {
    warns("one by one", () -> expect("a").not().toBeOneOf(List.of("a")));
    warns("plain object", () -> expect(1).not().toBe(oddNumber()));
    warns(".is(", () -> expect(ADA).to(not(prop(User::name))));
    warns(
        "never reaches",
        () -> expect(Arrays.asList("a", null)).not().toAnySatisfy(text -> text == null));
    warns(
        "not all",
        () -> expect(List.of(Map.of(), Map.of("pin", 1))).not().toHaveProperty("[*].pin"));
    warns("give a Pattern", () -> expect("card 4111").not().toMatch("\\d{4}"));
    warns(
        "nothing to check",
        () ->
            expect(new Address("a", "b"))
                .to(like(new Address("c", "d")).comparing("zip").ignoring("zip")));
    warns("no matchers", () -> expect(1).to(allOf()));
    warns("no options", () -> expect(1).not().toBeOneOf());
    warns("toEqual", () -> expect(1).equals(2));
  }

  @Test
  void mocksAndErrors() {
    warns("always a Long", () -> expect(mockFn(LongConsumer.class)).not().toHaveBeenCalledWith(7));
    warns(
        "takes 2 arguments",
        () -> expect(mockFn(IntBinaryOperator.class)).not().toHaveBeenCalledWith(7));
    warns(
        "throughout",
        () ->
            expect(mockFn(Runnable.class)).within(Duration.ofSeconds(2)).not().toHaveBeenCalled());
    warns(
        "throughout",
        () ->
            expect(mockFn(Runnable.class)).within(Duration.ofSeconds(2)).toHaveBeenCalledTimes(0));
    warns("failed assertion", () -> expect(() -> assertEquals(1, 2)).toThrow("expected"));
    warns(
        "failed assertion",
        () -> expect(() -> assertEquals(1, 2)).not().toThrow(IOException.class));
    warns(
        "failed assertion",
        () -> expect(CompletableFuture.failedFuture(new AssertionError())).toBeRejected());
    warns(
        "the value is null",
        () -> org.hamcrest.MatcherAssert.assertThat(null, asHamcrest(not(empty()))));
    warns("the value is null", () -> clock.eventually(100, () -> null).not().toBeEmpty());
  }

  @Test
  void fairNegationsStayQuiet() {
    assertDoesNotThrow(
        () -> {
          expect((String) null)
              .to(not(nonBlankString()))
              .not()
              .toBeDefined()
              .not()
              .toEqual("a")
              .to(nullOr(not(empty())))
              .not()
              .toBeA(String.class);
          expect(ADA).not().toHaveProperty("pin");
          expect(ADA)
              .to(not(objectWith("secretKey", anything())))
              .to(not(prop(Address::zip).is("a")))
              .not()
              .toBeNull();
          expect(Map.of("a", 1)).not().toBeAnObjectWith("b", 1).not().toHaveProperty("b");
          expect(LINES)
              .to(noItem(objectWith("note", stringMatching("cold"))))
              .toHaveProperty("[*].note", not(stringMatching("cold")))
              .not()
              .toContain(objectWith("code", "VAT"));
          expect(List.of()).to(noItem(objectWith("cdoe", 1))).not().toContain("a");
          expect(List.of(1, "a"))
              .to(noItem(stringMatching("b")))
              .to(not(everyItem(stringMatching("a"))));
          expect(8L).not().toEqual(7).to(not(anyOf(stringMatching("a"), negativeNumber())));
          expect((Object) null).to(anyOf(allOf(not(empty()), a(String.class)), nullish()));
          expect("a.b").not().toMatch("\\d");
          expect(
                  () -> {
                    throw new IllegalStateException();
                  })
              .not()
              .toThrow("secret");
          expect(() -> assertEquals(1, 2)).toThrow(AssertionError.class);
          expect("{}")
              .to(jsonEqualTo(not(objectWith("password", anything()))))
              .to(not(jsonAt("a.b", 1)));
          expect(mockFn(LongConsumer.class)).not().toHaveBeenCalledWith(7L);
        });
  }

  @Test
  void aWarningIsLoggedOnceWithTheUsersLine() {
    List<String> log =
        Lenient.logOf(
            () -> {
              for (int i = 0; i < 3; i++) {
                expect(5L).not().toEqual(5);
              }
            });
    assertEquals(1, log.size());
    assertTrue(
        log.get(0)
            .matches(
                "(?s)WARNING the check for not 5 cannot fail here: .*\\(WarningsTest.java:\\d+\\)"),
        log::toString);
  }

  @Test
  void noMissingVerdictBecomesAPass() {
    List<Action> wrapped =
        List.of(
            WarningsTest::undecided,
            () -> expectAll(WarningsTest::undecided),
            () -> assertAll(WarningsTest::undecided),
            () -> clock.eventually(0, Stream::empty).toBeEmpty());
    for (Action action : wrapped) {
      assertThrows(CheckException.class, () -> expect(action).not().toThrow(IOException.class));
      assertThrows(CheckException.class, () -> expect(action).toThrow());
    }
    assertThrows(
        CheckException.class,
        () -> not(passing("all", value -> expectAll(WarningsTest::undecided))).matches(1));
    assertThrows(
        CheckException.class,
        () ->
            not(passing("soon", value -> clock.eventually(0, Stream::empty).toBeEmpty()))
                .matches(1));
    assertTrue(not(passing("soon", value -> clock.eventually(0, () -> 1).toEqual(2))).matches(1));
    expect(WarningsTest::undecided).toThrow(CheckException.class);
  }

  @Test
  void noFailureBecomesAnAbort() {
    Action abort =
        () -> {
          throw new TestAbortedException();
        };
    assertThrows(MultipleFailuresError.class, () -> expectAll(() -> expect(1).toEqual(2), abort));
    failureOf(
        () ->
            expect(List.of(1, 1))
                .toEqual(
                    List.of(
                        2,
                        passing(
                            "it",
                            value -> {
                              throw new TestAbortedException();
                            }))));
  }

  @Test
  void aChainReadsAnIterableOnce() {
    failureOf(
        () -> expect(dev.akin.contract.Shop.once("a", "b")).toHaveLength(2).not().toContain("b"));
  }

  @Test
  void aLoneMatcherMayMeanTheOneItemOfVarargs() {
    Log log = Mockito.mock(Log.class);
    log.warn("f", ADA);
    log.take(new Object[] {ADA});
    assertThrows(
        AssertionError.class,
        () ->
            Mockito.verify(log, Mockito.never())
                .warn(Mockito.eq("f"), matching(objectWith("name", "Ada"))));
    Mockito.verify(log, Mockito.never()).take(matching(objectWith("name", "Ada")));
  }

  @Test
  void deepCopiesAreTakenAtTheCall() {
    MockFn<Consumer<Object>> mock = mockFn();
    Bean bean = new Bean();
    mock.copyingArgumentsDeeply().fn().accept(new Envelope(bean, new ArrayList<>(List.of(bean))));
    bean.name = "after";
    bean.when.setTime(9);
    assertDoesNotThrow(
        () ->
            expect(mock)
                .toHaveBeenCalledWith(
                    new Envelope(new Bean(), new ArrayList<>(List.of(new Bean())))));
  }

  @Test
  void eachValidatorWatchesTheWholePeriod() {
    Watch watch = new Watch(Duration.ofMillis(100), clock);
    new Expectation<>(Subject.sampling(watch, () -> 1)).toEqual(1).asString().toEqual("1");
    assertEquals(200, clock.pausesInMillis.stream().mapToLong(pause -> pause).sum());
    AtomicInteger count = new AtomicInteger();
    assertFailsWith(
        "stopped holding after 0.003s of 0.1s (try 3)",
        () -> new Expectation<>(Subject.sampling(watch, count::incrementAndGet)).toBeLessThan(3));
    assertFailsWith(
        "the sample threw NoSuchElementException",
        () -> expectThroughout(Duration.ZERO, Optional.empty()::orElseThrow).toEqual(1));
    MockFn<Runnable> mock = mockFn();
    expect(mock).throughout(Duration.ofMillis(2)).not().toHaveBeenCalled();
    clock.duringEachPause = mock.fn();
    assertFailsWith(
        "stopped holding", () -> expect(mock).throughout(watch).not().toHaveBeenCalled());
  }

  @Test
  void aBlockedSampleIsInterrupted() {
    assertFailsWith(
        "still running", () -> clock.eventually(1, new LinkedBlockingQueue<>()::take).toEqual(1));
    assertFalse(Thread.interrupted());
  }

  @Test
  void expectationsAmongThemselvesAreEqualByIdentityAndWarnOfNothing() {
    Supplier<List<Object>> kinds = () -> List.of(expect(1), expect(mockFn(Runnable.class)));
    List<Object> some = kinds.get();
    Set<Object> set = new HashSet<>(some);
    for (int i = 0; i < some.size(); i++) {
      Object one = some.get(i);
      assertTrue(set.contains(one) && one.equals(some.get(i)));
      assertFalse(one.equals(kinds.get().get(i)));
    }
  }
}
