package dev.akin.internal.options;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.path.Step;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison ignores or relaxes at one place: relaxations, rules by type, and the rules by
 * path that reach there. Within a comparison, places that are treated alike share one instance,
 * which the walk's memory is keyed by.
 */
public final class Options {
  private static final Map<Set<Relaxation>, Options> PRESETS = new ConcurrentHashMap<>();

  public static final Options STRICT = of(Set.of());
  public static final Options LOOSE = of(Set.of(Relaxation.CLASSES));
  public static final Options PARTIAL = of(Set.of(Relaxation.EXTRA_MEMBERS));
  public static final Options LITERAL = of(Set.of(Relaxation.MATCHERS));
  public static final Options JSON = of(Set.of(Relaxation.CLASSES, Relaxation.JSON));
  public static final Options PARTIAL_JSON =
      of(Set.of(Relaxation.CLASSES, Relaxation.JSON, Relaxation.EXTRA_MEMBERS));

  private final Set<Relaxation> relaxations;
  private final List<TypeRule> types;
  private final List<PathRule> paths;
  private final Position position;
  private final Map<Position, Options> atOtherPositions;

  // Worked out once, as the walk asks at every part.
  private final boolean hasRules;
  private final boolean hasPaths;
  private final boolean skips;
  private final boolean ignoresClasses;
  private final boolean allowsExtraMembers;
  private final boolean matchersArePlain;
  private final boolean ignoresOrder;

  private Options(
      Set<Relaxation> relaxations,
      List<TypeRule> types,
      List<PathRule> paths,
      Position position,
      Map<Position, Options> atOtherPositions) {
    this.relaxations = relaxations;
    this.types = types;
    this.paths = paths;
    this.position = position;
    this.atOtherPositions = atOtherPositions;
    hasRules = !(paths.isEmpty() && types.isEmpty());
    hasPaths = !position.cursors().isEmpty();
    skips = !position.compares() && position.replacement() < 0 && !checksBelow();
    ignoresClasses = relaxations.contains(Relaxation.CLASSES);
    allowsExtraMembers = relaxations.contains(Relaxation.EXTRA_MEMBERS);
    matchersArePlain = relaxations.contains(Relaxation.MATCHERS);
    ignoresOrder = relaxations.contains(Relaxation.ORDER);
  }

  /** The options that are the same at every place. */
  public static Options of(Set<Relaxation> relaxations) {
    Options known = PRESETS.get(relaxations);
    if (known == null) {
      Set<Relaxation> copy = Set.copyOf(relaxations);
      PRESETS.putIfAbsent(
          copy, new Options(copy, List.of(), List.of(), Position.atRoot(List.of()), Map.of()));
    }
    return requireNonNull(PRESETS.get(relaxations));
  }

  /** The options at the root of a template, from its rules in the order given. */
  public static Options of(
      Set<Relaxation> relaxations, List<TypeRule> types, List<PathRule> paths) {
    if (types.isEmpty() && paths.isEmpty()) {
      return of(relaxations);
    }
    Options root =
        new Options(relaxations, types, paths, Position.atRoot(paths), new ConcurrentHashMap<>());
    root.atOtherPositions.put(root.position, root);
    return root;
  }

  private Options at(Position other) {
    return atOtherPositions.computeIfAbsent(
        other, unseen -> new Options(relaxations, types, paths, unseen, atOtherPositions));
  }

  /** The options one step further in; a null step stays at the place. */
  public Options at(@Nullable Step step) {
    return step == null || !hasPaths ? this : at(position.after(step, paths));
  }

  public Options atIndex(int index) {
    return hasPaths ? at(new Step.Index(index)) : this;
  }

  public Options atKey(@Nullable Object key) {
    return hasPaths ? at(new Step.Key(key)) : this;
  }

  public Options atMember(Member member) {
    return hasPaths ? at(member.step()) : this;
  }

  /** Keys are neither partial nor within the reach of a template's rules. */
  public Options forKeys() {
    return ignoresClasses ? LOOSE : matchersArePlain ? LITERAL : STRICT;
  }

  /** The simplest options under which plain values have the same hashes as under these. */
  public Options forHashing() {
    if (!hasRules && !allowsExtraMembers) {
      return this;
    }
    Set<Relaxation> kept = new HashSet<>(relaxations);
    kept.remove(Relaxation.EXTRA_MEMBERS);
    return of(kept);
  }

  /** The rule that puts another expected value at this very place, if any. */
  public @Nullable PathRule replacement() {
    return position.replacement() < 0 ? null : paths.get(position.replacement());
  }

  /** The options for a plain replacement. */
  public Options withinReplacement() {
    return at(new Position(position.cursors(), true, -1, false));
  }

  /**
   * The options below a place that a matcher has taken over, where only deeper paths still count.
   */
  public Options belowMatcher() {
    return at(new Position(position.cursors(), false, -1, position.typesApply()));
  }

  /** The options for parts that no path can name. */
  public Options belowTheLastPath() {
    return hasPaths ? at(new Position(List.of(), compares(), -1, position.typesApply())) : this;
  }

  /** The last type rule that covers an expected value, or null. */
  public @Nullable TypeRule typeRule(@Nullable Object expected, Class<?> declared) {
    for (int i = position.compares() && position.typesApply() ? types.size() - 1 : -1;
        i >= 0;
        i--) {
      if (types.get(i).covers(expected, declared)) {
        return types.get(i);
      }
    }
    return null;
  }

  private boolean checksBelow() {
    for (Position.Cursor cursor : position.cursors()) {
      if (paths.get(cursor.rule()).action() != PathRule.Action.IGNORE) {
        return true;
      }
    }
    return false;
  }

  /** Whether a path asks for a member to be checked. */
  public boolean asksFor(Member member) {
    return position.cursors().stream()
        .anyMatch(
            cursor ->
                paths.get(cursor.rule()).action() != PathRule.Action.IGNORE
                    && cursor.next(paths).selects(new Step.Name(member.name())));
  }

  /** What is expected at this place, where the sample has a value. */
  public @Nullable Object expecting(@Nullable Object sample) {
    PathRule replacement = replacement();
    return replacement == null ? sample : replacement.expected();
  }

  /** Whether nothing at or below this place is checked. */
  public boolean skips() {
    return skips;
  }

  /** Whether this place is compared, and is not merely on the way to one that is. */
  public boolean compares() {
    return position.compares();
  }

  /** Whether a container here must have as many items as the expected one. */
  public boolean comparesSize() {
    return compares()
        || position.cursors().stream().anyMatch(cursor -> cursor.next(paths) instanceof Step.Every);
  }

  /** Whether a rule by path reaches below this place. */
  public boolean hasPaths() {
    return hasPaths;
  }

  /** Whether these are a template's options, with some rule by path or by type. */
  public boolean hasRules() {
    return hasRules;
  }

  public boolean ignoresClasses() {
    return ignoresClasses;
  }

  public boolean allowsExtraMembers() {
    return allowsExtraMembers;
  }

  public boolean matchersArePlain() {
    return matchersArePlain;
  }

  public boolean ignoresOrder() {
    return ignoresOrder;
  }

  public boolean isJson() {
    return relaxations.contains(Relaxation.JSON);
  }

  /** Whether a value has no parts to walk. */
  public boolean isLeaf(@Nullable Object value, Shape shape) {
    return shape.kind().isLeaf()
        || (ignoresClasses && (value instanceof Number || value instanceof CharSequence));
  }
}
