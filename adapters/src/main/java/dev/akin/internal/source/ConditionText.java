package dev.akin.internal.source;

import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Words;
import java.io.IOException;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The source of a user's condition, and the values that it uses. Nothing is read until a message
 * asks.
 */
public final class ConditionText {
  private static final int MOST_CHARACTERS = 300;

  private final Object condition;
  private boolean callIsUnderWay = true;
  private boolean sought;
  private @Nullable LambdaSite site;
  private @Nullable String source;

  /** Takes the last argument of the call to Akin that is under way on this thread. */
  public ConditionText(Object condition) {
    this.condition = Objects.requireNonNull(condition, "predicate");
  }

  /**
   * Hears that the call has ended, so that the stack no longer tells where the condition came from.
   */
  public void callEnded() {
    callIsUnderWay = false;
  }

  /** A lambda's body or a method reference, safe to show; null where it is in doubt. */
  public @Nullable String source() {
    seek();
    return source == null ? null : Words.visible(Words.cut(source, MOST_CHARACTERS));
  }

  /** What follows "a value", as in "for which x > 0"; null where the source is in doubt. */
  public @Nullable String clause() {
    String text = source();
    return text == null
        ? null
        : "for which " + text + (site != null && site.body() == null ? " holds" : "");
  }

  /** Names, each with its value in words. */
  public List<Map.Entry<String, String>> values() {
    seek();
    try {
      return Captures.of(condition, site);
    } catch (IllegalAccessException | RuntimeException | LinkageError e) {
      return List.of(); // they only help, and must not hide the failure
    }
  }

  private void seek() {
    try {
      if (!sought && condition.getClass().isHidden()) {
        sought = true;
        site = findSite();
        source = site == null ? null : LambdaSource.of(site);
        if (source == null
            && site != null
            && site.body() == null
            && !site.use().name().matches(".*[$<].*")) {
          source = site.use().owner().replaceFirst(".*[/$]", "") + "::" + site.use().name();
        }
      }
    } catch (IOException
        | ClassNotFoundException
        | RuntimeException
        | LinkageError
        | StackOverflowError e) {
      source = null; // it only helps, and must not hide the failure
    }
  }

  private @Nullable LambdaSite findSite() throws ClassNotFoundException {
    SerializedLambda form =
        condition instanceof Serializable own ? Types.serializedForm(own) : null;
    if (form != null) {
      return LambdaSite.ofBody(
          Class.forName(
              form.getCapturingClass().replace('/', '.'),
              false,
              condition.getClass().getClassLoader()),
          form.getImplClass(),
          form.getImplMethodName());
    }
    CallSite call = callIsUnderWay ? CallSite.current() : null;
    return call == null
            || !condition.getClass().getName().startsWith(call.type().getName() + "$$Lambda")
        ? null
        : LambdaSite.ofArgument(call);
  }
}
