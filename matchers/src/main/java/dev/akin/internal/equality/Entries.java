package dev.akin.internal.equality;

import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map's entries, or an object's fields by name, read once. No map is asked to look up a key. */
final class Entries {
  private static final int SCANNED = 8;

  private @Nullable Object[] slots;
  private int size;
  private boolean plainKeys;
  private @Nullable Map<@Nullable Object, Integer> index;

  private Entries(int capacity, boolean distinctKeys) {
    this.slots = new Object[2 * capacity];
    this.plainKeys = distinctKeys;
  }

  static Entries of(Object owner, Rules rules) {
    if (owner instanceof Map<?, ?> map) {
      Entries entries = new Entries(map.size(), !(map instanceof IdentityHashMap));
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.add(entry.getKey(), entry.getValue(), rules);
      }
      return entries;
    }
    Member[] members = Shape.of(owner).members();
    Entries entries = new Entries(members.length, true);
    for (Member member : members) {
      entries.add(member.name(), member.read(owner), rules);
    }
    return entries;
  }

  private void add(@Nullable Object key, @Nullable Object value, Rules rules) {
    if (rules.hasPaths() && rules.atKey(key).skips()) {
      return;
    }
    if (2 * size == slots.length) {
      slots = Arrays.copyOf(slots, 4 * size + 2);
    }
    slots[2 * size] = key;
    slots[2 * size++ + 1] = value;
    plainKeys &=
        key instanceof String
            || (Shape.of(key).kind() == Kind.SCALAR
                && StandIns.of(key) == key
                && !(key instanceof Number && rules.ignoresClasses()));
  }

  /** Whether {@code equals} decides between keys, so that they need no pairing. */
  boolean hasPlainKeys() {
    return plainKeys;
  }

  int size() {
    return size;
  }

  @Nullable Object key(int at) {
    return slots[2 * at];
  }

  @Nullable Object value(int at) {
    return slots[2 * at + 1];
  }

  /**
   * Where a plain key is, or -1. Two equal maps mostly iterate alike, so the guess is mostly right.
   */
  int find(@Nullable Object key, int guess) {
    if (guess < size && Objects.equals(key, key(guess))) {
      return guess;
    } else if (size <= SCANNED) {
      int at = size - 1;
      while (at >= 0 && !Objects.equals(key, key(at))) {
        at--;
      }
      return at;
    }
    if (index == null) {
      index = new HashMap<>();
      for (int at = 0; at < size; at++) {
        index.put(key(at), at);
      }
    }
    return index.getOrDefault(key, -1);
  }

  List<Entry> asList() {
    List<Entry> list = new ArrayList<>(size);
    for (int at = 0; at < size; at++) {
      list.add(new Entry(key(at), value(at)));
    }
    return list;
  }
}
