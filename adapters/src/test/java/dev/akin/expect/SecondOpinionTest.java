package dev.akin.expect;

import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.causedBy;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.fileWith;
import static dev.akin.Matchers.itemCount;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.sameAs;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.Matchers;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.json.JsonMatchers;
import dev.akin.mock.MockFn;
import dev.akin.mock.Mocks;
import dev.akin.mockito.MockitoAdapter;
import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

/**
 * Negations that pass although the value's own notion of sameness, or the kind of the expected
 * value, says otherwise.
 */
class SecondOpinionTest {
  @RegisterExtension final SnapshotFolder snapshots = new SnapshotFolder();
  @TempDir Path folder;

  static final class Customer {
    final long id;
    final String status;
    final List<Object> parts;

    Customer(long id, String status, Object... parts) {
      this.id = id;
      this.status = status;
      this.parts = List.of(parts);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Customer that && id == that.id;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }
  }

  record Mail(String to, BigDecimal fee) {}

  interface Mailer {
    void send(Object mail);
  }

  private final Customer bob = new Customer(1, "active");
  private final List<Customer> customers =
      List.of(new Customer(2, "active"), new Customer(1, "deleted"));

  private static void assertWarns(String words, Executable check) {
    assertHas(words, assertThrows(CheckException.class, check).getMessage());
  }

  private static void assertNearMiss(Executable check) {
    assertWarns("near miss: ", check);
  }

  @Test
  void aSearchAsksTheValuesOwnEquals() {
    assertWarns("byEquals(x)", () -> expect(customers).not().toContain(bob));
    assertNearMiss(() -> expect(customers).toContainNone(bob));
    assertNearMiss(() -> expect(customers).to(noItem(bob)));
    assertNearMiss(() -> expect(customers).to(itemCount(bob, 0)));
    assertNearMiss(() -> expect(bob).not().toBeOneOf(customers.toArray()));
    assertNearMiss(() -> expect(Map.of(customers.get(1), 1)).not().toHaveKey(bob));
    MockFn<Consumer<Customer>> saver = Mocks.mockFn();
    saver.returns(null).fn().accept(customers.get(1));
    assertNearMiss(() -> expect(saver).not().toHaveBeenCalledWith(bob));
  }

  @Test
  void aDirectNegationAndTheExplicitFormsAreQuiet() {
    expect(customers.get(1)).not().toEqual(bob);
    expect(customers)
        .not()
        .toContain(like(bob))
        .not()
        .toContain(sameAs(bob))
        .not()
        .toContain(new Customer(3, "active"));
    expect(new BigDecimal("0.00"))
        .not()
        .to(like(BigDecimal.ZERO))
        .not()
        .toEqualByEquals(BigDecimal.ZERO);
    expect(new Mail("a", new BigDecimal("0.00"))).not().toEqual(new Mail("b", BigDecimal.ZERO));
    expect("1.0").not().toEqual("1");
    expect(Map.of(DayOfWeek.MONDAY, 1)).not().toHaveEntry("MONDAY", 2);
  }

  @Test
  void askingCallsNoMock() {
    Mailer mailer = Mockito.mock(Mailer.class);
    assertNearMiss(
        () ->
            expect(List.of(new Customer(1, "deleted", mailer)))
                .not()
                .toContain(new Customer(1, "active", mailer)));
    Mockito.verifyNoInteractions(mailer);
  }

  @Test
  void aContainerIsAskedToo() {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.put("ETag", "1");
    assertNearMiss(() -> expect(headers).not().toHaveKey("etag"));
    assertNearMiss(() -> expect(headers.keySet()).not().toContain("etag"));
    assertNearMiss(() -> expect(headers).to(objectWith("etag", missing())));
    expect(headers).not().toHaveKey("age").not().toHaveKey(byEquals("etag"));
  }

  @Test
  void oneValueInTwoSpellingsIsANearMissAtAnyDepth() {
    UUID id = new UUID(1, 2);
    OffsetDateTime noon = OffsetDateTime.parse("2026-01-01T12:00Z");
    assertNearMiss(() -> expect(List.of(id)).not().toContain(id.toString()));
    assertNearMiss(() -> expect(DayOfWeek.MONDAY).not().toEqual("MONDAY"));
    assertNearMiss(() -> expect(new BigDecimal("0.00")).not().toEqual(BigDecimal.ZERO));
    assertNearMiss(
        () -> expect(noon).not().toEqual(noon.withOffsetSameInstant(ZoneOffset.ofHours(1))));
    assertNearMiss(
        () -> expect(Map.of(id, 1, noon, 2)).not().toEqual(Map.of(id.toString(), 1, noon, 2)));
    assertNearMiss(
        () ->
            expect(Set.of(new Mail("a", new BigDecimal("1.0")), new Mail("b", null)))
                .not()
                .toEqual(Set.of(new Mail("a", BigDecimal.ONE), new Mail("b", null))));
  }

  @Test
  void onlyAllThrowsANearMissAndAnUnknownValueCountsAsAll() {
    Executable check = () -> expect(customers).not().toContain(bob);
    assertHas(
        "near miss: ",
        Lenient.logOf(
                () -> {
                  System.setProperty("akin.strict", "true");
                  check.execute();
                })
            .get(0));
    List<String> log =
        Lenient.logOf(
            () -> {
              System.setProperty("akin.strict", "yes");
              assertNearMiss(check);
              assertNearMiss(check);
            });
    expect(log).toHaveSingle().toMatch("false, true and all");
  }

