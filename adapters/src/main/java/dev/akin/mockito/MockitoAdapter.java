package dev.akin.mockito;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.setup.Dependency;
import dev.akin.internal.setup.SameVersion;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.mockito.ArgumentMatcher;

/** Lets a matcher stand for an argument of a Mockito mock. It needs mockito-core in your build. */
public final class MockitoAdapter {
  static {
    SameVersion.require();
  }

  private MockitoAdapter() {}

  /**
   * Stands for an argument in {@code when} or {@code verify}, a primitive one too: {@code
   * verify(mailer).send(matching(receipt))}.
   *
   * @param reified leave it out; through it the compiler tells the parameter's type
   */
  @SafeVarargs
  @SuppressWarnings({
    "varargs",
    "unchecked",
    "NullAway"
  }) // the zero of T is a T; Mockito ignores the placeholder
  public static <T extends @Nullable Object> T matching(Matcher<? super T> matcher, T... reified) {
    Dependency.MOCKITO.require("matching");
    if (requireNonNull(reified, "reified").length > 0) {
      throw new IllegalArgumentException(
          "matching takes one matcher; join several with allOf or anyOf");
    }
    Class<?> type = reified.getClass().getComponentType();
    AkinArgumentMatcher.register(matcher, type);
    Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
    return primitive.isPrimitive() && primitive != void.class
        ? (T) java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(primitive, 1), 0)
        : null;
  }

  /** Returns a matcher for {@code argThat} and all else that takes Mockito's. */
  public static <T extends @Nullable Object> ArgumentMatcher<T> asMockito(
      Matcher<? super T> matcher) {
    Dependency.MOCKITO.require("asMockito");
    return AkinArgumentMatcher.of(matcher);
  }
}
