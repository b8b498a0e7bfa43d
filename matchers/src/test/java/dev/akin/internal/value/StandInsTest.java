package dev.akin.internal.value;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.literally;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.ofLength;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.core.Result;
import dev.akin.core.ValueAdapter;
import dev.akin.internal.bridge.TreeAdapter;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.SideBySide;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.standin.LibraryAdapter;
import dev.akin.internal.standin.NamedFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** The two adapters here are registered as services, for types that no other test uses. */
class StandInsTest {
  record Code(String text) {}

  record Ping() {}

  record Pong() {}

  record Faulty() {}

  enum Legacy {
    ONE
  }

  /** A matcher that an adapter replaces by another. */
  record Outdated() implements Matcher<Object> {
    @Override
    public Result check(Object actual) {
      return Result.pass();
    }

    @Override
    public String description() {
      return "anything";
    }
  }

  record Lazy(Object content, AtomicBoolean loaded) {
    int getId() {
      return 1;
    }
  }

  record Message(String type, Object body) {
    String getLabel() {
      return "own";
    }
  }

  record Handle(String name, long size, boolean open) {
    String getKind() {
      return "handle";
    }
  }

  /** Behaves as Akin's own adapters do. */
  public static final class Library implements LibraryAdapter {
    @Override
    public boolean appliesTo(Class<?> type) {
      return List.of(Lazy.class, Message.class, Handle.class, Code.class).contains(type);
    }

    @Override
    public String ifUnloaded(Object value) {
      return (value instanceof Lazy lazy && !lazy.loaded.get()) ? "Lazy" : null;
    }

    @Override
    public Object standIn(Object value) {
      if (value instanceof Lazy lazy) {
        lazy.loaded.set(true);
        return lazy.content;
      }
      return value instanceof Message message
          ? new NamedFields(message.type, Map.of("body", message.body, "label", "stand-in"))
          : value.equals(new Handle(null, 0, false)) ? new Identity(value, "a handle") : value;
    }
  }

  /** A user's, which comes first although it is listed last. */
  public static final class Users implements ValueAdapter {
    @Override
    public boolean appliesTo(Class<?> type) {
      return List.of(Code.class, Ping.class, Pong.class, Faulty.class, Legacy.class, Outdated.class)
          .contains(type);
    }

    @Override
    public Object standIn(Object value) {
      if (value instanceof Legacy || value instanceof Outdated) {
        return value instanceof Legacy ? 1 : oddNumber();
      }
      return value instanceof Code code
          ? new Code(code.text.toUpperCase(Locale.ROOT))
          : value instanceof Ping ? new Pong() : value instanceof Pong ? new Ping() : null;
    }
  }

  private static Lazy lazy(Object content) {
    return new Lazy(content, new AtomicBoolean());
  }

  @Test
  void aStandInIsComparedPrintedAndHashed() {
    contractOf(() -> equalTo(Set.of(new Code("a"), new Code("b"))))
        .accepts(Set.of(new Code("B"), new Code("A")))
        .rejects(Set.of(new Code("a"), new Code("c")));
    assertEquals("Code{text: \"A\"}", Printer.print(new Code("a")));
    assertTrue(
        equalTo(new Code("A")).matches(lazy(new Code("a")))
            && equalTo(lazy(1)).matches(1)
            && equalTo(Map.of("k", 1)).matches(Map.of(lazy("k"), 1)));
    assertTrue(allOf(ofLength(1), arrayWith(1)).matches(lazy(List.of(1))));
    assertTrue(
        inAnyOrder(List.of(Map.of("k", 1, "j", anything()), Map.of()))
            .matches(List.of(Map.of(), Map.of(lazy("k"), 1, "j", 2))));
  }

  @Test
  void aBrokenAdapterGivesNoVerdict() {
    assertHas(
        "stand-ins without end",
        assertThrows(CheckException.class, () -> not(new Ping()).matches(1)).getMessage());
    assertHas(
        "Users threw NullPointerException: the stand-in is null",
        assertThrows(CheckException.class, () -> not(1).matches(new Faulty())).getMessage());
  }

  @Test
  void whatIsNotLoadedStaysSoForAGetterAndAMessage() {
    Lazy lazy = lazy(Map.of("id", 2));
    assertTrue(objectWith("id", 1).matches(lazy));
    Result result = objectWith("id", 3).check(lazy);
    assertHas("<Lazy, not loaded>", new SideBySide(lazy, Outcome.of(result)).actual());
    assertFalse(lazy.loaded.get());
    assertHas("Lazy has id", objectWith("other", 1).check(lazy).message());
    assertTrue(objectWith("id", 2).matches(lazy));
  }

  @Test
  void aStructHasATypeAndNamedFields() {
    contractOf(() -> equalTo(new Message("a.B", 1)))
        .accepts(new Message("a.B", 1))
        .rejects(new Message("a.C", 1), Map.of("body", 1, "label", "stand-in"))
        .explains(new Message("a.B", 2), "body: expected 1 but was 2");
    assertTrue(
        looselyEqualTo(new Message("a.B", 1))
            .and(objectWith("label", "own", "body", 1))
            .matches(new Message("a.C", 1)));
    assertHas("body: 1", Printer.print(new Message("a.B", 1)));
    assertTrue(Printer.print(new Message("a.B", 1)).startsWith("a.B{"));
  }

  @Test
  void anIdentityEqualsOnlyItself() {
    Handle blank = new Handle(null, 0, false);
    contractOf(() -> equalTo(Set.of(blank, 1)))
        .accepts(Set.of(blank, 1))
        .rejects(Set.of(new Handle(null, 0, false), 1));
    assertHas(
        "but was:  a handle (another object",
        equalTo(blank).check(new Handle(null, 0, false)).message());
    assertTrue(objectMatching(Map.of("kind", "handle")).matches(blank));
    assertFalse(looselyEqualTo(Map.of("kind", "handle")).matches(blank));
    assertTrue(
        equalTo(
                List.of(
                    new Handle("", 0, false),
                    new Handle(null, 1, false),
                    new Handle(null, 0, true)))
            .matches(
                List.of(
                    new Handle("", 0, false),
                    new Handle(null, 1, false),
                    new Handle(null, 0, true))));
  }

  @Test
  void aScalarOrAMatcherMayHaveAStandInToo() {
    assertTrue(equalTo(Legacy.ONE).matches(1) && equalTo(1).matches(Legacy.ONE));
    assertFalse(equalTo(List.of(new Outdated())).matches(List.of(2)));
    assertFalse(literally(new Outdated()).matches(oddNumber()));
    assertTrue(literally(new Code("a")).matches(new Code("A")));
  }

  @Test
  void aPartialMatchReadsTheGettersOfWhatEqualsOnlyItself() {
    record Kinded(String kind) {}
    contractOf(() -> objectMatching(new Kinded("handle"))).accepts(new Handle(null, 0, false));
    assertFalse(objectMatching(List.of()).matches(new Handle(null, 0, false)));
  }

  @Test
  void aUsersAdapterIsAskedFirst() {
    assertEquals(
        List.of(Users.class, Library.class, TreeAdapter.class, PropertiesWithDefaults.class),
        Adapters.load().stream().map(Object::getClass).toList());
  }
}
