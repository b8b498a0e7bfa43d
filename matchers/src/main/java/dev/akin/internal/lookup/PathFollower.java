package dev.akin.internal.lookup;

import dev.akin.internal.guard.Nesting;
import dev.akin.internal.path.Step;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path through a value, for {@code propertyAt}, JSON, and the paths of templates and
 * masks.
 */
public final class PathFollower {
  /** What a name means on an object. */
  public enum Names {
    /** Its getter, else its field: what a fixed path in {@code propertyAt} reads. */
    GETTERS_FIRST,
    /** Its field, else its getter: what a path reads from its first {@code **} on. */
    FIELDS_FIRST,
    /** Nothing. Only a map has names, so in JSON a text has no length and a list no size. */
    KEYS_ONLY
  }

  private PathFollower() {}

  /** A path goes through Optionals and atomics with no step. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    Object content = value;
    for (int level = 0;
        content != null && Shape.of(content).isTransparent() && level < Nesting.LIMIT;
        level++) {
      content = Shape.of(content).members()[0].read(content);
    }
    return content;
  }

  /** The places that one step other than {@code **} leads to. */
  public static List<Located> step(Located place, Step step, Names names) {
    Object owner = unwrap(place.value());
    String word = step.word();
    List<Located> found = new ArrayList<>(1);
    // A proxy that is not loaded may still answer a getter.
    Object source =
        owner != null && word != null && StandIns.isProxy(owner) && names == Names.GETTERS_FIRST
            ? owner
            : StandIns.toRead(owner);
    if (source instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Step key = new Step.Key(entry.getKey());
        if (step.selects(key)) {
          found.add(place.then(step instanceof Step.Every ? key : step, entry.getValue()));
        }
      }
    } else if (step.namesItems()) {
      List<?> items = itemsOf(owner, names);
      boolean ordered = Items.isOrdered(source);
      for (int i = 0; items != null && step instanceof Step.Every && i < items.size(); i++) {
        found.add(place.then(Step.item(ordered, i, items.get(i)), items.get(i)));
      }
      if (items != null
          && ordered
          && step instanceof Step.Index item
          && item.index() < items.size()) {
        found.add(place.then(step, items.get(item.index())));
      }
    }
    Object member =
        owner == null || source == null || word == null || !found.isEmpty()
            ? NamedMembers.MISSING
            : memberOf(owner, source, word, names);
    return member == NamedMembers.MISSING ? found : List.of(place.then(step, member));
  }

  /**
   * The items that a step can lead to, or null. A search does not read a closed Iterable, such as a
   * Path.
   */
  public static @Nullable List<?> itemsOf(@Nullable Object owner, Names names) {
    Kind kind = Shape.of(StandIns.toRead(owner)).kind();
    return names == Names.GETTERS_FIRST
            || kind.hasItems()
            || (kind == Kind.OBJECT && owner instanceof Iterable)
        ? Items.ofContainer(owner)
        : null;
  }

  private static @Nullable Object memberOf(Object owner, Object source, String name, Names names) {
    Member field = names == Names.FIELDS_FIRST ? Shape.of(source).member(name) : null;
    boolean hasGetters =
        names == Names.GETTERS_FIRST
            ? (!(source instanceof Map) || StandIns.jsonField(owner) != null)
            : (names == Names.FIELDS_FIRST
                && StandIns.of(owner) == source
                && Shape.of(source).kind() == Kind.OBJECT);
    return field != null && StandIns.of(owner) == source
        ? field.read(source)
        : hasGetters ? NamedMembers.read(owner, name) : NamedMembers.MISSING;
  }

  /**
   * Follows a path from its first {@code **} on. A place that lacks the next step is passed over,
   * and each step visits a part once.
   */
  public static List<Located> search(List<Located> starts, List<Step> steps) {
    List<Located> places = starts;
    for (Step step : steps) {
      List<Located> next = new ArrayList<>();
      Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Located place : places) {
        if (step instanceof Step.AnyDepth) {
          place.andDescendants(seen).forEach(next::add);
        } else if (seen.add(unwrap(place.value()))) {
          next.addAll(step(place, step, Names.FIELDS_FIRST));
        }
      }
      places = next;
    }
    return places;
  }
}
