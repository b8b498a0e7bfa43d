package dev.akin.internal.checks.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.core.TimeMatcher;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.scalar.Moment;
import dev.akin.internal.scalar.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Matches java.time values, Dates and Calendars by a rule. */
public final class TimeCheck extends ScalarCheck<Object> implements TimeMatcher {
  private final TimeRule rule;
  private final @Nullable ZoneId zone;

  public TimeCheck(TimeRule rule) {
    this(rule, null);
  }

  private TimeCheck(TimeRule rule, @Nullable ZoneId zone) {
    rule.validate(zone);
    this.rule = rule;
    this.zone = zone;
  }

  @Override
  public TimeMatcher inZone(ZoneId newZone) {
    return new TimeCheck(rule, requireNonNull(newZone, "zone"));
  }

  private @Nullable Object timeOf(@Nullable Object actual) {
    if (actual instanceof Instant) {
      return actual;
    } else if (actual instanceof Duration) {
      return rule.isAboutDurations() ? actual : null;
    }
    Object modern = actual == null ? null : Times.modern(actual);
    return (modern == null || Moment.of(modern) == null) ? null : modern;
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    Object time = timeOf(actual);
    return time != null && rule.accepts(time, zone);
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    Object time = timeOf(actual);
    return time == null ? "a time" : rule.appliesTo(time) ? null : "another sort of time";
  }

  @Override
  protected @Nullable Object fromJson(@Nullable Object value) {
    return value instanceof String text ? requireNonNullElse(IsoTimes.parse(text), text) : value;
  }

  @Override
  protected String note(@Nullable Object actual) {
    Object time = timeOf(actual);
    if (time != null) {
      return rule.note(time, zone);
    }
    return DifferenceNote.notA("a time", actual)
        + (actual instanceof CharSequence ? "; parse it first" : "");
  }

  @Override
  public void describe(ValuePrinter out) {
    rule.describe(out.text(rule.isAboutDurations() ? "a duration " : "a time "));
    out.text(zone == null ? "" : " (in " + zone + ")");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {rule, zone};
  }
}
