package dev.akin.expect;

import dev.akin.core.Condition;
import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.source.ConditionText;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the checks that take a user's condition, and has their failures show its source and its
 * values.
 */
final class Conditions {
  private Conditions() {}

  static void requireTrue(Call<Boolean> condition) {
    Boolean holds;
    try {
      holds = condition.call();
    } catch (Throwable error) {
      throw Failures.fromCaller(Errors.because("the condition", error));
    }
    if (holds == null || !holds) {
      ConditionText text = new ConditionText(condition);
      List<Map.Entry<String, String>> values = text.values();
      Failures.fail(
          Words.facts(
              Objects.requireNonNullElse(text.source(), "the condition")
                  + " is "
                  + holds
                  + (values.isEmpty() ? "" : ":"),
              values));
    }
  }

  /** Runs the matcher that a function makes of the words for a condition. */
  static Subject verify(
      Subject subject, Object condition, Function<Supplier<@Nullable String>, Matcher<?>> matcher) {
    ConditionText text = new ConditionText(condition);
    try {
      return subject.verify(matcher.apply(text::clause));
    } catch (AssertionError error) {
      List<Map.Entry<String, String>> values = text.values();
      throw Failures.endingWith(
          error, values.isEmpty() ? "" : Words.facts("\nin the condition:", values));
    } finally {
      text.callEnded();
    }
  }

  /** A filter is described by a later check, so its values stand beside its source. */
  static <E> Matcher<E> asFilter(Condition<? super E> condition) {
    ConditionText text = new ConditionText(Objects.requireNonNull(condition, "condition"));
    text.callEnded();
    return Checks.satisfying(
        condition,
        () ->
            text.clause() == null
                ? null
                : text.clause()
                    + text.values().stream()
                        .map(value -> ", with " + value.getKey() + ": " + value.getValue())
                        .collect(Collectors.joining()));
  }
}
