package dev.akin.internal.checks.template;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.lookup.PossiblePaths;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses a template's path that its sample cannot have. */
final class SamplePaths {
  private static final int LIKELY_TYPO = 2;

  private SamplePaths() {}

  /** Refuses a rule that is about another kind of value than the sample has at its places. */
  private static void requireKind(
      PathRule rule, List<PossiblePaths.PossiblePlace> places, String path) {
    List<Object> values =
        places.stream()
            .map(
                place ->
                    rule.action().relaxes()
                        ? StandIns.of(PathFollower.unwrap(place.value()))
                        : place.value())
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

  private static void requireIds(List<PossiblePaths.PossiblePlace> places, String path) {
    List<Object> ids =
        places.stream()
            .map(place -> StandIns.of(PathFollower.unwrap(place.value())))
            .filter(
                value ->
                    value != null && !(value instanceof JsonNull) && !Shape.of(value).isMatcher())
            .toList();
    Arguments.require(
        !ids.isEmpty(),
        "the sample has no id at " + path + "; give it one there, as a null stays a null");
    Arguments.require(
        ids.stream().noneMatch(Items::areSeveralValues),
        "the sample has a container at " + path + "; for the ids in it, write " + path + "[*]");
  }

  /** Refuses a type of ids of which the sample has none. */
  static void requireAnId(Object sample, Class<?> type) {
    Arguments.require(
        holdsAnId(
            sample,
            type,
            Shape.of(sample).kind().isLeaf(),
            Collections.newSetFromMap(new IdentityHashMap<>())),
        "the sample has no " + Classes.name(type) + " to take as an id");
  }

  private static boolean holdsAnId(
      @Nullable Object value, Class<?> type, boolean withItself, Set<Object> seen) {
    for (Located place : new Located(MemberPath.ROOT, value).andDescendants(seen)) {
      if ((type.isInstance(place.value()) && (withItself || place.value() != value))
          || (StandIns.of(place.value()) instanceof Map<?, ?> map
              && map.keySet().stream()
                  .anyMatch(key -> !(key instanceof String) && holdsAnId(key, type, true, seen)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The field that a getter names. Generated classes add List or Map to a repeated field's getter.
   */
  static String fieldFor(Object sample, String member) {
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
  static List<Step> require(@Nullable Object sample, PathRule rule, int skipped, boolean anyClass) {
    Arguments.require(!rule.steps().isEmpty() || rule.action().relaxes(), "the path is empty");
    boolean searches = Step.anyDepthIn(rule.steps());
    if (searches && !rule.action().checks()) {
      return rule.steps();
    } // such a rule may be shared among many types
    List<PossiblePaths.PossiblePlace> places = List.of(PossiblePaths.PossiblePlace.root(sample));
    String refusal = "the sample has no " + MemberPath.of(rule.steps()).abbreviated();
    List<Step> taken = new ArrayList<>(rule.steps().subList(0, skipped));
    for (Step step : rule.steps().subList(skipped, rule.steps().size())) {
      if (places.stream().anyMatch(place -> entersANode(place.value(), step))) {
        continue;
      }
      // Only the actual value may have a key, or a member of another class, that is to be ignored.
      Set<Object> names = new LinkedHashSet<>();
      PossiblePaths search =
          new PossiblePaths(
              names,
              kind ->
                  rule.action() == PathRule.Action.IGNORE
                      && (kind == Kind.MAP ? !isLikelyTypo(step, names) : anyClass));
      places = search.from(places, step);
      taken.add(step);
      if (places.isEmpty()) {
        String word = step.word();
        throw new IllegalArgumentException(
            refusal
                + (word != null && !names.isEmpty()
                    ? Spelling.suggestion(word, names)
                    : search.obstacle));
      }
    }
    if (rule.namesIds()) {
      requireIds(places, MemberPath.of(rule.steps()).abbreviated());
    }
    requireKind(rule, places, MemberPath.of(rule.steps()).abbreviated());
    Arguments.require(
        !taken.isEmpty() || rule.action().relaxes(), "the path names the whole sample");
    Arguments.require(
        rule.action() != PathRule.Action.REPLACE
            || searches
            || places.stream().anyMatch(place -> place.standing() != PossiblePaths.Standing.ABSENT),
        refusal + ", as it has a null on the way there; give the matcher for that whole part");
    return taken;
  }

  private static boolean entersANode(@Nullable Object value, Step step) {
    return step instanceof Step.Name name
        && name.word().equals(StandIns.jsonField(value))
        && !(StandIns.of(value) instanceof Map<?, ?> members && members.containsKey(name.word()));
  }

  /**
   * Among a map's keys, a name that starts like one of them and is nearly it is taken for a slip.
   */
  private static boolean isLikelyTypo(Step step, Set<Object> names) {
    String near =
        step instanceof Step.Name name
            ? Spelling.nearest(name.word(), names, Math.min(LIKELY_TYPO, name.word().length() / 2))
            : null;
    return near != null && near.regionMatches(true, 0, requireNonNull(step.word()), 0, 1);
  }
}
