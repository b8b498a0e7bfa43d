package dev.akin.internal.checks.logic;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches what every one of some matchers does, stopping at the first that fails. */
public final class AllOf<T> extends Check<T> implements OffersIndexKeys {
  private final List<Check<?>> parts;

  private AllOf(List<Check<?>> parts) {
    this.parts = parts;
  }

  public static <T> AllOf<T> of(Matcher<?>[] matchers) {
    return new AllOf<>(Arguments.checks(matchers, "matchers"));
  }

  /** A chain of {@code and} stays flat, however long. */
  public static <T> AllOf<T> joining(Matcher<?> first, Matcher<?> second) {
    List<Check<?>> parts =
        new ArrayList<>(first instanceof AllOf<?> all ? all.parts : List.of(Check.of(first)));
    parts.add(Check.of(second));
    return new AllOf<>(parts);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (parts.isEmpty()) {
      report.warn(
          this,
          NotApplicable.of(
              NotApplicable.Cause.IMPOSSIBLE,
              "allOf was given no matchers; to accept every value, write anything()"));
    }
    for (Check<?> part : parts) {
      if (!part.run(actual, report)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void offer(IndexKeys keys) {
    parts.forEach(part -> keys.here(part, Options.STRICT));
  }

  @Override
  public boolean acceptsAbsence() {
    return !parts.isEmpty() && parts.stream().allMatch(part -> part.acceptsAbsence());
  }

  @Override
  public boolean isCompound() {
    return parts.size() > 1;
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.joined(out.text(parts.isEmpty() ? "anything" : ""), parts, " and ");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {parts};
  }
}
