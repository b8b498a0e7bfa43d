package dev.akin.laws;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Classes of the kinds that users write, each around any content. */
final class Specimens {
  private Specimens() {}

  record Pair(Object left, Object right) {}

  /** Caches its hash and its text. With no equals, it is hashed through its owner too. */
  static class Name {
    final String text;
    final Object content;
    private int hash;
    private String printed;

    Name(String text, Object content) {
      this.text = text;
      this.content = content;
    }

    @SuppressWarnings("EqualsHashCode") // a cache in a class with no equals is what is under test
    @Override
    public int hashCode() {
      hash = hash == 0 ? text.hashCode() : hash;
      return hash;
    }

    @Override
    public String toString() {
      printed = printed == null ? "name " + text : printed;
      return printed;
    }
  }

  /** Caches a hash that differs from object to object, and waits for it behind -1. */
  static final class Sku {
    final Object content;
    private int hash = -1;
    private int identityHash;
    private final int[] parts = {1};

    Sku(Object content) {
      this.content = content;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Sku;
    }

    @Override
    public int hashCode() {
      identityHash = identityHash == 0 ? System.identityHashCode(parts) | 1 : identityHash;
      hash = hash == -1 ? 7 : hash;
      return hash;
    }
  }

  /** Only its owner's hashCode fills its cache. */
  static final class Word {
    final String text;
    private int length;

    Word(String text) {
      this.text = text;
    }

    int length() {
      length = length == 0 ? text.length() : length;
      return length;
    }
  }

  static final class Phrase {
    final Word word;
    final Object content;

    Phrase(String text, Object content) {
      this.word = new Word(text);
      this.content = content;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Phrase that && word.text.equals(that.word.text);
    }

    @Override
    public int hashCode() {
      return word.length();
    }
  }

  /** Its equals sees only an id, which all share. */
  static class Entity {
    Object content;

    Entity(Object content) {
      this.content = content;
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Entity;
    }

    @Override
    public final int hashCode() {
      return 7;
    }
  }

  static final class Person extends Entity {
    final String name;
    volatile String upper;
    final AtomicReference<Object> letters = new AtomicReference<>();

    Person(String name, Object content) {
      super(content);
      this.name = name;
    }

    String getUpper() {
      upper = upper == null ? name.toUpperCase(Locale.ROOT) : upper;
      return upper;
    }

    Object getLetters() {
      letters.compareAndSet(null, name.length());
      return letters.get();
    }
  }

  static final class Memo<T> implements Supplier<T> {
    private final Object lock = new Object();
    private final Supplier<T> code;
    private T result;
    boolean done;
    final boolean cancelled;

    Memo(T captured, boolean cancelled) {
      this.code = () -> captured;
      this.cancelled = cancelled;
    }

    @Override
    public T get() {
      synchronized (lock) {
        if (!done) {
          result = code.get();
          done = true;
        }
        return result;
      }
    }
  }

  /** It has the fields of a memoizer, and is none. */
  static final class Job {
    static final Callable<String> TASK = () -> "done";

    final Callable<String> task = TASK;
    String result;
    boolean cancelled;

    Job(String result, boolean cancelled) {
      this.result = result;
      this.cancelled = cancelled;
    }
  }

  public static final class Ring<T> implements Iterable<T> {
    private final Object lock = new Object();
    private final Object[] slots = new Object[4];
    private int head;
    private int tail;
    private int count;

    /** It has turned so many times before its items came, and still holds what it had then. */
    Ring(int turns, List<T> items) {
      Arrays.fill(slots, 0, turns, "stale");
      head = turns;
      tail = turns;
      for (T item : items) {
        slots[tail] = item;
        tail = (tail + 1) % slots.length;
        count++;
      }
    }

    public int size() {
      return count;
    }

    @SuppressWarnings("unchecked") // only a T is ever read
    private List<T> items() {
      synchronized (lock) {
        return IntStream.range(0, count)
            .mapToObj(i -> (T) slots[(head + i) % slots.length])
            .toList();
      }
    }

    @Override
    public Iterator<T> iterator() {
      return items().iterator();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Ring<?> that && items().equals(that.items());
    }

    @Override
    public int hashCode() {
      return count;
    }
  }

  /** It has the methods of a container, and more than its items. */
  public static final class Batch<T> extends Entity implements Iterable<T> {
    private final List<T> items;
    private final List<Object> failed;
    private final int attempts;

    Batch(List<T> items, List<Object> failed, int attempts) {
      super(null);
      this.items = items;
      this.failed = failed;
      this.attempts = attempts;
    }

    public int size() {
      return items.size();
    }

    @Override
    public Iterator<T> iterator() {
      return items.iterator();
    }
  }

  static final class OwnEntry implements Map.Entry<Object, Object> {
    final Object key;
    final Object value;

    OwnEntry(Object key, Object value) {
      this.key = key;
      this.value = value;
    }

    @Override
    public Object getKey() {
      return key;
    }

    @Override
    public Object getValue() {
      return value;
    }

    @Override
    public Object setValue(Object other) {
      throw new UnsupportedOperationException();
    }
  }

  /** A queue whose spliterator promises no order. */
  static final class Waiting extends AbstractQueue<Object> {
    private final List<Object> items;

    Waiting(List<Object> items) {
      this.items = new ArrayList<>(items);
    }

    @Override
    public Iterator<Object> iterator() {
      return items.iterator();
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public boolean offer(Object item) {
      return items.add(item);
    }

    @Override
    public Object poll() {
      return items.remove(0);
    }

    @Override
    public Object peek() {
      return items.get(0);
    }
  }

  /** Its equals asks its map, which may be in access order. */
  static final class Recent {
    final Map<Object, Object> entries;

    Recent(Map<Object, Object> entries) {
      this.entries = entries;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Recent that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
      return entries.size();
    }
  }
}
