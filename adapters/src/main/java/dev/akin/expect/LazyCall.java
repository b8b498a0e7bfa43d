package dev.akin.expect;

import dev.akin.internal.bridge.Calls;
import org.jspecify.annotations.Nullable;

/** A call that runs when its end is first asked for, and never again. */
final class LazyCall {
  /** A {@link Call} whose result may be null. */
  interface Code {
    @Nullable Object call() throws Throwable;
  }

  private final Code call;
  private @Nullable Object end;

  LazyCall(Code call) {
    this.call = call;
  }

  Object end() {
    if (end == null) {
      try {
        end = Calls.callEnd(call.call(), null);
      } catch (Throwable error) {
        end = Calls.callEnd(null, error);
      }
    }
    return end;
  }

  boolean hasRun() {
    return end != null;
  }
}
