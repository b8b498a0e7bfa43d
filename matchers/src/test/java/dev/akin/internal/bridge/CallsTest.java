package dev.akin.internal.bridge;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.errorWith;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.oneOf;
import static dev.akin.contract.Texts.assertPasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Page;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.chain.Narrowing;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/** The checks on a mock function's history, and on how a call ended. */
class CallsTest {
  private static final List<Class<?>> TEXT_AND_INT = List.of(String.class, int.class);
  private static final List<Class<?>> TEXT_AND_INTS = List.of(String.class, int[].class);
  private final Page page = new Page();

  private static Object history(List<Class<?>> parameters, Object[]... calls) {
    boolean varargs = parameters.get(parameters.size() - 1).isArray();
    return Calls.history(
        Arrays.stream(calls).map(call -> Calls.arguments(call, varargs)).toList(),
        calls.length > 1,
        parameters,
        varargs);
  }

  private static Object[] call(Object... arguments) {
    return arguments;
  }

  private static Matcher<Object> calledWith(Object... arguments) {
    return Calls.calledWith(Arrays.asList(arguments));
  }

  private static Matcher<Object> exactly(List<?>... calls) {
    return Calls.calledExactlyWith(calls);
  }

  private static boolean fits(List<?> expected, int... rest) {
    return Calls.withArguments(expected).matches(Calls.arguments(call("a", rest), true));
  }

  private static Matcher<?> throwing(Matcher<?> error, Class<?> named) {
    return Narrowing.toError("a call that throws ", error, named).asMatcher();
  }

  private static Object threw(Throwable error) {
    error.setStackTrace(new StackTraceElement[0]);
    return Calls.callEnd(null, error);
  }

  @Test
  void aHistoryIsCountedAndSearched() {
    Object two = history(TEXT_AND_INT, call("a", 1), call("b", 2));
    for (Matcher<?> check :
        List.of(
            Calls.called(),
            Calls.calledTimes(2),
            Calls.calledTimes(evenNumber()),
            Calls.exhausted(),
            calledWith("a", 1),
            calledWith(anything(), 2),
            exactly(List.of("a", 1), List.of("b", evenNumber())))) {
      assertPasses(check, two);
    }
    for (Matcher<?> check :
        List.of(
            Calls.calledTimes(1),
            calledWith("a", 2),
            calledWith(null, 2),
            calledWith("a", oneOf(7)),
            exactly(List.of("a", 1)),
            exactly(List.of("b", 2), List.of("a", 1)))) {
      assertPasses(not(check), two);
    }
    assertNotEquals(Calls.called(), Calls.exhausted());
    assertEquals(Calls.withArguments(List.of(1)), Calls.withArguments(List.of(1)));
    assertNotEquals(Calls.withArguments(List.of(1)), Calls.withArguments(List.of(2)));
  }

  @Test
  void varargsAreExpectedOneByOneOrAsAnArray() {
    assertTrue(fits(List.of("a", 1, 2), 1, 2));
    assertTrue(fits(List.of("a", new int[] {1, 2}), 1, 2));
    assertTrue(fits(List.of("a", new int[] {1}), 1));
    assertTrue(fits(List.of("a", 1), 1));
    assertTrue(fits(List.of("a")));
    assertPasses(
        Calls.withArguments(List.of((Object) new int[] {1})),
        Calls.arguments(call((Object) call((Object) new int[] {1})), true));
    assertTrue(fits(List.of("a", arrayWith(2)), 1, 2));
    assertTrue(fits(List.of("a", arrayWith(1)), 1));
    assertTrue(fits(List.of("a", oddNumber()), 1));
    assertTrue(fits(List.of("a", not(2)), 1));
    assertFalse(fits(List.of("a", not(1)), 1));
    assertFalse(fits(List.of("a", not(arrayWith(1))), 1));
    assertFalse(fits(List.of("a", 1), 1, 2));
    assertFalse(fits(List.of("a", List.of(2)), 1));
    assertFalse(fits(List.of("a", new int[] {1}), 2));
    assertTrue(
        Calls.withArguments(Arrays.asList("a", null))
            .matches(Calls.arguments(call("a", null), true)));
  }

  @Test
  void argumentsThatTheFunctionCouldTakeGiveNoWarning() {
    Object spread = history(TEXT_AND_INTS, call("a", new int[] {1}));
    for (Matcher<?> check :
        List.of(calledWith("b"), calledWith("b", 1, 2), calledWith("b", new int[0]))) {
      assertPasses(not(check), spread);
    }
    assertPasses(not(calledWith(new int[] {2})), history(List.of(List.class), call(List.of(1))));
  }

