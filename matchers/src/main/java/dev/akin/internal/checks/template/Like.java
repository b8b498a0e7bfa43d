package dev.akin.internal.checks.template;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.core.Template;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.objects.ByGetter;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Source;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Coverage;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.options.Tolerance;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Matches what is deeply equal to a sample, but for the template's options. */
public final class Like<T> extends Check<T> implements Template<T>, OffersIndexKeys {
  private static final Set<Relaxation> CLASSES = Set.of(Relaxation.KINDS, Relaxation.LEAF_CLASSES);

  private final Object sample;
  private final @Nullable Source source;
  private final TemplateRules rules;

  /**
   * Made on first use, since most templates are only a step on the way to another. A race is
   * harmless.
   */
  private transient @Nullable Options options;

  public Like(Object sample) {
    this(requireNonNull(sample, "sample"), null, TemplateRules.NONE);
  }

  /** A template for what a source reads, in which classes play no part. */
  public Like(Object sample, Source source) {
    this(sample, source, TemplateRules.NONE);
  }

  private Like(Object sample, @Nullable Source source, TemplateRules rules) {
    this.sample = sample;
    this.source = source;
    this.rules = rules;
  }

  private Options options() {
    Options known = options;
    if (known == null) {
      known = Options.of(rules.relaxations(), rules.types(), rules.paths());
      options = known;
    }
    return known;
  }

  static Like<Object> relaxed(Object sample, Set<Relaxation> relaxations) {
    return new Like<>(sample, null, TemplateRules.NONE.relaxing(relaxations));
  }

  private <U> Like<U> under(TemplateRules changed) {
    return new Like<>(sample, source, changed);
  }

  @Override
  public <V extends @Nullable Object> Template<T> with(
      Getter<T, V> getter, Matcher<? super V> matcher) {
    String field = fieldOf(getter, "with(\"id\", matcher)");
    return under(
        rules
            .plus(ruleFor(field, PathRule.Action.IGNORE))
            .plusGetter(
                field, new Having<>(new ByGetter(getter), requireNonNull(matcher, "matcher"))));
  }

  @Override
  public Template<T> with(String path, @Nullable Object expected) {
    return under(rules.plus(rule(path, PathRule.Action.REPLACE, expected)));
  }

  @Override
  public Template<T> ignoring(String... paths) {
    return plusAll(requireNonNull(paths, "paths"), PathRule.Action.IGNORE);
  }

  @Override
  public Template<T> ignoring(Getter<T, ?> getter) {
    return under(rules.plus(ruleFor(fieldOf(getter, "ignoring(\"id\")"), PathRule.Action.IGNORE)));
  }

  @Override
  public Template<T> comparing(String... paths) {
    Arguments.require(
        requireNonNull(paths, "paths").length > 0,
        "comparing needs a path, or nothing would be compared");
    return plusAll(paths, PathRule.Action.COMPARE);
  }

  @Override
  public Template<T> comparing(Getter<T, ?> getter) {
    return under(
        rules.plus(ruleFor(fieldOf(getter, "comparing(\"id\")"), PathRule.Action.COMPARE)));
  }

  @Override
  public <V> Template<T> withType(Class<V> type, Matcher<? super V> matcher) {
    return under(
        rules.plus(
            new TypeRule(boxed(type), TypeRule.Action.MATCH, requireNonNull(matcher, "matcher"))));
  }

  @Override
  public <V> Template<T> withEach(
      Class<V> type, Function<? super V, ? extends Matcher<?>> matcher) {
    return under(
        rules.plus(
            new TypeRule(boxed(type), TypeRule.Action.DERIVE, requireNonNull(matcher, "matcher"))));
  }

  @Override
  public <V> Template<T> withEach(
      String path, Class<V> type, Function<? super V, ? extends Matcher<?>> matcher) {
    return under(
        rules.plus(
            rule(
                path,
                PathRule.Action.DERIVE,
                new TypeRule(
                    boxed(type), TypeRule.Action.DERIVE, requireNonNull(matcher, "matcher")))));
  }

  @Override
  public Template<T> usingEquals(Class<?>... types) {
    TemplateRules more = rules;
    for (Class<?> type : requireNonNull(types, "types")) {
      more =
          more.plus(
              new TypeRule(
                  Classes.boxed(requireNonNull(type, "types holds a null")),
                  TypeRule.Action.EQUALS,
                  null));
    }
    return under(more);
  }

  @Override
  public Template<T> withTolerance(Number delta) {
    return under(
        rules.plus(new TypeRule(Object.class, TypeRule.Action.TOLERATE, Tolerance.of(delta))));
  }

  @Override
  public Template<T> withTolerance(Duration delta) {
    return under(
        rules.plus(new TypeRule(Object.class, TypeRule.Action.TOLERATE, Tolerance.of(delta))));
  }

  @Override
  public Template<T> withIds(String path, String... more) {
    String[] paths = Arguments.joined(path, more);
    for (String each : paths) {
      List<Step> steps = MemberPath.parse(each).steps();
      Arguments.require(
          rules.paths().stream().noneMatch(rule -> rule.namesIds() && rule.steps().equals(steps)),
          each
              + " is in another call of withIds already; give all the paths of one space of ids in one call");
    }
    return plusAll(paths, PathRule.Action.DERIVE, rules.newIdSpace(Object.class));
  }

