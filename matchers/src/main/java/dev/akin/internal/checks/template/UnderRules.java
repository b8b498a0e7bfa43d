package dev.akin.internal.checks.template;

import dev.akin.core.Template;
import dev.akin.internal.checks.StandsForAValue;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A plain expected value, compared by the template that a team's rules have made of it. Unlike that
 * template, it is still a substring to text, an array to varargs, and can be a near miss.
 */
public final class UnderRules extends Check<Object> implements OffersIndexKeys, StandsForAValue {
  private final Object value;
  private final Check<?> template;

  private UnderRules(Object value, Check<?> template) {
    this.value = value;
    this.template = template;
  }

  /** A matcher and null stay as they are, and so does an entry's key. */
  public static @Nullable Object of(
      @Nullable Object value, Set<Relaxation> relaxations, UnaryOperator<Template<Object>> rules) {
    if (value instanceof Map.Entry<?, ?> entry && Shape.of(value).members().length == 2) {
      return new AbstractMap.SimpleImmutableEntry<>(
          entry.getKey(), of(entry.getValue(), relaxations, rules));
    }
    return value == null || Shape.of(value).isMatcher()
        ? value
        : new UnderRules(
            value,
            Check.of(
                Objects.requireNonNull(
                    rules.apply(Like.relaxed(value, relaxations)), "the rules returned null")));
  }

  @Override
  public Object value() {
    return value;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    int mark = report.count();
    if (template.run(actual, report)) {
      return true;
    } else if (report.isProbe() && report.isOrdinaryFrom(mark)) {
      Report plain = report.branch();
      Walk.test(value, actual, plain);
      report.notApplicableFrom(mark, plain.whyNotApplicable());
    }
    return false;
  }

  @Override
  public void offer(IndexKeys keys) {
    keys.here(template, Options.STRICT);
  }

  @Override
  public void describe(ValuePrinter out) {
    template.describe(out);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {value, template};
  }
}
