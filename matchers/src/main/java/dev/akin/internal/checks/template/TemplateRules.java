package dev.akin.internal.checks.template;

import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The options that a template has been given, each sort in the order of the calls.
 *
 * @param getters by field, the checks on a getter's result, which may be of another type than the
 *     field
 */
public record TemplateRules(
    Set<Relaxation> relaxations,
    List<TypeRule> types,
    List<PathRule> paths,
    Map<String, Having<?>> getters) {
  static final TemplateRules NONE = new TemplateRules(Set.of(), List.of(), List.of(), Map.of());

  TemplateRules relaxing(Set<Relaxation> more) {
    Set<Relaxation> all = new TreeSet<>(relaxations);
    all.addAll(more);
    return new TemplateRules(all, types, paths, getters);
  }

  TemplateRules plus(TypeRule rule) {
    return new TemplateRules(relaxations, appended(types, rule), paths, getters);
  }

  /** A rule for a getter's field takes the getter's check back. */
  TemplateRules plus(PathRule rule) {
    Map<String, Having<?>> kept = new LinkedHashMap<>(getters);
    List<Step> named =
        rule.steps().stream().filter(step -> !(step instanceof Step.AnyDepth)).toList();
    if (named.size() == 1 && rule.action() != PathRule.Action.COMPARE && !rule.action().relaxes()) {
      kept.remove(named.get(0).word());
    }
    return new TemplateRules(relaxations, types, appended(paths, rule), kept);
  }

  TemplateRules plusGetter(String field, Having<?> check) {
    Map<String, Having<?>> more = new LinkedHashMap<>(getters);
    more.put(field, check);
    return new TemplateRules(relaxations, types, paths, more);
  }

  /** The rule for ids in a space that no rule so far has. */
  TypeRule newIdSpace(Class<?> type) {
    return new TypeRule(type, TypeRule.Action.RENAME, types.size() + paths.size());
  }

  private static <E> List<E> appended(List<E> list, E last) {
    List<E> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  /**
   * The latest rule that has put a plain value in the sample's place around a rule's path, or null.
   */
  @Nullable PathRule plainReplacementAround(PathRule rule) {
    for (int i = paths.size() - 1; i >= 0; i--) {
      PathRule earlier = paths.get(i);
      if (earlier.action() == PathRule.Action.REPLACE
          && isAround(earlier.steps(), rule)
          && !Shape.of(earlier.expected()).isMatcher()) {
        return earlier;
      }
    }
    return null;
  }

  private static boolean isAround(List<Step> outer, PathRule rule) {
    boolean around =
        outer.size() < rule.steps().size() + (rule.action().relaxes() ? 1 : 0)
            && !Step.anyDepthIn(outer);
    for (int i = 0; around && i < outer.size(); i++) {
      around =
          outer.get(i).equals(rule.steps().get(i)) || outer.get(i).selects(rule.steps().get(i));
    }
    return around;
  }

  /** Writes them in brackets, if there are any. */
  void describe(ValuePrinter out) {
    List<Described> all = new ArrayList<>();
    getters.values().forEach(getter -> all.add(line -> getter.describeMember(line.text("with "))));
    paths.stream()
        .filter(
            rule -> rule.action() != PathRule.Action.IGNORE || !getters.containsKey(pathOf(rule)))
        .forEach(rule -> all.add(line -> describe(rule, line)));
    types.forEach(rule -> all.add(line -> describe(rule, line)));
    relaxations.stream()
        .map(TemplateRules::wordsFor)
        .distinct()
        .forEach(words -> all.add(line -> line.text(words)));
    if (!all.isEmpty()) {
      out.text(" (").values(all, "; ").text(")");
    }
  }

  private static String pathOf(PathRule rule) {
    return rule.steps().isEmpty() ? "itself" : MemberPath.of(rule.steps()).abbreviated();
  }

  private static void describe(PathRule rule, ValuePrinter out) {
    String path = pathOf(rule);
    switch (rule.action()) {
      case REPLACE -> out.text("with " + path + ": ").value(rule.expected());
      case DERIVE ->
          out.text((rule.namesIds() ? "with ids at " : "with a matcher made from ") + path);
      case IGNORE -> out.text("ignoring " + path);
      case COMPARE -> out.text("comparing " + path);
      case ANY_ORDER -> out.text(path + " in any order");
      case EXTRA_ITEMS -> out.text(path + " among other items");
    }
  }

  private static void describe(TypeRule rule, ValuePrinter out) {
    String name = Classes.name(rule.type());
    switch (rule.action()) {
      case MATCH -> out.text("with each " + name + ": ").value(rule.matcher());
      case DERIVE -> out.text("with a matcher made from each " + name);
      case TOLERATE -> out.text("give or take " + rule.tolerance().words());
      case RENAME -> out.text("with each " + name + " as an id");
      case EQUALS -> out.text("using " + name + ".equals");
    }
  }

  private static String wordsFor(Relaxation relaxation) {
    return switch (relaxation) {
      case ORDER -> "in any order";
      case EXTRA_ITEMS -> "among other items";
      case EXTRA_MEMBERS -> "among other members";
      case NULLS -> "ignoring nulls";
      case KINDS, LEAF_CLASSES, SPELLING, MATCHERS -> "ignoring classes";
    };
  }

  /** Whether there are some, and every value that equals the sample meets them. */
  boolean onlyRelax() {
    return !equals(NONE)
        && types.stream()
            .allMatch(rule -> rule.action() == TypeRule.Action.TOLERATE || rule.idSpace() >= 0)
        && paths.stream()
            .noneMatch(
                rule ->
                    rule.action() == PathRule.Action.REPLACE
                        || (rule.action() == PathRule.Action.DERIVE && !rule.namesIds()));
  }
}
