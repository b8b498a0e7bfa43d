package dev.akin.internal.lookup;

import dev.akin.internal.guard.Nesting;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Generics;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path through a value, and through its declared types where a null or an empty container
 * leaves no value to follow. So it tells a path that happens to reach nothing from one that never
 * could.
 */
public final class PossiblePaths {
  /** How the value stands at a place. */
  public enum Standing {
    PRESENT,
    /** Among the items of an empty container, where every check holds. */
    VACUOUS,
    /** Below a null or a missing key. */
    ABSENT
  }

  /** A place that a path could lead to. */
  public record PossiblePlace(@Nullable Object value, Type type, Standing standing) {
    public static PossiblePlace root(@Nullable Object value) {
      return new PossiblePlace(value, Object.class, Standing.PRESENT);
    }

    PossiblePlace below(Type inner, Standing lacking) {
      return new PossiblePlace(null, inner, standing == Standing.PRESENT ? lacking : standing);
    }
  }

  /** What was in the way of the step, if it leads nowhere. */
  public String obstacle = "";

  private final List<PossiblePlace> reached = new ArrayList<>();
  private final Predicate<Kind> mayHaveMore;
  private final Set<Object> names;
  private @Nullable Shape lastShape;

  /**
   * Starts on one step.
   *
   * @param names gathers the names that the step could have had
   * @param mayHaveMore tells the kinds of value that may have a name which this one lacks
   */
  public PossiblePaths(Set<Object> names, Predicate<Kind> mayHaveMore) {
    this.names = names;
    this.mayHaveMore = mayHaveMore;
  }

  /** Whether a path would reach something, were the nulls and empty containers filled. */
  public static boolean couldReach(@Nullable Object value, List<Step> steps) {
    return !placesOf(value, steps).isEmpty();
  }

  /** The same, and it reaches nothing as they are. */
  public static boolean onlyWhereUnfilled(@Nullable Object value, List<Step> steps) {
    List<PossiblePlace> places = placesOf(value, steps);
    return !places.isEmpty()
        && places.stream().noneMatch(place -> place.standing == Standing.PRESENT);
  }

  private static List<PossiblePlace> placesOf(@Nullable Object value, List<Step> steps) {
    List<PossiblePlace> places = List.of(PossiblePlace.root(value));
    for (Step step : steps) {
      places = new PossiblePaths(new HashSet<>(), kind -> false).from(places, step);
    }
    return places;
  }

  public List<PossiblePlace> from(List<PossiblePlace> places, Step step) {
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
          new PossiblePlace(content, Generics.argument(place.type, 0), place.standing),
          step,
          unwrapped + 1);
      return;
    }
    boolean container =
        shape.kind().isContainer()
            || (step.namesItems()
                && shape.kind() == Kind.OBJECT
                && Iterable.class.isAssignableFrom(type));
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
                : new PossiblePlace(member.read(value), member.genericType(), place.standing));
      }
    }
    if (container) {
      followItems(place, value, shape.kind(), step);
    } else if (shape.kind() == Kind.OBJECT
        && !shape.isMatcher()
        && step instanceof Step.Name name
        && shape.member(name.word()) == null
        && mayHaveMore.test(Kind.OBJECT)) {
      reached.add(place.below(Object.class, Standing.ABSENT));
    } else if ((shape.kind().isLeaf() && shape.members().length == 0) || shape.isMatcher()) {
      String opens = shape.opensAdvice();
      obstacle =
          ": "
              + (opens != null
                  ? opens
                  : Classes.noun(type)
                      + " is compared as a whole"
                      + (value instanceof String text && text.stripLeading().matches("(?s)[{\\[].*")
                          ? "; for JSON, write jsonLike"
                          : ""));
    }
  }

  private void followItems(PossiblePlace place, @Nullable Object container, Kind kind, Step step) {
    boolean map = kind == Kind.MAP;
    Type itemType = Generics.argument(place.type, map ? 1 : 0);
    if (container instanceof Map<?, ?> entries) {
      entries.keySet().stream()
          .map(key -> new Step.Key(key).word())
          .filter(Objects::nonNull)
          .forEach(names::add);
    }
    List<Located> found =
        PathFollower.step(
            new Located(MemberPath.ROOT, container),
            step instanceof Step.AnyDepth ? new Step.Every() : step,
            PathFollower.Names.KEYS_ONLY);
    found.forEach(item -> reached.add(new PossiblePlace(item.value(), itemType, place.standing)));
    if (!found.isEmpty()) {
      return;
    } else if (step instanceof Step.Every || step instanceof Step.AnyDepth) {
      reached.add(place.below(itemType, container == null ? Standing.ABSENT : Standing.VACUOUS));
    } else if (container == null
        ? (map || (kind != Kind.SET && step instanceof Step.Index))
        : (map && mayHaveMore.test(kind))) {
      reached.add(place.below(itemType, Standing.ABSENT));
    } else if (!map) {
      obstacle =
          kind == Kind.SET || !(step instanceof Step.Index)
              ? "; reach the items with [*]"
              : ": there are fewer items";
    }
  }
}
