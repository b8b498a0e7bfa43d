package dev.akin.internal.options;

import dev.akin.core.CheckException;
import dev.akin.internal.standin.CompactMap;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map's entries, or an object's fields by name, read once. No map is asked to look up a key. */
public final class Entries {
  private static final int SCANNED = 8;

  private @Nullable Object[] slots;
  private int size;
  private boolean leftSomeOut;
  private boolean convertedAKey;
  private boolean plainKeys = true;
  private @Nullable Map<@Nullable Object, Integer> index;

  private Entries(int capacity) {
    this.slots = new Object[2 * capacity];
  }

  public static Entries of(Object owner, Options options) {
    if (owner instanceof CompactMap compact) {
      Entries entries = new Entries(compact.size());
      for (int at = 0; at < compact.size(); at++) {
        entries.add(compact.keyAt(at), compact.valueAt(at), options);
      }
      return entries;
    } else if (owner instanceof Map<?, ?> map) {
      Entries entries = new Entries(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.add(entry.getKey(), entry.getValue(), options);
      }
      // A map that goes by identity, or a view of one, may have two keys that are equal.
      if (entries.plainKeys
          && (!(map instanceof HashMap) || entries.convertedAKey)
          && entries.repeatsAKey()) {
        entries.plainKeys = false;
      }
      return entries;
    }
    Member[] members = Shape.of(owner).members();
    Entries entries = new Entries(members.length);
    for (Member member : members) {
      if (!member.mayRestateContents()) {
        entries.add(member.name(), member.read(owner), options);
      }
    }
    return entries;
  }

  private void add(@Nullable Object given, @Nullable Object value, Options options) {
    Object key = options.dialect().key(given);
    convertedAKey |= key != given;
    if (key != given
        && given != null
        && options.hasIds()
        && options.forKey(given).idSpace(given) >= 0) {
      throw new CheckException(
          "in JSON a key is a name, so withIds cannot take it for an id; give the paths of the other ids, and check that map apart");
    }
    if (options.hasRules() && options.atKey(key).checksNothing()) {
      leftSomeOut = true;
      return;
    }
    if (2 * size == slots.length) {
      slots = Arrays.copyOf(slots, 4 * size + 2);
    }
    slots[2 * size] = key;
    slots[2 * size++ + 1] = value;
    plainKeys &=
        key instanceof String
            || (Scalars.isScalar(key)
                && !(key instanceof Number && options.ignoresLeafClasses())
                && !(options.hasIds()
                    && options.forKey(key).idSpace(Objects.requireNonNullElse(key, "")) >= 0));
  }

  private boolean repeatsAKey() {
    for (int at = 0; at < size; at++) {
      if (find(key(at), size) != at) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code equals} decides between keys, so that they need no pairing. */
  public boolean hasPlainKeys() {
    return plainKeys;
  }

  /** Whether a template ignores some of the owner's entries. */
  public boolean leftSomeOut() {
    return leftSomeOut;
  }

  public int size() {
    return size;
  }

  public @Nullable Object key(int at) {
    return slots[2 * at];
  }

  public @Nullable Object value(int at) {
    return slots[2 * at + 1];
  }

  /**
   * Where a plain key is, or -1. Two equal maps mostly iterate alike, so the guess is mostly right.
   */
  public int find(@Nullable Object key, int guess) {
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

  public List<KeyAndValue> asList() {
    List<KeyAndValue> list = new ArrayList<>(size);
    for (int at = 0; at < size; at++) {
      list.add(new KeyAndValue(key(at), value(at)));
    }
    return list;
  }
}
