package dev.akin.internal.options;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.path.CursorTable;
import dev.akin.internal.path.PathCursor;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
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
  public static final Options LOOSE = of(Set.of(Relaxation.KINDS, Relaxation.LEAF_CLASSES));
  public static final Options PARTIAL = of(Set.of(Relaxation.KINDS, Relaxation.EXTRA_MEMBERS));
  public static final Options LITERAL = of(Set.of(Relaxation.MATCHERS));

  private final Set<Relaxation> relaxations;
  private final List<TypeRule> types;
  private final List<PathRule> paths;
  private final Position position;
  private final Map<Position, Options> atOtherPositions;
  private final @Nullable Onward onward;
  private @Nullable Options inOtherDialect;
  private @Nullable Options inAnySpelling;
  private @Nullable Options inKeys;
  private final Map<Shape, Long> ruledMembers = new ConcurrentHashMap<>();

  // Worked out once, as the walk asks at every part.
  private final boolean hasRules;
  private final boolean hasIds;
  private final boolean hasPaths;
  private final boolean hasAnyDepthPath;
  private final boolean checksNothing;
  private final boolean checksBelow;
  private final boolean namesItems;
  private final boolean mixesKinds;
  private final boolean ignoresLeafClasses;
  private final boolean allowsExtraMembers;
  private final boolean allowsExtraItems;
  private final boolean ignoresOrder;
  private final boolean ignoresNulls;
  private final boolean ignoresSpelling;
  private final boolean matchersArePlain;
  private final Dialect dialect;

  private Options(
      Set<Relaxation> relaxations,
      List<TypeRule> types,
      List<PathRule> paths,
      Position position,
      Map<Position, Options> atOtherPositions,
      Dialect dialect,
      boolean hasIds) {
    this.dialect = dialect;
    this.relaxations = relaxations;
    this.types = types;
    this.paths = paths;
    this.position = position;
    this.atOtherPositions = atOtherPositions;
    boolean anchored = false;
    boolean floating = false;
    boolean checksBelow = false;
    List<Step> next = new ArrayList<>();
    for (PathCursor cursor : position.cursors()) {
      floating |= cursor.isAtAnyDepth();
      anchored |= !cursor.isAtAnyDepth();
      checksBelow |= paths.get(cursor.path()).action().checks();
      next.add(cursor.next());
    }
    onward = next.isEmpty() ? null : onward(next, new CursorTable(position.cursors()));
    namesItems = !next.isEmpty() && next.stream().anyMatch(Step::namesItems);
    hasRules = !(paths.isEmpty() && types.isEmpty());
    this.hasIds = hasIds;
    hasPaths = anchored;
    this.checksBelow = checksBelow;
    hasAnyDepthPath = floating;
    checksNothing = !position.compares() && position.replacement() < 0 && !checksBelow;

    mixesKinds = !dialect.keepsClasses() || relaxations.contains(Relaxation.KINDS);
    ignoresLeafClasses = !dialect.keepsClasses() || relaxations.contains(Relaxation.LEAF_CLASSES);
    allowsExtraMembers = relaxations.contains(Relaxation.EXTRA_MEMBERS);
    allowsExtraItems =
        relaxations.contains(Relaxation.EXTRA_ITEMS)
            || position.named().contains(PathRule.Action.EXTRA_ITEMS);
    ignoresOrder =
        relaxations.contains(Relaxation.ORDER)
            || position.named().contains(PathRule.Action.ANY_ORDER);
    ignoresNulls = relaxations.contains(Relaxation.NULLS);
    ignoresSpelling = relaxations.contains(Relaxation.SPELLING);
    matchersArePlain = relaxations.contains(Relaxation.MATCHERS);
  }

  /** The options that are the same at every place. */
  public static Options of(Set<Relaxation> relaxations) {
    Options known = PRESETS.get(relaxations);
    if (known == null) {
      Set<Relaxation> copy = Set.copyOf(relaxations);
      PRESETS.putIfAbsent(
          copy,
          new Options(
              copy,
              List.of(),
              List.of(),
              Position.atRoot(List.of()),
              Map.of(),
              Dialect.JAVA,
              false));
    }
    return requireNonNull(PRESETS.get(relaxations));
  }

  /** The options at the root of a template, from its rules in the order given. */
  public static Options of(
      Set<Relaxation> relaxations, List<TypeRule> types, List<PathRule> paths) {
    return types.isEmpty() && paths.isEmpty()
        ? of(relaxations)
        : atRoot(relaxations, types, paths, Dialect.JAVA);
  }

  /** The same options at the root, for a value of some dialect. */
  public Options in(Dialect other) {
    if (other == dialect) {
      return this;
    }
    Options known = inOtherDialect;
    if (known == null) {
      known = atRoot(relaxations, types, paths, other);
      inOtherDialect = known;
    }
    return known;
  }

  private static Options atRoot(
      Set<Relaxation> relaxations, List<TypeRule> types, List<PathRule> paths, Dialect dialect) {
    Options root =
        new Options(
            relaxations,
            types,
            paths,
            Position.atRoot(paths),
            new ConcurrentHashMap<>(),
            dialect,
            types.stream().anyMatch(rule -> rule.idSpace() >= 0)
                || paths.stream().anyMatch(PathRule::namesIds));
    root.atOtherPositions.put(root.position, root);
    return root;
  }

  private Onward onward(List<Step> next, CursorTable cursors) {
    return new Onward(next, step -> at(position.after(step, cursors, paths)));
  }

  private Options at(Position other) {
    return atOtherPositions.computeIfAbsent(
        other,
        unseen ->
            new Options(relaxations, types, paths, unseen, atOtherPositions, dialect, hasIds));
  }

  /** The options one step further in; a null step stays at the place. */
  public Options at(@Nullable Step step) {
    return step == null ? this : onward == null ? below() : onward.at(step);
  }

  public Options atIndex(int index) {
    return onward == null ? below() : onward.atIndex(index);
  }

  public Options atKey(@Nullable Object key) {
    return onward == null
        ? below()
        : key instanceof String word ? onward.atKey(word) : onward.at(new Step.Key(key));
  }

  public Options atMember(Member member) {
    return !hasRules || member.name().isEmpty()
        ? this
        : onward == null ? below() : onward.atName(member.name());
  }

  private Options below() {
    return !hasRules || position.named().isEmpty() ? this : belowTheLastPath();
  }

  /** Keys are neither partial nor within the reach of a template's rules. */
  public Options forKeys() {
    if (ignoresSpelling) {
      return STRICT.in(dialect).ignoringSpelling();
    }
    return (relaxations.contains(Relaxation.LEAF_CLASSES)
            ? LOOSE
            : matchersArePlain ? LITERAL : STRICT)
        .in(dialect);
  }

  /**
   * Given the options for keys, those for an id. Numbers go by their value, so that an int can
   * point at a long.
   */
  public Options forId(Object id) {
    return id instanceof Number ? LOOSE.in(dialect) : this;
  }

  /** As {@link #forKeys}, but ids by type reach a key. A key that is text is a name, and no id. */
  public Options forKey(@Nullable Object key) {
    Options plain = forKeys();
    if (!hasIds || key instanceof String || !position.compares() || !position.typesApply()) {
      return plain;
    }
    Options known = inKeys;
    if (known == null) {
      List<TypeRule> ids = types.stream().filter(rule -> rule.idSpace() >= 0).toList();
      known =
          ids.isEmpty()
              ? plain
              : paths.isEmpty() && ids.equals(types) && relaxations.equals(plain.relaxations)
                  ? this
                  : atRoot(plain.relaxations, ids, List.of(), dialect);
      inKeys = known;
    }
    return known;
  }

  public boolean hasIds() {
    return hasIds;
  }

  /** The space of ids that a sample's value belongs to at this place; -1 if none. */
  public int idSpace(Object sample) {
    PathRule rule = replacement();
    Object applied = rule == null ? typeRule(sample, Object.class) : rule.expected();
    return applied instanceof TypeRule own ? own.idSpace() : -1;
  }

  /** The same relaxations, and leaves in any spelling. */
  public Options ignoringSpelling() {
    Options known = inAnySpelling;
    if (known == null) {
      Set<Relaxation> more = new HashSet<>(relaxations);
      more.addAll(List.of(Relaxation.LEAF_CLASSES, Relaxation.SPELLING));
      known = of(more).in(dialect);
      inAnySpelling = known;
    }
    return known;
  }

  public boolean ignoresSpelling() {
    return ignoresSpelling;
  }

  /** The simplest options under which plain values have the same hashes as under these. */
  public Options forHashing() {
    if (comparesWholeValues()) {
      return this;
    }
    Set<Relaxation> kept = new HashSet<>(relaxations);
    kept.removeAll(List.of(Relaxation.EXTRA_MEMBERS, Relaxation.EXTRA_ITEMS, Relaxation.NULLS));
    return of(kept).in(dialect);
  }

  /** Whether every part of both values counts, at any depth. */
  public boolean comparesWholeValues() {
    return !(hasRules || allowsExtraMembers || allowsExtraItems || ignoresNulls);
  }

  /** The rule that puts another expected value at this very place, if any. */
  public @Nullable PathRule replacement() {
    return position.replacement() < 0 ? null : paths.get(position.replacement());
  }

  /** The options for a plain replacement. */
  public Options withinReplacement() {
    return at(new Position(position.cursors(), true, -1, false, position.named()));
  }

  /** The options where the rule for this place turns out not to concern the sample's value. */
  public Options withoutReplacement() {
    return at(new Position(position.cursors(), true, -1, position.typesApply(), position.named()));
  }

  /**
   * The options below a place that a matcher has taken over, where only deeper paths still count.
   */
  public Options belowMatcher() {
    return at(new Position(position.cursors(), false, -1, position.typesApply(), position.named()));
  }

  /** The options for parts that no path can name. */
  public Options belowTheLastPath() {
    return hasRules
        ? at(new Position(List.of(), compares(), -1, position.typesApply(), Set.of()))
        : this;
  }

  /** The rule by type that takes over from the comparison of an expected value, or null. */
  public @Nullable TypeRule typeRule(@Nullable Object expected, Class<?> declared) {
    TypeRule last = lastCovering(expected, declared);
    return last == null || last.action() == TypeRule.Action.TOLERATE ? null : last;
  }

  /** The tolerance for the stand-in of an expected leaf, or null. */
  public @Nullable Tolerance toleranceFor(@Nullable Object leaf) {
    TypeRule last = lastCovering(leaf, Object.class);
    return last != null && last.action() == TypeRule.Action.TOLERATE ? last.tolerance() : null;
  }

  private @Nullable TypeRule lastCovering(@Nullable Object expected, Class<?> declared) {
    for (int i = position.compares() && position.typesApply() ? types.size() - 1 : -1;
        i >= 0;
        i--) {
      if (types.get(i).covers(expected, declared, dialect)) {
        return types.get(i);
      }
    }
    return null;
  }

  /**
   * Whether a member or map value here goes unchecked for being null. A matcher for it still holds.
   */
  public boolean ignoresAsNull(@Nullable Object expected, Class<?> declared) {
    if (!ignoresNulls
        || (expected != null
            && (dialect.keepsClasses() || standIn(expected, Shape.of(expected)) != null))) {
      return false;
    }
    PathRule rule = replacement();
    TypeRule type = rule == null ? typeRule(null, declared) : null;
    return (rule == null || rule.action() == PathRule.Action.DERIVE)
        && (type == null || type.matcher() == null);
  }

  /** Whether some path goes on to a member. */
  public boolean names(Member member) {
    return position.cursors().stream()
        .anyMatch(cursor -> member.name().equals(cursor.next().word()));
  }

  /** Whether some path goes on to items, as {@code [*]} and {@code [0]} do. */
  public boolean namesItems() {
    return namesItems;
  }

  /** Whether a path asks for a member to be checked. */
  public boolean asksFor(Member member) {
    return position.cursors().stream()
        .anyMatch(
            cursor ->
                paths.get(cursor.path()).action().checks()
                    && member.name().equals(cursor.next().word()));
  }

  /** What is expected at this place, where the sample has a value. */
  public @Nullable Object expecting(@Nullable Object sample) {
    PathRule replacement = replacement();
    return replacement == null || replacement.action() == PathRule.Action.DERIVE
        ? sample
        : replacement.expected();
  }

  /** Whether nothing at or below this place is checked. */
  public boolean checksNothing() {
    return checksNothing;
  }

  /** Whether this place is compared, and is not merely on the way to one that is. */
  public boolean compares() {
    return position.compares();
  }

  /** Whether a rule ends at this very place. */
  public boolean isNamed() {
    return !position.named().isEmpty();
  }

  /** Whether a container here must have an item for each expected one. */
  public boolean comparesSize() {
    return compares()
        || position.cursors().stream()
            .anyMatch(
                cursor ->
                    !paths.get(cursor.path()).action().relaxes()
                        && (cursor.next() instanceof Step.Every
                            || (cursor.next() instanceof Step.AnyDepth
                                && paths.get(cursor.path()).action().checks())));
  }

  /** Whether a path names places at a fixed depth below this one. */
  public boolean hasPaths() {
    return hasPaths;
  }

  /** Whether a path with {@code **} may name places at any depth below this one. */
  public boolean hasAnyDepthPath() {
    return hasAnyDepthPath;
  }

  /** Whether these are a template's options, with some rule by path or by type. */
  public boolean hasRules() {
    return hasRules;
  }

  public boolean mixesKinds() {
    return mixesKinds;
  }

  public boolean ignoresLeafClasses() {
    return ignoresLeafClasses;
  }

  public boolean allowsExtraMembers() {
    return allowsExtraMembers;
  }

  /** Whether only the expected names are read from the actual value, whatever its class. */
  public boolean readsByName() {
    return mixesKinds && allowsExtraMembers;
  }

  public boolean allowsExtraItems() {
    return allowsExtraItems;
  }

  public boolean ignoresOrder() {
    return ignoresOrder;
  }

  public boolean ignoresNulls() {
    return ignoresNulls;
  }

  public boolean matchersArePlain() {
    return matchersArePlain;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** What is compared in a value's place. */
  public @Nullable Object standIn(@Nullable Object value, Shape shape) {
    if (ignoresSpelling && value != null && StandIns.ifUnloaded(value) != null) {
      throw new CheckException("nothing is loaded for a second opinion");
    }
    return value == null || (shape.isMatcher() && matchersArePlain)
        ? value
        : dialect.standIn(value, shape);
  }

  /** Whether a value has no parts to walk. */
  public boolean isLeaf(@Nullable Object value, Shape shape) {
    return shape.kind().isLeaf()
        || (ignoresLeafClasses && (value instanceof Number || value instanceof CharSequence));
  }

  /** Whether a rule keeps a sample's value from being compared here as it is. */
  public boolean hasRuleFor(@Nullable Object sample, Class<?> declared) {
    return !position.compares()
        || position.replacement() >= 0
        || typeRule(sample, declared) != null;
  }

  /** Whether nothing is left to check below a matcher that takes this place over. */
  public boolean endsAtAMatcher() {
    return !checksBelow;
  }

  /**
   * A bit for each member of a class that a rule may overrule, as {@link SameFields} counts them.
   */
  public long ruledMembers(Shape shape) {
    return ignoresNulls ? SameFields.ALL : hasRules ? membersWithARule(shape) : 0;
  }

  private long membersWithARule(Shape shape) {
    Long known = ruledMembers.get(shape);
    if (known == null) {
      long bits = 0;
      Member[] members = shape.members();
      for (int i = 0; i < members.length; i++) {
        Class<?> type = Classes.boxed(members[i].declaredType());
        // A final type has no value that a type rule covers, unless the rule covers its null too.
        boolean ruled =
            atMember(members[i]).hasRuleFor(null, type)
                || !(types.isEmpty() || Modifier.isFinal(type.getModifiers()));
        bits |= ruled ? 1L << Math.min(i, Long.SIZE - 1) : 0;
      }
      known = bits;
      ruledMembers.put(shape, known);
    }
    return known;
  }
}
