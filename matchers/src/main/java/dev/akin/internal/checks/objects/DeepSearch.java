package dev.akin.internal.checks.objects;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.path.Step;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Follows a path from its first {@code **} on. A place that lacks the next step is passed over. */
final class DeepSearch {
  private DeepSearch() {}

  /** Each step visits a part once, however many ways lead to it. */
  static List<Located> from(List<Located> starts, List<Step> steps) {
    List<Located> places = starts;
    for (Step step : steps) {
      List<Located> next = new ArrayList<>();
      Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Located place : places) {
        if (step instanceof Step.AnyDepth) {
          place.andDescendants(seen).forEach(next::add);
        } else {
          Object owner = ByPath.unwrap(place.value());
          if (owner != null && seen.add(owner)) {
            follow(new Located(place.path(), owner), owner, step, next);
          }
        }
      }
      places = next;
    }
    return places;
  }

  private static void follow(Located place, Object owner, Step step, List<Located> into) {
    Object source = requireNonNull(StandIns.of(owner));
    int before = into.size();
    for (Iterator<Part> parts = Part.allOf(source); parts.hasNext(); ) {
      Part part = parts.next();
      if (part.step() != null && step.selects(part.step())) {
        into.add(place.then(step instanceof Step.Every ? part.step() : step, part.value()));
      }
    }
    if (into.size() == before && step.word() != null && Shape.of(source).kind() == Kind.OBJECT) {
      Object computed = NamedMembers.read(owner, step.word());
      if (computed != NamedMembers.MISSING) {
        into.add(place.then(step, computed));
      }
    }
  }
}
