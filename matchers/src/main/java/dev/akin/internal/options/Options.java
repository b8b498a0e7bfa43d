package dev.akin.internal.options;

import dev.akin.internal.path.Step;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the walk compares at one place: its mode, and those options of a template that reach there.
 */
public final class Options {
  private static final int IGNORES_CLASSES = 1;
  private static final int ALLOWS_EXTRA_MEMBERS = 2;
  private static final int MATCHERS_ARE_PLAIN = 4;
  private static final int IGNORES_ORDER = 8;
  private static final int MAPS_ARE_OBJECTS = 16;
  private static final int TAILORED = 32;

  public static final Options STRICT = new Options(0, List.of());
  public static final Options LOOSE = new Options(IGNORES_CLASSES, List.of());
  public static final Options PARTIAL = new Options(ALLOWS_EXTRA_MEMBERS, List.of());
  public static final Options LITERAL = new Options(MATCHERS_ARE_PLAIN, List.of());
  public static final Options JSON = new Options(IGNORES_CLASSES | MAPS_ARE_OBJECTS, List.of());
  public static final Options PARTIAL_JSON =
      new Options(JSON.flags | ALLOWS_EXTRA_MEMBERS, List.of());

  private final int flags;
  private final List<TypeRule> types;

  /**
   * These rules once no path reaches further: one instance, as the walk's memory is keyed by it.
   */
  private final Options base;

  private final List<PathRule> paths;
  private final int depth;
  private final boolean compares;
  private final @Nullable PathRule replacement;

  private Options(int flags, List<TypeRule> types) {
    this.flags = flags;
    this.types = types;
    this.base = this;
    this.paths = List.of();
    this.depth = 0;
    this.compares = true;
    this.replacement = null;
  }

  private Options(
      Options base,
      List<PathRule> paths,
      int depth,
      boolean compares,
      @Nullable PathRule replacement) {
    this.flags = base.flags;
    this.types = base.types;
    this.base = base;
    this.paths = paths;
    this.depth = depth;
    this.compares = compares;
    this.replacement = replacement;
  }

  /** The rules at the root of a template, from its options in the order given. */
  public static Options of(List<PathRule> paths, List<TypeRule> types, boolean ignoresOrder) {
    Options base =
        new Options(
            (ignoresOrder ? IGNORES_ORDER : 0)
                | (paths.isEmpty() && types.isEmpty() ? 0 : TAILORED),
            types);
    boolean selective = paths.stream().anyMatch(rule -> rule.action() == PathRule.Action.COMPARE);
    return paths.isEmpty() ? base : new Options(base, paths, 0, !selective, null);
  }

  /** The rules one step further in. */
  public Options at(@Nullable Step step) {
    if (step == null || paths.isEmpty()) {
      return this;
    }
    List<PathRule> deeper = new ArrayList<>();
    boolean compared = compares;
    PathRule replaced = null;
    for (PathRule rule : paths) {
      if (!rule.steps().get(depth).selects(step)) {
        continue;
      }
      if (rule.steps().size() > depth + 1) {
        deeper.add(rule);
      } else if (rule.action() == PathRule.Action.COMPARE) {
        compared = true;
      } else {
        deeper.clear();
        compared = false;
        replaced = rule.action() == PathRule.Action.REPLACE ? rule : null;
      }
    }
    return deeper.isEmpty() && compared && replaced == null
        ? base
        : new Options(base, deeper, depth + 1, compared, replaced);
  }

  public Options atIndex(int index) {
    return paths.isEmpty() ? this : at(new Step.Index(index));
  }

  public Options atKey(@Nullable Object key) {
    return paths.isEmpty() ? this : at(new Step.Key(key));
  }

  public Options atMember(Member member) {
    return paths.isEmpty() ? this : at(member.step());
  }

  /** Keys are neither partial nor within the reach of a template's options. */
  public Options forKeys() {
    return ignoresClasses() ? LOOSE : matchersArePlain() ? LITERAL : STRICT;
  }

  /** The rule that puts another expected value at this very place, if any. */
  public @Nullable PathRule replacement() {
    return replacement;
  }

  /** The rules for a plain replacement. A path beats a type, so no type rule applies within it. */
  public Options withinReplacement() {
    Options untyped = types.isEmpty() ? base : new Options(flags, List.of());
    return paths.isEmpty() ? untyped : new Options(untyped, paths, depth, true, null);
  }

  /** The rules below a place that a matcher has taken over, where only deeper paths still count. */
  public Options belowMatcher() {
    return new Options(base, paths, depth, false, null);
  }

  /** The last type rule that covers an expected value, or null. */
  public @Nullable TypeRule typeRule(@Nullable Object expected, Class<?> declared) {
    for (int i = types.size() - 1; i >= 0 && compares; i--) {
      if (types.get(i).covers(expected, declared)) {
        return types.get(i);
      }
    }
    return null;
  }

  /** Whether a path asks for a field that only this very class of collection or holder has. */
  public boolean checksOwnFields(Shape shape) {
    return Arrays.stream(shape.members(), shape.sharedMembers(), shape.members().length)
        .anyMatch(
            member ->
                paths.stream()
                    .anyMatch(
                        rule ->
                            rule.action() != PathRule.Action.IGNORE
                                && rule.steps().get(depth).selects(new Step.Name(member.name()))));
  }

  /** What is expected at this place, where the sample has a value. */
  public @Nullable Object expecting(@Nullable Object sample) {
    return replacement == null ? sample : replacement.expected();
  }

  /** Whether nothing at or below this place is checked. */
  public boolean skips() {
    return !compares
        && replacement == null
        && paths.stream().allMatch(rule -> rule.action() == PathRule.Action.IGNORE);
  }

  /** Whether this place is compared, and is not merely on the way to one that is. */
  public boolean compares() {
    return compares;
  }

  /** Whether a container here must have as many items as the expected one. */
  public boolean comparesSize() {
    return compares
        || paths.stream().anyMatch(rule -> rule.steps().get(depth) instanceof Step.Every);
  }

  public boolean hasPaths() {
    return !paths.isEmpty();
  }

  /** Whether these are a template's rules, with some option by path or by type. */
  public boolean isTailored() {
    return (flags & TAILORED) != 0;
  }

  public boolean ignoresClasses() {
    return (flags & IGNORES_CLASSES) != 0;
  }

  public boolean allowsExtraMembers() {
    return (flags & ALLOWS_EXTRA_MEMBERS) != 0;
  }

  public boolean matchersArePlain() {
    return (flags & MATCHERS_ARE_PLAIN) != 0;
  }

  public boolean ignoresOrder() {
    return (flags & IGNORES_ORDER) != 0;
  }

  public boolean mapsAreObjects() {
    return (flags & MAPS_ARE_OBJECTS) != 0;
  }

  /** Whether a value has no parts to walk. */
  public boolean isLeaf(@Nullable Object value, Shape shape) {
    return shape.kind().isLeaf()
        || (ignoresClasses() && (value instanceof Number || value instanceof CharSequence));
  }

  /** A small number that is the same for all rules under which plain values hash the same. */
  public int hashing() {
    return flags & (IGNORES_CLASSES | MATCHERS_ARE_PLAIN | IGNORES_ORDER);
  }
}
