package dev.akin.internal.checks.objects;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Generics;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a template's path that its sample cannot have. It follows the sample's values, and their
 * declared types where a null or an empty container leaves no value to follow.
 */
public final class SamplePaths {
  private static final int LIKELY_TYPO = 2;

  /** How the sample stands at a place. */
  private enum Standing {
    PRESENT,
    /** Among the items of an empty container, where every check holds. */
    VACUOUS,
    /** Below a null or a missing key. */
    ABSENT
  }

  private record PossiblePlace(@Nullable Object value, Type type, Standing reach) {
    PossiblePlace below(Type inner, Standing lacking) {
      return new PossiblePlace(null, inner, reach == Standing.PRESENT ? lacking : reach);
    }
  }

  private final PathRule.Action action;
  private final List<PossiblePlace> reached = new ArrayList<>();
  private final Set<Object> names = new LinkedHashSet<>();
  private String obstacle = "";
  private @Nullable Shape lastShape;

  private final boolean anyClass;

  private SamplePaths(PathRule.Action action, boolean anyClass) {
    this.action = action;
    this.anyClass = anyClass;
  }

  /**
   * Whether a path with {@code **} would reach something, were the nulls and empty containers
   * filled.
   */
  public static boolean couldReach(@Nullable Object value, List<Step> steps) {
    List<PossiblePlace> places = List.of(new PossiblePlace(value, Object.class, Standing.PRESENT));
    for (Step step : steps) {
      places = new SamplePaths(PathRule.Action.COMPARE, false).from(places, step);
    }
    return !places.isEmpty();
  }

  private List<PossiblePlace> from(List<PossiblePlace> places, Step step) {
    if (!(step instanceof Step.AnyDepth)) {
      places.forEach(place -> follow(place, step, 0));
      return reached;
    }
    List<PossiblePlace> all = new ArrayList<>();
    Set<Object> values = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Type> types = new HashSet<>();
    reached.addAll(places);
    for (int i = 0; i < reached.size(); i++) {
      PossiblePlace place = reached.get(i);
      if (place.value == null ? types.add(place.type) : values.add(place.value)) {
        all.add(place);
        follow(place, step, 0);
      }
    }
    return all;
  }

  /** Refuses a rule that is about another kind of value than the sample has at its places. */
  private static void requireKind(PathRule rule, List<PossiblePlace> places, String path) {
    List<Object> values =
        places.stream()
            .map(
                place ->
                    rule.action().relaxes() ? StandIns.of(ByPath.unwrap(place.value)) : place.value)
            .filter(value -> value != null && !Shape.of(value).isMatcher())
            .toList();
    if (values.isEmpty()) {
      return;
    }
    String there =
        "the sample has "
            + Classes.noun(values.get(0).getClass())
            + " at "
            + (path.isEmpty() ? "its root" : path);
    if (rule.expected() instanceof TypeRule derived) {
      Arguments.require(
          values.stream().anyMatch(value -> StandIns.asInstance(derived.type(), value) != null),
          there + ", not " + Classes.noun(derived.type()));
    } else if (rule.action().relaxes()) {
      Arguments.require(
          values.stream().anyMatch(value -> Shape.of(value).kind().hasItems()),
          there + ", which has no items");
    }
  }

  /**
   * The field that a getter names. Generated classes add List or Map to a repeated field's getter.
   */
  public static String fieldFor(Object sample, String member) {
    Object standIn = StandIns.of(sample);
    Arguments.require(
        Shape.of(standIn).kind() != Kind.MAP || standIn != sample,
        "a map has no field for a getter to name; use a path");
    String bare = member.replaceFirst("(?<=.)(List|Map)$", "");
    String field =
        standIn instanceof NamedFields fields
            ? Stream.of(member, bare, member + "_", bare + "_")
                .filter(fields::containsKey)
                .findFirst()
                .orElse(member)
            : member;
    require(
        sample,
        new PathRule(List.of(new Step.Name(field)), PathRule.Action.REPLACE, null),
        0,
        false);
    return field;
  }

  /**
   * Follows a rule's path from a value that its first few steps have led to, and returns the steps
   * that the walk will take: the private field through which a path enters a JSON node is none of
   * them.
   */
  public static List<Step> require(
      @Nullable Object sample, PathRule rule, int skipped, boolean anyClass) {
    Arguments.require(!rule.steps().isEmpty() || rule.action().relaxes(), "the path is empty");
    boolean searches = Step.anyDepthIn(rule.steps());
    if (searches && !rule.action().checks()) {
      return rule.steps();
    } // such a rule may be shared among many types
    List<PossiblePlace> places = List.of(new PossiblePlace(sample, Object.class, Standing.PRESENT));
    String refusal = "the sample has no " + MemberPath.of(rule.steps()).abbreviated();
    List<Step> taken = new ArrayList<>(rule.steps().subList(0, skipped));
    for (Step step : rule.steps().subList(skipped, rule.steps().size())) {
      if (places.stream().anyMatch(place -> entersANode(place.value, step))) {
        continue;
      }
      SamplePaths search = new SamplePaths(rule.action(), anyClass);
      places = search.from(places, step);
      taken.add(step);
      if (places.isEmpty()) {
        String word = step.word();
        throw new IllegalArgumentException(
            refusal
                + (word != null && !search.names.isEmpty()
                    ? Spelling.suggestion(word, search.names)
                    : search.obstacle));
      }
    }
    requireKind(rule, places, MemberPath.of(rule.steps()).abbreviated());
    Arguments.require(
        !taken.isEmpty() || rule.action().relaxes(), "the path names the whole sample");
    Arguments.require(
        rule.action() != PathRule.Action.REPLACE
            || searches
            || places.stream().anyMatch(place -> place.reach != Standing.ABSENT),
        refusal + ", as it has a null on the way there; give the matcher for that whole part");
    return taken;
  }

