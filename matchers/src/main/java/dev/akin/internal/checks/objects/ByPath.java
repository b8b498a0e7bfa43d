package dev.akin.internal.checks.objects;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.lookup.PossiblePaths;
import dev.akin.internal.matcher.Absence;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.KotlinCode;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects what a path leads to: with {@code [*]} in it, any number of places.
 *
 * @param steps the path
 * @param names what a name means on an object
 */
public record ByPath(List<Step> steps, PathFollower.Names names) implements Selector {
  public static ByPath of(String path) {
    return new ByPath(MemberPath.parse(path).steps(), PathFollower.Names.GETTERS_FIRST);
  }

  /** A path into maps and lists, in which a text has no length and a list no size. */
  public static ByPath inData(String path) {
    return new ByPath(MemberPath.parse(path).steps(), PathFollower.Names.KEYS_ONLY);
  }

  @Override
  public @Nullable MemberPath pathOfAll() {
    return selectsMany() ? MemberPath.of(steps) : null;
  }

  public boolean selectsMany() {
    return steps.contains(new Step.Every()) || Step.anyDepthIn(steps);
  }

  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    List<Located> places = List.of(new Located(MemberPath.ROOT, actual));
    boolean holds = true;
    int mark = report.count();
    int fixed = Step.anyDepthIn(steps) ? steps.indexOf(new Step.AnyDepth()) : steps.size();
    for (int i = 0; i < fixed; i++) {
      List<Located> next = new ArrayList<>();
      for (Located place : places) {
        Finding missing;
        try {
          missing =
              follow(
                  new Located(place.path(), PathFollower.unwrap(place.value())),
                  i,
                  wanted,
                  next,
                  report);
        } catch (CheckException e) {
          throw Undecided.under(place.path().then(steps.get(i)), e);
        }
        if (missing != null) {
          holds = report.add(missing);
          if (!report.wantsMore() && !(report.isProbe() && Having.asksIfThere(wanted))) {
            return false;
          }
        }
      }
      places = next;
    }
    if (fixed < steps.size() && holds) {
      List<Located> starts = places;
      List<Step> search = steps.subList(fixed, steps.size());
      places = PathFollower.search(starts, search);
      if (places.isEmpty()) {
        return reachesNothing(starts, search, wanted, report);
      } else if (Having.asksIfThere(wanted)) {
        return true;
      }
    }
    if (!holds && !places.isEmpty() && Having.asksIfThere(wanted) && report.isProbe()) {
      return report.notApplicableFrom(
          mark,
          NotApplicable.of(
              NotApplicable.Cause.NEAR_HIT,
              "negated, [*] means \"not all\", and "
                  + places.get(0).path().abbreviated()
                  + " is there; for \"none\", write noItem(objectWith(name, anything()))"));
    }
    boolean someApplied = false;
    for (int i = 0; i < places.size() && (holds || report.wantsMore()); i++) {
      boolean fits =
          sink.test(
              report.dialect().keepsClasses()
                  ? places.get(i)
                  : new Located(places.get(i).path().byNames(), places.get(i).value()));
      someApplied |= fits;
      holds &= fits;
    }
    return holds
        || (selectsMany()
            && (someApplied || !report.wantsMore())
            && report.notApplicableFrom(mark, null));
  }

  /**
   * That is no mismatch where absence is expected, or where a null or an empty container is in the
   * way.
   */
  private boolean reachesNothing(
      List<Located> starts, List<Step> search, Described wanted, Report report) {
    for (Located start : starts) {
      Object value = PathFollower.unwrap(start.value());
      if (start.path().isRoot() && Shape.of(StandIns.of(value)).kind().isLeaf()) {
        return report.rejectType(wanted, value, "an object");
      }
    }
    boolean inTheWay =
        !Having.asksIfThere(wanted)
            && (starts.isEmpty()
                || starts.stream()
                    .anyMatch(start -> PossiblePaths.couldReach(start.value(), search)));
    return inTheWay
        || Check.acceptsAbsence(Having.expectedBy(wanted))
        || report.add(
            Finding.of(
                Finding.Side.EXPECTED,
                () ->
                    new Facts(
                        ValuePrinter.of(wanted),
                        "missing",
                        "the path " + MemberPath.of(steps).abbreviated() + " reaches nothing")));
  }

  /** Adds the places that one step leads to, or returns why it leads nowhere. */
  private @Nullable Finding follow(
      Located place, int at, Described wanted, List<Located> into, Report report) {
    Step step = steps.get(at);
    List<Located> parts = PathFollower.step(place, step, names);
    for (Located part : parts) {
      into.add(
          at < steps.size() - 1
              ? part
              : new Located(
                  part.path(),
                  KotlinCode.asDeclared(
                      Objects.requireNonNull(place.value()),
                      step.word(),
                      part.value(),
                      Having.expectedBy(wanted))));
    }
    if (!parts.isEmpty()) {
      return null;
    }
    // Only the last step may be absent: with its holder missing, there is nothing to say that of.
    Object expected = at == steps.size() - 1 ? Having.expectedBy(wanted) : null;
    Object owner = place.value();
    String word = step.word();
    if (StandIns.toRead(owner) instanceof Map<?, ?> map) {
      return step instanceof Step.Every
          ? null
          : lacking(place, step, map, expected, wanted, report);
    } else if (owner != null && word != null && names != PathFollower.Names.KEYS_ONLY) {
      return lacking(place, step, owner, expected, wanted, report);
    }
    List<?> items = Items.ofContainer(owner);
    boolean tooShort = items != null && Items.isOrdered(owner);
    if ((items != null && step instanceof Step.Every)
        || (tooShort && word == null && Check.acceptsAbsence(expected))
        || (owner == null && at > 0 && Step.anyDepthIn(steps))) {
      return null;
    }
    String why =
        "it has no "
            + MemberPath.ROOT.then(step)
            + (items != null && tooShort ? ": length " + items.size() : "");
    // A list that is too short, and a null on the way, are ordinary reasons for a part to be
    // absent.
    boolean ordinary = owner == null ? !place.path().isRoot() : (tooShort && word == null);
    // The way to the owner is the place of the finding, so only the rest is still expected.
    Described rest =
        at == 0
            ? wanted
            : out ->
                new ByPath(steps.subList(at, steps.size()), names)
                    .describe(
                        out,
                        wanted instanceof Having ? Having.expectedBy(wanted) : Presence.ANYTHING);
    return Finding.of(() -> new Facts(ValuePrinter.of(rest), ValuePrinter.of(owner), why))
        .under(place.path())
        .withNotApplicable(
            ordinary
                ? null
                : NotApplicable.otherKind(
                    word == null ? "an array or a List" : "an object", owner));
  }

  private static @Nullable Finding lacking(
      Located place,
      Step step,
      Object owner,
      @Nullable Object expected,
      Described wanted,
      Report report) {
    Finding finding =
        Absence.judge(
            expected,
            wanted,
            owner,
            step.word(),
            () -> NotApplicable.lacking(owner, step.word(), Having.asksIfThere(wanted)),
            report);
    return finding == null ? null : finding.under(place.path().then(step));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    out.text("a value with {" + MemberPath.of(steps).abbreviated() + ": ")
        .value(expected)
        .text("}");
  }
}
