package dev.akin.internal.checks.template;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Source;
import dev.akin.internal.copy.DetachedCopy;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Matches a state that has changed at some paths, to what is expected there, and nowhere else. */
public final class ChangedOnly extends Check<Object> {
  private final @Nullable Object before;
  private final Map<String, ?> changes;
  private final @Nullable Source source;

  private ChangedOnly(@Nullable Object before, Map<String, ?> changes, @Nullable Source source) {
    this.before = before;
    this.changes = changes;
    this.source = source;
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
    return source == null
        ? compare(after, report)
        : source.read(after, this, report, this::compare);
  }

  private boolean compare(@Nullable Object after, Report report) {
    boolean holds = true;
    for (Map.Entry<String, ?> change : changes.entrySet()) {
      MemberPath path = MemberPath.parse(change.getKey());
      ByPath place =
          new ByPath(
              path.steps(),
              source == null ? PathFollower.Names.FIELDS_FIRST : PathFollower.Names.KEYS_ONLY);
      holds &=
          new Having<>(place, change.getValue()).run(after, report)
              && (hasChanged(path, after, report)
                  || report.add(unchanged(place, after).under(path)));
    }
    int mark = report.count();
    boolean restHolds =
        Walk.testAsGiven(
            before,
            after,
            options(
                PathRule.Action.IGNORE, changes.keySet().stream().map(MemberPath::parse).toList()),
            report);
    report.note(mark, () -> "it has changed, and is not among the paths given");
    return holds && restHolds;
  }

  private boolean hasChanged(MemberPath path, @Nullable Object after, Report report) {
    return !Walk.testAsGiven(
        before, after, options(PathRule.Action.COMPARE, List.of(path)), report.quiet());
  }

  private static Options options(PathRule.Action action, List<MemberPath> paths) {
    return Options.of(
        Set.of(Relaxation.MATCHERS),
        List.of(),
        paths.stream().map(path -> new PathRule(path.steps(), action, null)).toList());
  }

  private Finding unchanged(ByPath place, @Nullable Object after) {
    List<@Nullable Object> values = new ArrayList<>();
    place.select(after, this, Report.QUIET, part -> values.add(part.value()));
    return Finding.of(
        () ->
            new Facts(
                "a change",
                values.isEmpty()
                    ? "missing"
                    : ValuePrinter.of(place.selectsMany() ? values : values.get(0)),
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
