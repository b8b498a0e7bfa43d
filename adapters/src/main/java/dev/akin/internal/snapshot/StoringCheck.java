package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import org.jspecify.annotations.Nullable;

/**
 * A check that passes on a value that it stores. It stores nothing until it is allowed to, and then
 * at most once, so that its caller can choose the sample.
 */
public abstract class StoringCheck implements Matcher<Object> {
  private volatile boolean allowed;
  private volatile boolean waiting;

  StoringCheck() {}

  public final void allowStoring() {
    allowed = true;
  }

  /** Whether the last value failed only because storing was not allowed. */
  public final boolean waitsToStore() {
    return waiting;
  }

  /** Hears how the validator ended, after all its samples. */
  public void ended(boolean passed) {}

  /** What a failure's message must end with, whole and as it is; most often nothing. */
  public String appendix() {
    return "";
  }

  @Override
  public final Result check(@Nullable Object actual) {
    waiting = false;
    Result result = judge(actual, Mode.current());
    if (result.passed()) {
      allowed = false;
    }
    return result;
  }

  abstract Result judge(@Nullable Object actual, Mode mode);

  /** Asks leave to store the value that is being judged. */
  final boolean mayStoreNow() {
    waiting = !allowed;
    return allowed;
  }

  /** What a negated check makes of a missing snapshot, which would otherwise let anything pass. */
  final CheckException nothingToDifferFrom() {
    return new CheckException("there is no " + description() + " to differ from");
  }
}
