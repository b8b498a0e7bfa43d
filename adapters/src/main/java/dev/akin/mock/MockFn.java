package dev.akin.mock;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.failure.Failures;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * A function that records its calls and answers as it is told. A call takes a {@link #given}
 * answer, else the next {@code Once} answer, else the default. With none it throws an
 * AssertionError, unless it is void. It is safe across threads.
 *
 * @param <F> the functional interface
 */
public final class MockFn<F> extends Stubbing<F> {
  private final Signature signature;
  private final F function;
  private final Object lock = new Object();
  private final List<MockCall> calls = new ArrayList<>();
  private Script script = new Script();
  private volatile UnaryOperator<@Nullable Object[]> recording = given -> given;

  @SuppressWarnings("unchecked") // the signature is that of F
  MockFn(Signature signature) {
    this.signature = signature;
    this.function =
        (F)
            Proxy.newProxyInstance(
                signature.type.getClassLoader(),
                new Class<?>[] {signature.type},
                new Dispatch(signature, this::answer));
  }

  /** Returns the function to hand to the code under test. */
  public F fn() {
    return function;
  }

  /** Starts an answer for calls with these arguments, each a value or a matcher. */
  public Stubbing<F> given(@Nullable Object... arguments) {
    Matcher<Object> condition = Calls.withArguments(Values.copy(arguments, "arguments"));
    signature.requireArgumentCount(arguments.length);
    return new Stubbing<>() {
      @Override
      Signature signature() {
        return signature;
      }

      @Override
      MockFn<F> add(boolean once, Answer answer) {
        return addFor(condition, once, answer);
      }
    };
  }

  /** From now on, records collections, maps and arrays as they are at the call. */
  public MockFn<F> copyingArguments() {
    recording = Calls::copies;
    return this;
  }

  /** From now on, records objects too as they are at the call, at any depth and inside records. */
  public MockFn<F> copyingArgumentsDeeply() {
    recording = Calls::deepCopies;
    return this;
  }

  /** Returns the calls so far, in the order in which they began. */
  public List<MockCall> calls() {
    synchronized (lock) {
      return List.copyOf(calls);
    }
  }

  /** Returns whether no {@code Once} answer is left. */
  public boolean isExhausted() {
    synchronized (lock) {
      return script.isExhausted();
    }
  }

  /** Forgets every call and every answer, the default too. */
  public void reset() {
    synchronized (lock) {
      calls.clear();
      script = new Script();
    }
  }

  @Override
  Signature signature() {
    return signature;
  }

  @Override
  MockFn<F> add(boolean once, Answer answer) {
    return addFor(null, once, answer);
  }

  private MockFn<F> addFor(@Nullable Matcher<Object> condition, boolean once, Answer answer) {
    synchronized (lock) {
      script.add(condition, once, answer);
    }
    return this;
  }

  private @Nullable Object answer(@Nullable Object[] given) throws Throwable {
    boolean varargs = signature.method.isVarArgs();
    MockCall call = new MockCall(Calls.arguments(recording.apply(given), varargs));
    try {
      Answer answer;
      synchronized (lock) {
        calls.add(call);
        answer = script.take(Calls.arguments(given, varargs));
        if (answer == null && !signature.isVoid()) {
          throw unanswered(call);
        }
      }
      Object result = answer == null ? null : answer.to(given);
      call.ended(result, null);
      return result;
    } catch (Throwable error) {
      call.ended(null, error);
      throw error;
    }
  }

  private AssertionError unanswered(MockCall call) {
    List<Matcher<Object>> conditions = script.conditions();

    return Failures.fromCaller(
        new AssertionFailedError(
            Words.visible(
                "the mock has no answer for "
                    + signature
                    + Calls.withArguments(call.arguments())
                    + (conditions.isEmpty()
                        ? ""
                        : "; it has answers only for "
                            + Words.list(conditions)
                            + lookAlike(conditions, call)))));
  }

  /** What separates an argument from an expected one that prints the same, such as 1L from 1. */
  private static String lookAlike(List<Matcher<Object>> conditions, MockCall call) {
    return conditions.stream()
        .flatMap(condition -> condition.check(call.arguments()).mismatches().stream())
        .filter(mismatch -> mismatch.expected().equals(mismatch.actual()))
        .findFirst()
        .map(mismatch -> "; argument " + mismatch.path() + " is " + mismatch.note())
        .orElse("");
  }

  @Override
  public String toString() {
    return "mockFn of " + signature;
  }
}