  private static boolean entersANode(@Nullable Object value, Step step) {
    return step instanceof Step.Name name
        && name.word().equals(StandIns.jsonField(value))
        && !(StandIns.of(value) instanceof Map<?, ?> members && members.containsKey(name.word()));
  }

  private void follow(PossiblePlace place, Step step, int unwrapped) {
    Object value = StandIns.of(place.value);
    if (value instanceof JsonNull) {
      value = null;
    }
    if (StandIns.jsonField(place.value) != null
        && step instanceof Step.Name name
        && Shape.of(place.value).member(name.word()) != null) {
      reached.add(
          place.below(Object.class, Standing.ABSENT)); // a node's other fields count no longer
    }
    Class<?> type = value == null ? Generics.erasure(place.type) : value.getClass();
    Shape shape = Shape.ofClass(Classes.boxed(type));
    if (shape.isTransparent() && unwrapped < Nesting.LIMIT) {
      Object content = value == null ? null : shape.members()[0].read(value);
      follow(
          new PossiblePlace(content, Generics.argument(place.type, 0), place.reach),
          step,
          unwrapped + 1);
      return;
    }
    boolean container = shape.kind().isContainer();
    if (value == null
        && !container
        && (type == Object.class || Modifier.isAbstract(type.getModifiers()))
        && !type.isPrimitive()) {
      reached.add(place.below(Object.class, Standing.ABSENT)); // a subtype may have anything
      return;
    }
    boolean unseen = shape != lastShape;
    lastShape = shape;
    for (Member member : shape.isMatcher() ? new Member[0] : shape.members()) {
      if (unseen) {
        names.add(member.name());
      }
      if (step.selects(new Step.Name(member.name()))) {
        reached.add(
            value == null
                ? place.below(member.genericType(), Standing.ABSENT)
                : new PossiblePlace(member.read(value), member.genericType(), place.reach));
      }
    }
    if (container) {
      followItems(place, value, shape.kind(), step);
    } else if (anyClass
        && shape.kind() == Kind.OBJECT
        && !shape.isMatcher()
        && step instanceof Step.Name name
        && shape.member(name.word()) == null
        && mayBeAnExtraKey(step)) {
      reached.add(place.below(Object.class, Standing.ABSENT));
    } else if ((shape.kind().isLeaf() && shape.members().length == 0) || shape.isMatcher()) {
      String opens = shape.opensAdvice();
      obstacle = ": " + (opens != null ? opens : Classes.noun(type) + " is compared as a whole");
    }
  }

  private void followItems(PossiblePlace place, @Nullable Object container, Kind kind, Step step) {
    boolean map = kind == Kind.MAP;
    Type itemType = Generics.argument(place.type, map ? 1 : 0);
    int before = reached.size();
    for (Iterator<Part> parts = Part.allOf(container); parts.hasNext(); ) {
      Part part = parts.next();
      Step way = requireNonNull(part.step());
      if (way instanceof Step.Key && way.word() != null) {
        names.add(way.word());
      }
      if (!(way instanceof Step.Name) && step.selects(way)) {
        reached.add(new PossiblePlace(part.value(), itemType, place.reach));
      }
    }
    if (reached.size() > before) {
      return;
    } else if (step instanceof Step.Every || step instanceof Step.AnyDepth) {
      reached.add(place.below(itemType, container == null ? Standing.ABSENT : Standing.VACUOUS));
    } else if (container == null
        ? (map || (kind != Kind.SET && step instanceof Step.Index))
        : (map && mayBeAnExtraKey(step))) {
      reached.add(place.below(itemType, Standing.ABSENT));
    } else if (!map) {
      obstacle =
          kind == Kind.SET || !(step instanceof Step.Index)
              ? "; reach the items with [*]"
              : ": there are fewer items";
    }
  }

  /** Only the actual value may have a key, or a member of another class, that is to be ignored. */
  private boolean mayBeAnExtraKey(Step step) {
    return action == PathRule.Action.IGNORE
        && !(step instanceof Step.Name name
            && Spelling.nearest(name.word(), names, Math.min(LIKELY_TYPO, name.word().length() / 2))
                != null);
  }
}
