package dev.akin.internal.checks.objects;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.core.Template;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.equality.Anchored;
import dev.akin.internal.equality.Anchors;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Coverage;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Doubt;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches what is deeply equal to a sample, but for the template's options. */
public final class Like<T> extends Check<T> implements Template<T>, Anchored {
  private final Object sample;
  private final List<PathRule> paths;
  private final List<TypeRule> types;
  private final boolean ignoresOrder;

  /** By field, the checks on a getter's result, which may be of another type than the field. */
  private final Map<String, Having<?>> getters;

  private final transient Options options;

  public Like(Object sample) {
    this(requireNonNull(sample, "sample"), List.of(), List.of(), false, Map.of());
  }

  private Like(
      Object sample,
      List<PathRule> paths,
      List<TypeRule> types,
      boolean ignoresOrder,
      Map<String, Having<?>> getters) {
    this.sample = sample;
    this.paths = paths;
    this.types = types;
    this.ignoresOrder = ignoresOrder;
    this.getters = getters;
    this.options = Options.of(ignoresOrder ? Set.of(Relaxation.ORDER) : Set.of(), types, paths);
  }

  @Override
  public <V extends @Nullable Object> Template<T> with(
      Getter<T, V> getter, Matcher<? super V> matcher) {
    ByGetter selector = new ByGetter(getter);
    if (selector.member() == null) {
      throw new IllegalArgumentException(
          "with cannot tell which field this getter means; in Java, use a method reference such as Order::id, and else the path, as in with(\"id\", matcher)");
    }
    String member = SamplePaths.fieldFor(sample, selector.member());
    Like<T> ignored =
        plus(new PathRule(List.of(new Step.Name(member)), PathRule.Action.IGNORE, null));

    Map<String, Having<?>> more = new LinkedHashMap<>(ignored.getters);
    more.put(member, new Having<>(selector, requireNonNull(matcher, "matcher")));
    return new Like<>(sample, ignored.paths, types, ignoresOrder, more);
  }

  @Override
  public Template<T> with(String path, @Nullable Object expected) {
    return plus(rule(path, PathRule.Action.REPLACE, expected));
  }

  @Override
  public Template<T> ignoring(String... ignored) {
    return plusAll(ignored, PathRule.Action.IGNORE);
  }

  @Override
  public Template<T> comparing(String... compared) {
    Arguments.require(
        requireNonNull(compared, "paths").length > 0,
        "comparing needs a path, or nothing would be compared");
    return plusAll(compared, PathRule.Action.COMPARE);
  }

  @Override
  public <V> Template<T> withType(Class<V> type, Matcher<? super V> matcher) {
    return plusTypes(
        Stream.of(
            new TypeRule(
                Classes.boxed(requireNonNull(type, "type")), requireNonNull(matcher, "matcher"))));
  }

  @Override
  public Template<T> usingEquals(Class<?>... judged) {
    return plusTypes(
        Arrays.stream(requireNonNull(judged, "types"))
            .map(
                type ->
                    new TypeRule(Classes.boxed(requireNonNull(type, "types holds a null")), null)));
  }

  @Override
  public Template<T> ignoringOrder() {
    return new Like<>(sample, paths, types, true, getters);
  }

  private PathRule rule(String path, PathRule.Action action, @Nullable Object expected) {
    PathRule rule = new PathRule(MemberPath.parse(path).steps(), action, expected);
    Object base = sample;
    int skipped = 0;
    for (PathRule earlier : paths) {
      int depth = earlier.steps().size();
      boolean above =
          depth < rule.steps().size()
              && IntStream.range(0, depth)
                  .allMatch(
                      i ->
                          earlier.steps().get(i).equals(rule.steps().get(i))
                              || earlier.steps().get(i).selects(rule.steps().get(i)));
      if (above
          && earlier.action() == PathRule.Action.REPLACE
          && !Shape.of(earlier.expected()).isMatcher()) {
        base = earlier.expected(); // below a plain replacement, that is the sample
        skipped = depth;
      }
    }
    return new PathRule(SamplePaths.require(base, rule, skipped), action, expected);
  }

  private Like<T> plusAll(String[] more, PathRule.Action action) {
    Like<T> template = this;
    for (String path : requireNonNull(more, "paths")) {
      template = template.plus(rule(path, action, null));
    }
    return template;
  }

  private Like<T> plus(PathRule rule) {
    Map<String, Having<?>> kept = new LinkedHashMap<>(getters);
    if (rule.steps().size() == 1 && rule.action() != PathRule.Action.COMPARE) {
      kept.keySet().removeIf(member -> rule.steps().get(0).selects(new Step.Name(member)));
    }
    return new Like<>(
        sample, Stream.concat(paths.stream(), Stream.of(rule)).toList(), types, ignoresOrder, kept);
  }

  private Like<T> plusTypes(Stream<TypeRule> more) {
    return new Like<>(
        sample, paths, Stream.concat(types.stream(), more).toList(), ignoresOrder, getters);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    boolean holds = Walk.test(sample, actual, options, report);
    for (Having<?> getter : getters.values()) {
      // A value of another type has been reported already.
      if (holds || (report.wantsMore() && !getter.misfits(actual))) {
        holds &= getter.run(actual, report);
      }
    }
    if (holds
        && report.listens()
        && getters.isEmpty()
        && options.hasRules()
        && !Coverage.checksSomething(sample, options)) {
      report.warn(
          this,
          Doubt.of(
              Doubt.Cause.IMPOSSIBLE,
              "its options leave nothing to check; compare some member, or check only the type with a(type)"));
    }
    return holds;
  }

  @Override
  public void offer(Anchors anchors) {
    anchors.here(sample, options);
    getters.values().forEach(getter -> anchors.here(getter, Options.STRICT));
  }

  @Override
  public void describe(Line out) {
    List<Described> options = new ArrayList<>();
    getters
        .values()
        .forEach(getter -> options.add(line -> getter.describeMember(line.text("with "))));
    for (PathRule rule : paths) {
      String path = MemberPath.of(rule.steps()).abbreviated();
      if (rule.action() == PathRule.Action.REPLACE) {
        options.add(line -> line.text("with " + path + ": ").value(rule.expected()));
      } else if (!getters.containsKey(path)) {
        options.add(
            line ->
                line.text(
                    (rule.action() == PathRule.Action.IGNORE ? "ignoring " : "comparing ") + path));
      }
    }
    for (TypeRule rule : types) {
      String name = Classes.name(rule.type());
      options.add(
          rule.matcher() == null
              ? line -> line.text("using " + name + ".equals")
              : line -> line.text("with each " + name + ": ").value(rule.matcher()));
    }
    if (ignoresOrder) {
      options.add(line -> line.text("in any order"));
    }
    out.text("a value like " + Line.of(sample, 200));
    if (!options.isEmpty()) {
      out.text(" (").values(options, "; ").text(")");
    }
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {sample, paths, types, ignoresOrder, getters};
  }
}
