package dev.akin.mockito;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.Words;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mockito.ArgumentMatcher;
import org.mockito.ArgumentMatchers;

/** One of our matchers as one of Mockito's, which prints it when a verification fails. */
final class AkinArgumentMatcher<T> implements ArgumentMatcher<T> {
  private final Matcher<?> matcher;
  private final Class<?> type;
  private volatile boolean standsForVarargs;
  private final SeenArguments seen = new SeenArguments();

  private AkinArgumentMatcher(Matcher<?> matcher, Class<?> type) {
    this.matcher = requireNonNull(matcher, "matcher");
    this.type = type;
  }

  /**
   * Typed as Mockito's, so that verifying the caller loads no class of a Mockito that may be
   * absent.
   */
  static <T> ArgumentMatcher<T> of(Matcher<?> matcher) {
    return new AkinArgumentMatcher<>(matcher, Void.class);
  }

  static void register(Matcher<?> matcher, Class<?> type) {
    Object unused = ArgumentMatchers.argThat(new AkinArgumentMatcher<>(matcher, type));
  }

  @Override
  public boolean matches(@Nullable T argument) {
    boolean holds =
        seen.judge(
            matcher,
            argument,
            argument != null
                && argument.getClass() == type
                && Modifier.isFinal(type.getModifiers()));
    // As in a mock function, a lone matcher on one item may mean the array or the item.
    return (standsForVarargs
            && argument != null
            && argument.getClass().isArray()
            && Array.getLength(argument) == 1)
        ? Calls.withArguments(List.of(matcher))
            .matches(Calls.arguments(new Object[] {argument}, true))
        : holds;
  }

  /** An array type tells Mockito to pass varargs whole. It asks only where the method has them. */
  @Override
  public Class<?> type() {
    standsForVarargs = type.isArray();
    return type;
  }

  @Override
  public String toString() {
    return "<" + Words.visible(matcher.description()) + seen.words() + ">";
  }
}
