package dev.akin.laws;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.akin.contract.Verdicts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A value made from a seed. Two that share a seed are equal, however they were laid out or used,
 * unless one has a part changed.
 */
final class Sample {
  static final int UNCHANGED = -1;

  final Object value;

  /** How many parts it has that count. */
  int parts;

  private final Random form;
  private final Random history;
  private final int changed;
  private final List<Runnable> uses = new ArrayList<>();
  private final List<Supplier<Object>> visible = new ArrayList<>();

  /**
   * The history decides all that must not count: layouts, orders of sets, and what has been used.
   */
  Sample(long seed, long history, int changed) {
    this.form = new Random(seed * 7919);
    this.history = new Random(history * 104_729 + seed);
    this.changed = changed;
    this.value = value(3);
    uses.stream().filter(use -> this.history.nextBoolean()).forEach(Runnable::run);
  }

  /** Hashes, prints and reads all that is in it. */
  Sample used() {
    uses.forEach(Runnable::run);
    return this;
  }

  /** What its owner could see a check change. */
  List<Object> visibleState() {
    return visible.stream().map(Supplier::get).toList();
  }

  private boolean changes() {
    return parts++ == changed;
  }

  private String text() {
    return "t" + form.nextInt(3) + (changes() ? " changed" : "");
  }

  private <T> T usable(T made, Consumer<T> use) {
    uses.add(() -> use.accept(made));
    return made;
  }

  private Object value(int depth) {
    int inner = depth - 1;
    return switch (depth == 0 ? 0 : 1 + form.nextInt(15)) {
      case 0 -> text();
      case 1 -> new Specimens.Pair(value(inner), value(inner));
      case 2 -> usable(new Specimens.Name(text(), value(inner)), Verdicts::used);
      case 3 -> usable(new Specimens.Sku(value(inner)), Verdicts::used);
      case 4 -> usable(new Specimens.Phrase(text(), value(inner)), Verdicts::used);
      case 5 -> person(inner);
      case 6 -> memo(inner);
      case 7 -> new Specimens.Entity(new Specimens.Job(changes() ? "FAILED" : null, changes()));
      case 8 -> new Specimens.Ring<>(history.nextInt(4), inOrder(inner));
      case 9 -> batch(inner);
      case 10 ->
          history.nextBoolean()
              ? new Specimens.OwnEntry(text(), value(inner))
              : Map.entry(text(), value(inner));
      case 11 ->
          history.nextBoolean()
              ? new Specimens.Waiting(inOrder(inner))
              : new ArrayDeque<>(inOrder(inner));
      case 12 ->
          form.nextBoolean() ? new Specimens.Recent(inAccessOrder(inner)) : inAccessOrder(inner);
      case 13 -> keysOf(inner);
      default -> keysOf(inner).keySet();
    };
  }

  private Object person(int depth) {
    Specimens.Person person = new Specimens.Person(text(), value(depth));
    visible.add(() -> person.upper + person.letters);
    return usable(person, it -> assertNotNull(it.getUpper() + it.getLetters()));
  }

  private Object memo(int depth) {
    Specimens.Memo<Object> memo = new Specimens.Memo<>(value(depth), changes());
    visible.add(() -> memo.done);
    return usable(memo, it -> assertNotNull(it.get()));
  }

  private Object batch(int depth) {
    List<Object> items = inOrder(depth);
    List<Object> failed = new ArrayList<>(changes() ? items : List.of());
    if (changes()) {
      failed.add("disk full");
    }
    return new Specimens.Batch<>(items, failed, changes() ? 2 : 1);
  }

  /** Items whose order counts. */
  private List<Object> inOrder(int depth) {
    List<Object> items = new ArrayList<>(List.of(value(depth), 1, 2));
    Collections.swap(items, 1, changes() ? 2 : 1);
    return items;
  }

  private Map<Object, Object> inAccessOrder(int depth) {
    Map<Object, Object> map = new LinkedHashMap<>(4, 1, true);
    map.put("a", value(depth));
    map.put("b", text());
    visible.add(() -> List.copyOf(map.keySet()));
    return usable(map, it -> assertNotNull(it.get("a")));
  }

  /** By identity, so that making it hashes no key, and its order is chance. */
  private Map<Object, Object> keysOf(int depth) {
    IdentityHashMap<Object, Object> map = new IdentityHashMap<>();
    for (int left = 1 + form.nextInt(3); left > 0; left--) {
      map.put(Arrays.asList(value(depth)), 1);
    }
    return map;
  }
}
