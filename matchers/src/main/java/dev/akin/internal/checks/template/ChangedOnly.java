package dev.akin.internal.checks.template;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Source;
import dev.akin.internal.copy.DetachedCopy;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.index.Fingerprints;
import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches a state that has changed at some paths, to what is expected there, and nowhere else. */
public final class ChangedOnly extends Check<Object> {
  private final @Nullable Object before;
  private final Map<String, ?> changes;
  private final @Nullable Source source;

  /** A hash of the copy, which would show if it still shared a part that the call changes. */
  private final transient long checksum;

  private ChangedOnly(@Nullable Object before, Map<String, ?> changes, @Nullable Source source) {
    this.before = before;
    this.changes = changes;
    this.source = source;
    this.checksum = checksumOf(before);
  }

  private static long checksumOf(@Nullable Object copy) {
    return Objects.requireNonNull(
        Fingerprints.ofEach(Collections.singletonList(copy), Options.LITERAL))[0];
  }

  /**
   * Copies the state as it is now.
   *
   * @param source what reads the state, if it is a document
   */
  public static ChangedOnly since(
      @Nullable Object state, Map<String, ?> changes, @Nullable Source source) {
    Map<String, @Nullable Object> sorted = new TreeMap<>();
    changes.forEach(
        (path, expected) -> {
          MemberPath.parse(path);
          sorted.put(path, expected);
        });
    if (state instanceof Path || state instanceof File) {
      throw new CheckException(
          "a path stays the same whatever happens on the disk; have the state give the content, as Files.readString does");
    }
    Object copy = source == null ? DetachedCopy.of(state) : read(state, source);
    if (source == null && !Walk.testAsGiven(copy, state, Options.LITERAL, Report.QUIET)) {
      throw new CheckException(
          "the state does not equal its own copy; have it give only plain parts, as in a record or a map of them");
    }
    return new ChangedOnly(copy, sorted, source);
  }

  private static @Nullable Object read(@Nullable Object document, Source source) {
    List<@Nullable Object> tree = new ArrayList<>(1);
    Report report = Report.full();
    if (!source.read(
        document, out -> out.text(source.noun()), report, (parsed, inner) -> tree.add(parsed))) {
      throw new CheckException(
          "a path can name a place in text only if that is "
              + source.noun()
              + ": "
              + report.outcome().findings().get(0).note());
    }
    return tree.get(0);
  }

  @Override
  protected boolean test(@Nullable Object after, Report report) {
    if (checksumOf(before) != checksum) {
      throw new CheckException(
          "the call has changed a part of the state that could not be copied, such as an error; have the state give only plain parts of it");
    }
    return source == null
        ? compare(after, report)
        : source.read(after, this, report, this::compare);
  }

  private boolean compare(@Nullable Object after, Report report) {
    boolean holds = true;
    for (Map.Entry<String, ?> change : changes.entrySet()) {
      MemberPath path = MemberPath.parse(change.getKey());
      ByPath place = follower(path.steps());
      holds &=
          new Having<>(place, change.getValue()).run(after, report)
              && (hasChanged(path, after, report)
                  || report.add(unchanged(path, after).under(path)));
    }
    int mark = report.count();
    boolean restHolds = Walk.testAsGiven(before, after, exempting(path -> true), report);
    report.note(
        mark,
        () ->
            changes.isEmpty()
                ? "nothing was to change"
                : "only "
                    + Escapes.cut(String.join(", ", changes.keySet()), 200)
                    + " may change"
                    + (changes.keySet().stream().anyMatch(path -> path.matches(".*\\[\\d+]"))
                        ? "; for a list that grows or shrinks, name the whole list"
                        : ""));
    return holds && restHolds;
  }

  private ByPath follower(List<Step> steps) {
    return new ByPath(
        steps, source == null ? PathFollower.Names.FIELDS_FIRST : PathFollower.Names.KEYS_ONLY);
  }

  private List<@Nullable Object> partsAt(List<Step> steps, @Nullable Object state) {
    List<@Nullable Object> parts = new ArrayList<>();
    follower(steps).select(state, this, Report.QUIET, part -> parts.add(part.value()));
    return parts;
  }

  private boolean hasChanged(MemberPath path, @Nullable Object after, Report report) {
    List<Step> steps = path.steps();
    if (Walk.testAsGiven(
        before,
        after,
        options(List.of(new PathRule(steps, PathRule.Action.COMPARE, null))),
        report.quiet())) {
      return partsAt(steps, before).size() != partsAt(steps, after).size();
    }
    // What differs may be only another path's change, seen through a reference back to an owner.
    return !refersBack(steps, after)
        || !Walk.testAsGiven(
            before, after, exempting(other -> !overlap(steps, other)), report.quiet());
  }

  private boolean refersBack(List<Step> steps, @Nullable Object after) {
    List<@Nullable Object> parts = partsAt(steps, after);
    Set<Object> owners = Collections.newSetFromMap(new IdentityHashMap<>());
    IntStream.range(0, steps.size())
        .forEach(
            count ->
                partsAt(steps.subList(0, count), after)
                    .forEach(owner -> owners.add(StandIns.of(owner))));
    for (Located below : new Located(MemberPath.ROOT, parts).andDescendants()) {
      if (!Shape.of(below.value()).kind().isLeaf() && owners.contains(StandIns.of(below.value()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean overlap(List<Step> one, List<Step> other) {
    return Step.anyDepthIn(one)
        || Step.anyDepthIn(other)
        || IntStream.range(0, Math.min(one.size(), other.size()))
            .allMatch(i -> one.get(i).selects(other.get(i)) || other.get(i).selects(one.get(i)));
  }

  /** A key that a path names may come or go. Those that {@code [*]} stands for must stay. */
  private Options exempting(Predicate<List<Step>> chosen) {
    return options(
        changes.keySet().stream()
            .map(path -> MemberPath.parse(path).steps())
            .filter(chosen)
            .map(
                steps ->
                    !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Every
                        ? new PathRule(steps, PathRule.Action.REPLACE, Presence.ANYTHING)
                        : new PathRule(steps, PathRule.Action.IGNORE, null))
            .toList());
  }

  private static Options options(List<PathRule> rules) {
    return Options.of(Set.of(Relaxation.MATCHERS), List.of(), rules);
  }

  private Finding unchanged(MemberPath path, @Nullable Object after) {
    List<@Nullable Object> values = partsAt(path.steps(), after);
    return Finding.of(
        () ->
            new Facts(
                "a change",
                values.isEmpty()
                    ? "missing"
                    : ValuePrinter.of(
                        follower(path.steps()).selectsMany() ? values : values.get(0)),
                "as before the call"));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a state with just the changes ").value(changes);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {before, changes, source};
  }
}
