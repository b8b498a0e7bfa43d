package dev.akin.expect;

import org.jspecify.annotations.Nullable;

/** A call that runs when its end is first asked for, and never again. */
final class LazyCall {
  /** A {@link Call} whose result may be null. */
  interface Code {
    @Nullable Object call() throws Throwable;
  }

  private final Code call;
  private @Nullable CallEnd attempt;

  LazyCall(Code call) {
    this.call = call;
  }

  CallEnd attempt() {
    if (attempt == null) {
      try {
        attempt = new CallEnd(CallEnd.CALL, call.call(), null);
      } catch (Throwable error) {
        attempt = new CallEnd(CallEnd.CALL, null, error);
      }
    }
    return attempt;
  }
}