  @Test
  void aPathHoldsOnlyItsNames() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "");
    assertWarns("fileWith", () -> expect(file).not().toBeEmpty());
    assertWarns("folderWith", () -> expect(folder).not().toContain(file));
    assertNearMiss(() -> expect(folder).not().toContain(file.getFileName()));
    expect(file)
        .not()
        .toContain(Path.of(".."))
        .toStartWith(folder)
        .toEndWith(folder.getFileName().resolve("a.txt"))
        .not()
        .toStartWith(folder.resolve("b"));
    expect(file)
        .to(fileWith(Files.writeString(folder.resolve("b.txt"), "")))
        .not()
        .to(fileWith(Files.writeString(folder.resolve("c.txt"), "c")));
  }

  /** Each check that takes any Object, with an actual value that it is about. */
  private static Map<Function<Object, Matcher<?>>, Object> checksOfAnyObject() {
    Map<Function<Object, Matcher<?>>, Object> checks = new LinkedHashMap<>();
    Map<String, Object> actuals =
        Map.of(
            "causedBy",
            new Error(new Error()),
            "rootCausedBy",
            new Error(new Error()),
            "fileWith",
            Path.of("pom.xml"),
            "optionalOf",
            Optional.of(1));
    for (Method factory : Matchers.class.getMethods()) {
      Class<?> parameter =
          factory.getParameterCount() == 1 ? factory.getParameterTypes()[0] : void.class;
      if ((parameter == Object.class || parameter == Object[].class)
          && Matcher.class.isAssignableFrom(factory.getReturnType())
          // Negated, missingOr can still fail: where its member is missing.
          && !factory.getName().matches("not|noItem|missingOr")) {
        checks.put(
            odd -> {
              try {
                return (Matcher<?>)
                    factory.invoke(
                        null,
                        parameter.isArray()
                            ? new Object[] {new Object[] {odd}}
                            : new Object[] {odd});
              } catch (ReflectiveOperationException e) {
                assertInstanceOf(IllegalArgumentException.class, e.getCause());
                return null;
              }
            },
            actuals.getOrDefault(factory.getName(), List.of(1)));
      }
    }
    return checks;
  }

  @Test
  void everyMatcherRefusesOrWarnsOfAnExpectedValueThatNothingCanMeet() {
    List<Object> odd =
        List.of(
            Stream.of(1),
            List.of(1).iterator(),
            Pattern.compile("a"),
            (Predicate<Object>) value -> true,
            prop(Mail::to));
    List<String> silent = new ArrayList<>();
    checksOfAnyObject()
        .forEach(
            (factory, actual) ->
                odd.stream()
                    .map(factory)
                    .filter(Objects::nonNull)
                    .filter(
                        matcher -> {
                          Result result = not(matcher).check(actual);
                          return result.passed() && result.warnings().isEmpty();
                        })
                    .forEach(matcher -> silent.add(matcher.description())));
    assertEquals(List.of(), silent);
    assertWarns(
        "always a Throwable",
        () -> expect(new Error(new Error("full"))).not().to(causedBy("full")));
    assertWarns("one by one", () -> expect(List.of(1, 2)).toContainNone(new int[] {1, 2}));
  }

  @Test
  void jsonIsReadAsItIsMeant() {
    assertFailsWith(
        "missing",
        () ->
            expect("{\"responses\": {\"500\": 1}}")
                .to(JsonMatchers.jsonAt("responses[500]", missing())));
    Object node =
        new com.fasterxml.jackson.databind.ObjectMapper().createObjectNode().put("ref", "abc");
    expect(node)
        .toHaveProperty("ref")
        .toContain("b")
        .toStartWith("a")
        .toEndWith("c")
        .to(itemCount("b", 1));
  }

  @Test
  @SuppressWarnings("DirectInvocationOnMock") // the calls that are then verified
  void mockitoHearsOfSlipsButNotOfOtherCalls() {
    Mailer mailer = Mockito.mock(Mailer.class);
    mailer.send(new Mail("a", BigDecimal.ONE));
    mailer.send(bob);
    assertWarns(
        "no member \"too\"",
        () -> Mockito.verify(mailer).send(MockitoAdapter.matching(not(objectWith("too", "a")))));
    assertWarns(
        "no member \"too\"",
        () ->
            Mockito.verify(mailer, Mockito.never())
                .send(MockitoAdapter.matching(objectWith("too", "a"))));
    assertNearMiss(
        () ->
            Mockito.verify(mailer, Mockito.never())
                .send(MockitoAdapter.matching(equalTo(customers.get(1)))));
    Mockito.verify(mailer, Mockito.never()).send(MockitoAdapter.matching(objectWith("to", "b")));
    Mockito.verify(mailer).send(MockitoAdapter.matching(objectWith("status", "active")));
  }

  @Test
  void scrubbingSaysWhatItPassesOver() {
    assertWarns(
        "masking",
        () ->
            expect(List.of(new UUID(1, 2)))
                .toMatchSnapshot(
                    Snapshot.of(TestContext.of(getClass(), "ids"))
                        .scrubbing(Pattern.compile("[0-9a-f-]{36}"), "ID")));
  }

  static final class Person {
    String name = "Jack";
    Person next = this;
  }

  @Test
  void ordinaryTestsAreQuiet() {
    Person jack = new Person();
    expect(jack).to(like(jack).comparing("next.next"));
    expect(0).not().toEqualByEquals(com.google.common.primitives.UnsignedInteger.ZERO);
  }
}
