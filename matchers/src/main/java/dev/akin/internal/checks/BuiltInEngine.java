package dev.akin.internal.checks;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.checks.logic.AllOf;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.checks.logic.Redescribed;
import dev.akin.internal.link.Engine;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Message;
import dev.akin.internal.result.Outcome;
import org.jspecify.annotations.Nullable;

/** Serves the core's static and default methods. */
public final class BuiltInEngine implements Engine<Matcher<?>, Result> {
  @Override
  public String print(@Nullable Object value) {
    return Line.of(value);
  }

  @Override
  public Result pass() {
    return Outcome.PASS;
  }

  @Override
  public Result fail(String expected, @Nullable Object actual) {
    return Outcome.of(Finding.of(() -> new Facts(expected, Line.of(actual), "")));
  }

  @Override
  public Matcher<?> and(Matcher<?> first, Matcher<?> second) {
    return AllOf.joining(first, second);
  }

  @Override
  public Matcher<?> or(Matcher<?> first, Matcher<?> second) {
    return AnyOf.joining(first, second);
  }

  @Override
  public Matcher<?> negate(Matcher<?> matcher) {
    return new Not(matcher);
  }

  @Override
  public Matcher<?> describedAs(Matcher<?> matcher, String description) {
    return new Redescribed(matcher, description);
  }

  @Override
  public void require(Matcher<?> matcher, String name, @Nullable Object value) {
    Outcome outcome = Check.of(matcher).check(value);
    if (!outcome.passed()) {
      throw new IllegalArgumentException(Message.of(name, outcome));
    }
  }
}
