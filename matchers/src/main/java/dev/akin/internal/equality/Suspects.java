package dev.akin.internal.equality;

import dev.akin.internal.copy.Copies;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.index.CandidateIndex;
import dev.akin.internal.index.Indexing;
import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Candidates;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks, for each value that a large search has not found, the few items that could make its
 * absence a slip: those that have its value in another spelling or share its own hash, and one item
 * of each class.
 */
public final class Suspects {
  private static final int MOST_OF_A_SORT = 8;

  private final List<?> wanted;
  private final List<?> items;
  private final Candidates inAnySpelling;
  private final Map<Class<?>, Object> oneOfEachClass = new LinkedHashMap<>();
  private @Nullable Map<Integer, List<Object>> byOwnHash;

  public Suspects(List<?> wanted, List<?> items, Dialect dialect) {
    this.wanted = wanted;
    this.items = items;
    Options options = Options.STRICT.in(dialect).ignoringSpelling();
    this.inAnySpelling =
        CandidateIndex.of(wanted, e -> options, items, new Indexing(dialect, Set.of()));
    for (Object item : items) {
      if (item != null && oneOfEachClass.size() < MOST_OF_A_SORT) {
        oneOfEachClass.putIfAbsent(item.getClass(), item);
      }
    }
  }

  /** Empty where the value is of a class that items have, and none comes near it. */
  public List<?> of(int expected) {
    Object value = wanted.get(expected);
    List<@Nullable Object> suspects = new ArrayList<>(0);
    for (int entry = inAnySpelling.first(inAnySpelling.bucketOf(expected));
        entry != Candidates.END && suspects.size() < MOST_OF_A_SORT;
        entry = inAnySpelling.next(entry)) {
      suspects.add(items.get(inAnySpelling.item(entry)));
    }
    Integer hash = ownHashOf(value);
    if (hash != null) {
      byOwnHash().getOrDefault(hash, List.of()).stream()
          .limit(MOST_OF_A_SORT)
          .forEach(suspects::add);
    }
    if (value != null && !oneOfEachClass.containsKey(value.getClass())) {
      suspects.addAll(oneOfEachClass.values());
    }
    return suspects;
  }

  private Map<Integer, List<Object>> byOwnHash() {
    if (byOwnHash == null) {
      byOwnHash = new HashMap<>();
      for (Object item : items) {
        Integer hash = ownHashOf(item);
        if (hash != null) {
          byOwnHash.computeIfAbsent(hash, key -> new ArrayList<>(1)).add(item);
        }
      }
    }
    return byOwnHash;
  }

  /**
   * A copy is asked, so that nothing is filled, loaded or recorded. Null where a hash would say no
   * more than the fields.
   */
  private static @Nullable Integer ownHashOf(@Nullable Object value) {
    Shape shape = Shape.of(value);
    if (value == null
        || shape.kind() != Kind.OBJECT
        || shape.isMatcher()
        || !(shape.type().isRecord()
            ? Classes.hasAWrittenEquals(shape.type())
            : shape.overridesEquals())) {
      return null;
    }
    try {
      return Objects.hashCode(Copies.inert(value));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      Undecided.rethrowIfFatal(e);
      return null;
    }
  }
}
