package dev.akin.internal.checks.objects;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches a map that has an entry whose key and value are both as expected. */
public final class MapWith extends Check<Object> implements Searching {
  private final @Nullable Object key;
  private final @Nullable Object value;

  public MapWith(@Nullable Object key, @Nullable Object value) {
    this.key = key;
    this.value = value;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (!(StandIns.toRead(actual) instanceof Map<?, ?> map)) {
      return report.rejectType(this, actual, "a Map");
    }
    Report nearest = null;
    Object found = null;
    int keys = 0;
    int mark = report.count();
    Alternatives keyTries = new Alternatives(report);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (keyTries.ended(hasKey(entry, keyTries.next()))) {
        nearest = keys++ == 0 ? report.branch() : nearest;
        found = entry.getValue();
        if (Walk.testPart(
            new Step.Key(entry.getKey()),
            value,
            entry.getValue(),
            keys == 1 ? requireNonNull(nearest) : report.quiet())) {
          return true;
        }
      }
    }
    if (keys == 1) {
      return report.addAll(requireNonNull(nearest).outcome())
          || (report.isProbe()
              && isAmong(found)
              && report.notApplicableFrom(mark, amongSeveral(actual)));
    }
    boolean noKey = keys == 0;
    return report.reject(this, actual, () -> noKey ? "no such key" + nearKey(map) : "")
        || report.notApplicableFrom(
            mark, noKey && report.isProbe() ? whyNoKey(map, keyTries) : null);
  }

  /** A key that nearly matches is no near miss where its value does not match either. */
  private boolean hasKey(Map.Entry<?, ?> entry, Report attempt) {
    if (Walk.test(key, entry.getKey(), attempt)) {
      return true;
    }
    NotApplicable why = attempt.whyNotApplicable();
    return why != null
        && why.cause() == NotApplicable.Cause.NEAR_MISS
        && !surelyFits(entry.getValue())
        && attempt.notApplicableFrom(0, null);
  }

  private @Nullable NotApplicable whyNoKey(Map<?, ?> map, Alternatives keyTries) {
    NotApplicable why = keyTries.whyNotApplicable();
    NotApplicable own = why == null ? NearMisses.inContainer(key, map) : null;
    return own != null && map.values().stream().anyMatch(this::surelyFits) ? own : why;
  }

  /** Whether a plain expected value is one of several that its key has. */
  private boolean isAmong(@Nullable Object several) {
    return several instanceof Collection<?> values
        && !Shape.of(value).isMatcher()
        && StandIns.ifUnloaded(several) == null
        && values.stream().anyMatch(this::surelyFits);
  }

  /** A multimap has no other sort of value, so there the check could not have held. */
  private static NotApplicable amongSeveral(@Nullable Object map) {
    return NotApplicable.of(
        map instanceof Map ? NotApplicable.Cause.NEAR_MISS : NotApplicable.Cause.NEAR_HIT,
        "the key has several values, and this is one of them; expect someItem(x) as the value");
  }

  private boolean surelyFits(@Nullable Object found) {
    try {
      return (found == null || StandIns.ifUnloaded(found) == null)
          && Walk.test(value, found, Report.QUIET);
    } catch (CheckException e) {
      return false;
    }
  }

  private String nearKey(Map<?, ?> map) {
    String slip =
        key instanceof String name ? Spelling.nearest(name, map.keySet(), name.length() / 5) : null;
    return slip != null
        ? "; did you mean " + ValuePrinter.of(slip) + "?"
        : map.keySet().stream()
            .limit(100)
            .filter(other -> DifferenceNote.differInTypeAlone(key, other))
            .findFirst()
            .map(
                other ->
                    "; the "
                        + ValuePrinter.of(other)
                        + " there is "
                        + DifferenceNote.of(key, other).note())
            .orElse("");
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    return !(StandIns.toRead(actual) instanceof Map<?, ?> map)
        ? ""
        : map.entrySet().stream()
            .filter(
                entry ->
                    Walk.test(key, entry.getKey(), quiet)
                        && Walk.test(value, entry.getValue(), quiet))
            .findFirst()
            .map(
                entry ->
                    Searching.hitAt(
                        MemberPath.ROOT.then(new Step.Key(entry.getKey())),
                        value,
                        entry.getValue(),
                        quiet))
            .orElse("");
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a map with {").value(key).text(": ").value(value).text("}");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {key, value};
  }
}
