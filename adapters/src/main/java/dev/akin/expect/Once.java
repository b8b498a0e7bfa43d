package dev.akin.expect;

import org.jspecify.annotations.Nullable;

/** A call that runs when its end is first asked for, and never again. */
final class Once {
  /** A {@link Call} whose result may be null. */
  interface Code {
    @Nullable Object call() throws Throwable;
  }

  private final Code call;
  private @Nullable Attempt attempt;

  Once(Code call) {
    this.call = call;
  }

  Attempt attempt() {
    if (attempt == null) {
      try {
        attempt = new Attempt(Attempt.CALL, call.call(), null);
      } catch (Throwable error) {
        attempt = new Attempt(Attempt.CALL, null, error);
      }
    }
    return attempt;
  }
}
