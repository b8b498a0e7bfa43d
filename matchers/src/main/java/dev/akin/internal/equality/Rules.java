package dev.akin.internal.equality;

import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the walk compares at one place: its mode, and those options of a template that reach there.
 */
public final class Rules {
  private static final int IGNORES_CLASSES = 1;
  private static final int ALLOWS_EXTRA_MEMBERS = 2;
  private static final int MATCHERS_ARE_PLAIN = 4;
  private static final int IGNORES_ORDER = 8;
  private static final int MAPS_ARE_OBJECTS = 16;
  private static final int TAILORED = 32;

  public static final Rules STRICT = new Rules(0, List.of());
  public static final Rules LOOSE = new Rules(IGNORES_CLASSES, List.of());
  public static final Rules PARTIAL = new Rules(ALLOWS_EXTRA_MEMBERS, List.of());
  public static final Rules LITERAL = new Rules(MATCHERS_ARE_PLAIN, List.of());
  public static final Rules JSON = new Rules(IGNORES_CLASSES | MAPS_ARE_OBJECTS, List.of());
  public static final Rules PARTIAL_JSON = new Rules(JSON.flags | ALLOWS_EXTRA_MEMBERS, List.of());

  private final int flags;
  private final List<TypeRule> types;

  /**
   * These rules once no path reaches further: one instance, as the walk's memory is keyed by it.
   */
  private final Rules base;

  private final List<PathRule> paths;
  private final int depth;
  private final boolean compares;
  private final @Nullable PathRule replacement;

  private Rules(int flags, List<TypeRule> types) {
    this.flags = flags;
    this.types = types;
    this.base = this;
    this.paths = List.of();
    this.depth = 0;
    this.compares = true;
    this.replacement = null;
  }

  private Rules(
      Rules base,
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
  public static Rules of(List<PathRule> paths, List<TypeRule> types, boolean ignoresOrder) {
    Rules base =
        new Rules(
            (ignoresOrder ? IGNORES_ORDER : 0)
                | (paths.isEmpty() && types.isEmpty() ? 0 : TAILORED),
            types);
    boolean selective = paths.stream().anyMatch(rule -> rule.action() == PathRule.Action.COMPARE);
    return paths.isEmpty() ? base : new Rules(base, paths, 0, !selective, null);
  }

  /** The rules one step further in. */
  Rules at(@Nullable Step step) {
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
        : new Rules(base, deeper, depth + 1, compared, replaced);
  }

  Rules atIndex(int index) {
    return paths.isEmpty() ? this : at(new Step.Index(index));
  }

  Rules atKey(@Nullable Object key) {
    return paths.isEmpty() ? this : at(new Step.Key(key));
  }

  Rules atMember(Member member) {
    return paths.isEmpty() ? this : at(member.step());
  }

  /** Keys are neither partial nor within the reach of a template's options. */
  Rules forKeys() {
    return ignoresClasses() ? LOOSE : matchersArePlain() ? LITERAL : STRICT;
  }

  /** The rule that puts another expected value at this very place, if any. */
  @Nullable PathRule replacement() {
    return replacement;
  }

  /** The rules for a plain replacement. A path beats a type, so no type rule applies within it. */
  Rules withinReplacement() {
    Rules untyped = types.isEmpty() ? base : new Rules(flags, List.of());
    return paths.isEmpty() ? untyped : new Rules(untyped, paths, depth, true, null);
  }

  /** The rules below a place that a matcher has taken over, where only deeper paths still count. */
  Rules belowMatcher() {
    return new Rules(base, paths, depth, false, null);
  }

  /** The last type rule that covers an expected value, or null. */
  @Nullable TypeRule typeRule(@Nullable Object expected, Class<?> declared) {
    for (int i = types.size() - 1; i >= 0 && compares; i--) {
      if (types.get(i).covers(expected, declared)) {
        return types.get(i);
      }
    }
    return null;
  }

  /** Whether a path asks for a field that only this very class of collection or holder has. */
  boolean checksOwnFields(Shape shape) {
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
  @Nullable Object expecting(@Nullable Object sample) {
    return replacement == null ? sample : replacement.expected();
  }

  /** Whether nothing at or below this place is checked. */
  boolean skips() {
    return !compares
        && replacement == null
        && paths.stream().allMatch(rule -> rule.action() == PathRule.Action.IGNORE);
  }

  /** Whether this place is compared, and is not merely on the way to one that is. */
  boolean compares() {
    return compares;
  }

  /** Whether a container here must have as many items as the expected one. */
  boolean comparesSize() {
    return compares
        || paths.stream().anyMatch(rule -> rule.steps().get(depth) instanceof Step.Every);
  }

  boolean hasPaths() {
    return !paths.isEmpty();
  }

  /** Whether these are a template's rules, with some option by path or by type. */
  boolean isTailored() {
    return (flags & TAILORED) != 0;
  }

  boolean ignoresClasses() {
    return (flags & IGNORES_CLASSES) != 0;
  }

  boolean allowsExtraMembers() {
    return (flags & ALLOWS_EXTRA_MEMBERS) != 0;
  }

  boolean matchersArePlain() {
    return (flags & MATCHERS_ARE_PLAIN) != 0;
  }

  boolean ignoresOrder() {
    return (flags & IGNORES_ORDER) != 0;
  }

  boolean mapsAreObjects() {
    return (flags & MAPS_ARE_OBJECTS) != 0;
  }

  /** Whether a value has no parts to walk. */
  boolean isLeaf(@Nullable Object value, Shape shape) {
    return shape.kind().isLeaf()
        || (ignoresClasses() && (value instanceof Number || value instanceof CharSequence));
  }

  /** A small number that is the same for all rules under which plain values hash the same. */
  int hashing() {
    return flags & (IGNORES_CLASSES | MATCHERS_ARE_PLAIN | IGNORES_ORDER);
  }
}