  @Test
  void messagesOnAHistory() throws IOException {
    Object none = history(TEXT_AND_INT);
    Object three = history(TEXT_AND_INT, call("x", 9), call("b", 2), call("b", 3));
    Object spread = history(TEXT_AND_INTS, call("a", new int[] {1, 2}));
    page.fails(Calls.called(), none);
    page.fails(Calls.exhausted(), none);
    page.fails(calledWith("a", 1), none);
    page.fails(Calls.calledTimes(1), three);
    page.fails(Calls.calledTimes(evenNumber()), three);
    page.fails(calledWith("b", 1), three);
    page.fails(calledWith("a", 1, 3), spread);
    page.fails(calledWith("a", new int[] {1, 3}), spread);
    page.fails(not(calledWith("b", 3)), three);
    page.fails(not(Calls.called()), three);
    page.fails(exactly(List.of("x", 9)), three);
    page.fails(exactly(List.of("x", 9), List.of("b", 2), List.of("c", 3)), three);
    page.warns(not(calledWith("b")), three);
    page.warns(not(calledWith("b", 2L)), three);
    page.warns(not(calledWith("b", null)), three);
    page.warns(not(calledWith(List.of(), 2)), three);
    page.warns(not(calledWith(evenNumber(), anything())), three);
    page.warns(not(exactly(List.of("x", 9), List.of(1, 2))), three);
    page.warns(not(calledWith()), spread);
    page.warns(not(calledWith(1)), spread);
    page.warns(not(calledWith("a", "b")), spread);
    page.warns(not(calledWith("a", 1, "c")), spread);
    page.assertAsIn("histories.txt");
  }

  @Test
  void aChainGoesOnWithTheResultOrTheError() {
    Narrowing result = Narrowing.toResult("a call that returns");
    assertEquals(1, ChainValue.of(Calls.callEnd(1, null)).narrow(result).part().value());
    assertNull(ChainValue.of(Calls.callEnd(Calls.VOID, null)).narrow(result).part().value());
    IOException error = new IOException();
    assertSame(
        error,
        ChainValue.of(threw(error))
            .narrow(Narrowing.toError("", anything(), Void.class))
            .part()
            .value());
  }

  @Test
  void whatIsNoWayToEndGoesThroughUnlessItIsAskedFor() {
    Matcher<?> any = throwing(anything(), Void.class);
    for (Throwable error :
        List.of(
            new CheckException("no verdict"), new OutOfMemoryError(), new TestAbortedException())) {
      Class<? extends Throwable> type = error.getClass();
      assertThrows(type, () -> any.matches(threw(error)));
      assertPasses(throwing(errorWith(type), type), threw(error));
    }
    assertPasses(
        throwing(a(CheckException.class), Void.class), threw(new CheckException("no verdict")));
    Throwable wrapped = new MultipleFailuresError("all", List.of(new CheckException("no verdict")));
    wrapped.addSuppressed(new CheckException("no verdict"));
    assertThrows(CheckException.class, () -> any.matches(threw(wrapped)));
    assertPasses(throwing(anything(), MultipleFailuresError.class), threw(wrapped));
    assertPasses(
        throwing(errorWith(AssertionError.class), AssertionError.class),
        threw(new AssertionError()));
    assertPasses(any, threw(new AssertionError()));
  }

  @Test
  void messagesOnAnEnd() throws IOException {
    Matcher<?> io = throwing(errorWith(IOException.class), IOException.class);
    Matcher<?> returns = Narrowing.toResult("a call that returns").asMatcher();
    IllegalStateException closed = new IllegalStateException("closed");
    page.fails(io, Calls.callEnd("a", null));
    page.fails(io, Calls.callEnd(Calls.VOID, null));
    page.fails(io, Calls.futureEnd("a", null));
    page.fails(io, threw(closed));
    page.fails(returns, threw(closed));
    page.fails(returns, Calls.futureEnd(null, closed));
    page.fails(not(io), threw(new IOException("disk")));
    page.warns(not(io), threw(new AssertionError("expected 1")));
    page.warns(
        throwing(errorWith(Throwable.class), Throwable.class),
        threw(new AssertionError("expected 1")));
    page.assertAsIn("call-ends.txt");
  }
}
