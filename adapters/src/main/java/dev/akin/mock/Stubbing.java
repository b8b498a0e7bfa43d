package dev.akin.mock;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Types;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The answers that a mock function can be given, for all calls or for some. One that the function
 * cannot give is refused with an IllegalArgumentException.
 *
 * @param <F> the functional interface
 */
public abstract class Stubbing<F> {
  Stubbing() {}

  abstract Signature signature();

  abstract MockFn<F> add(boolean once, Answer answer);

  /** Sets the standing answer, in place of any before: it returns a value. */
  public MockFn<F> returns(@Nullable Object value) {
    return add(false, returning(value));
  }

  /** Queues an answer for one call: it returns a value. */
  public MockFn<F> returnsOnce(@Nullable Object value) {
    return add(true, returning(value));
  }

  /** Sets the standing answer, in place of any before: it throws an error. */
  public MockFn<F> throwsError(Throwable error) {
    return add(false, throwing(error));
  }

  /** Queues an answer for one call: it throws an error. */
  public MockFn<F> throwsErrorOnce(Throwable error) {
    return add(true, throwing(error));
  }

  /** Sets the standing answer, in place of any before: it runs an implementation. */
  public MockFn<F> executes(F implementation) {
    return add(false, executing(implementation));
  }

  /** Queues an answer for one call: it runs an implementation. */
  public MockFn<F> executesOnce(F implementation) {
    return add(true, executing(implementation));
  }

  /** Sets the standing answer, in place of any before: it returns a completed future. */
  public MockFn<F> resolvesTo(@Nullable Object value) {
    return add(false, resolving(value));
  }

  /** Queues an answer for one call: it returns a completed future. */
  public MockFn<F> resolvesToOnce(@Nullable Object value) {
    return add(true, resolving(value));
  }

  /** Sets the standing answer, in place of any before: it returns a failed future. */
  public MockFn<F> rejectsWith(Throwable error) {
    return add(false, rejecting(error));
  }

  /** Queues an answer for one call: it returns a failed future. */
  public MockFn<F> rejectsWithOnce(Throwable error) {
    return add(true, rejecting(error));
  }

  private Answer returning(@Nullable Object value) {
    signature().requireReturnable(value);
    return arguments -> value;
  }

  private Answer throwing(Throwable error) {
    signature().requireThrowable(error);
    return arguments -> {
      throw error;
    };
  }

  private Answer executing(F implementation) {
    requireNonNull(implementation, "implementation");
    return arguments -> {
      try {
        return signature().method.invoke(implementation, arguments);
      } catch (InvocationTargetException e) {
        throw requireNonNull(e.getCause());
      } catch (IllegalAccessException e) {
        throw new CheckException(
            Types.opensAdvice(signature().type, Stubbing.class.getModule()), e);
      }
    };
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the future is the answer
  private Answer resolving(@Nullable Object value) {
    signature().requireFutureOf(value);
    return arguments -> CompletableFuture.completedFuture(value);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the future is the answer
  private Answer rejecting(Throwable error) {
    requireNonNull(error, "error");
    signature().requireFutureOf(null);
    return arguments -> CompletableFuture.failedFuture(error);
  }
}