  @Override
  public Template<T> withIds(Class<?> type) {
    SamplePaths.requireAnId(sample, boxed(type));
    return under(rules.plus(rules.newIdSpace(boxed(type))));
  }

  @Override
  public Template<T> ignoringOrder() {
    return under(rules.relaxing(Set.of(Relaxation.ORDER)));
  }

  @Override
  public Template<T> ignoringOrder(String path, String... more) {
    return plusAll(Arguments.joined(path, more), PathRule.Action.ANY_ORDER);
  }

  @Override
  public Template<T> ignoringExtraItems() {
    return under(rules.relaxing(Set.of(Relaxation.EXTRA_ITEMS)));
  }

  @Override
  public Template<T> ignoringExtraItems(String path, String... more) {
    return plusAll(Arguments.joined(path, more), PathRule.Action.EXTRA_ITEMS);
  }

  @Override
  public Template<T> ignoringExtraMembers() {
    return under(rules.relaxing(Set.of(Relaxation.EXTRA_MEMBERS)));
  }

  @Override
  public Template<Object> ignoringClasses() {
    return under(rules.relaxing(CLASSES));
  }

  @Override
  public Template<T> ignoringNulls() {
    return under(rules.relaxing(Set.of(Relaxation.NULLS)));
  }

  private static Class<?> boxed(Class<?> type) {
    return Classes.boxed(requireNonNull(type, "type"));
  }

  private boolean takesAnyClass() {
    return source != null || rules.relaxations().contains(Relaxation.KINDS);
  }

  private String fieldOf(Getter<T, ?> getter, String example) {
    String member = new ByGetter(getter).member();
    if (member == null) {
      throw new IllegalArgumentException(
          "a template cannot tell which field this getter means; use a method or property reference such as Order::id, or else the path, as in "
              + example);
    }
    return SamplePaths.fieldFor(sample, member);
  }

  private static PathRule ruleFor(String field, PathRule.Action action) {
    return new PathRule(List.of(new Step.Name(field)), action, null);
  }

  private PathRule rule(String path, PathRule.Action action, @Nullable Object expected) {
    PathRule rule = new PathRule(MemberPath.parse(path).steps(), action, expected);
    // Below a plain replacement, that is the sample.
    PathRule above = rules.plainReplacementAround(rule);
    return new PathRule(
        SamplePaths.require(
            above == null ? sample : above.expected(),
            rule,
            above == null ? 0 : above.steps().size(),
            takesAnyClass()),
        action,
        expected);
  }

  private Like<T> plusAll(String[] paths, PathRule.Action action) {
    return plusAll(paths, action, null);
  }

  private Like<T> plusAll(String[] paths, PathRule.Action action, @Nullable Object expected) {
    TemplateRules more = rules;
    for (String path : paths) {
      more = more.plus(rule(path, action, expected));
    }
    return under(more);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return source == null
        ? compare(actual, report)
        : source.read(actual, this, report, this::compare);
  }

  /**
   * Relaxing the rules can make the search for pairs too deep or too long, even among values that
   * are plainly equal.
   */
  private boolean walk(@Nullable Object actual, Report report) {
    try {
      return Walk.testAsGiven(sample, actual, options(), report);
    } catch (CheckException undecided) {
      if (rules.onlyRelax() && areEqualAsTheyAre(actual, report)) {
        return true;
      }
      throw undecided;
    }
  }

  private boolean areEqualAsTheyAre(@Nullable Object actual, Report report) {
    try {
      return Walk.test(sample, actual, report.quiet());
    } catch (CheckException e) {
      return false;
    }
  }

  private boolean compare(@Nullable Object actual, Report report) {
    boolean holds = walk(actual, report);
    boolean byName = takesAnyClass() || !report.dialect().keepsClasses();
    for (Map.Entry<String, Having<?>> getter : rules.getters().entrySet()) {
      // A value of another type has been reported already.
      if (holds || (report.wantsMore() && (byName || !getter.getValue().misfits(actual)))) {
        holds &=
            (byName ? getter.getValue().byName(getter.getKey()) : getter.getValue())
                .run(actual, report);
      }
    }
    if (holds
        && report.listens()
        && rules.getters().isEmpty()
        && (options().hasRules() || options().ignoresNulls())
        && !Coverage.checksSomething(sample, options())) {
      report.warn(
          this,
          NotApplicable.of(
              NotApplicable.Cause.IMPOSSIBLE,
              "its options leave nothing to check; compare some member, or check only the type with a(type)"));
    }
    return holds;
  }

  @Override
  public void offer(IndexKeys keys) {
    if (source == null) {
      keys.here(sample, options());
      rules
          .getters()
          .forEach(
              (field, getter) ->
                  keys.here(takesAnyClass() ? getter.byName(field) : getter, Options.STRICT));
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(
        (source == null ? "a value" : source.noun()) + " like " + ValuePrinter.of(sample, 200));
    rules.describe(out);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {sample, source, rules};
  }
}
