package dev.akin.internal.path;

import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.text.Escapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a path. */
public sealed interface Step {
  /** The step as a path shows it, when it is not the first. */
  String text();

  /** The member's name, or the text or enum key, that this step stands for; else null. */
  default @Nullable String word() {
    return null;
  }

  /** The index or number key that this step stands for; else null. */
  default @Nullable Number number() {
    return null;
  }

  /** Whether this step, as a user wrote it, names a place that the walk has come to. */
  default boolean selects(Step place) {
    String word = word();
    Number number = number();
    Number other = place.number();
    if (word != null || number == null) {
      return word != null && word.equals(place.word());
    }
    // JSON, and many a map, has its numbered keys as text.
    return other != null
        ? Numbers.same(number, other)
        : place instanceof Key && Numbers.text(number).equals(place.word());
  }

  /** Whether this step, as a user wrote it, leads to items. */
  default boolean namesItems() {
    return this instanceof Every || number() != null;
  }

  /** The step to a member or a map's entry: by name for text, else by key. */
  static Step named(@Nullable Object key) {
    return key instanceof String name ? new Name(name) : new Key(key);
  }

  /** Whether a path has {@code **} in it. */
  static boolean anyDepthIn(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof AnyDepth) {
        return true;
      }
    }
    return false;
  }

  /** The step to an item of a container. */
  static Step item(boolean ordered, int index, @Nullable Object item) {
    return ordered ? new Index(index, item) : new Item(item);
  }

  /** A member, or a map's text key. */
  record Name(String word) implements Step {
    @Override
    public String text() {
      boolean plain =
          !word.isEmpty()
              && Character.isJavaIdentifierStart(word.codePointAt(0))
              && word.codePoints().allMatch(PathParser::isNamePart);
      return plain ? "." + word : new Key(word).text();
    }
  }

  /**
   * A position. What was there, and what was before that, only help a message, and are no part of
   * the step's identity.
   */
  record Index(int index, @Nullable Object item, @Nullable Object neighbour) implements Step {
    public Index(int index) {
      this(index, null);
    }

    public Index(int index, @Nullable Object item) {
      this(index, item, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Index that && index == that.index;
    }

    @Override
    public int hashCode() {
      return index;
    }

    @Override
    public String text() {
      return "[" + index + "]";
    }

    @Override
    public Number number() {
      return index;
    }
  }

  /** A map's key, of any type. */
  record Key(@Nullable Object key) implements Step {
    @Override
    public String text() {
      String word = word();
      Number number = number();
      return word != null
          ? "[" + Escapes.quoted(word) + "]"
          : number != null ? "[" + Numbers.text(number) + "]" : "{...}";
    }

    @Override
    public @Nullable String word() {
      return key instanceof Enum<?> constant
          ? constant.name()
          : key instanceof CharSequence text ? text.toString() : null;
    }

    @Override
    public @Nullable Number number() {
      return key instanceof Number number && Numbers.isFinite(number) ? number : null;
    }
  }

  /** An item that has no position, such as a set's. */
  record Item(@Nullable Object item) implements Step {
    @Override
    public String text() {
      return "{...}";
    }
  }

  /** In input only: any number of steps, none included. */
  record AnyDepth() implements Step {
    @Override
    public String text() {
      return ".**";
    }

    @Override
    public boolean selects(Step place) {
      return true;
    }
  }

  /** In input only: every item or entry. */
  record Every() implements Step {
    @Override
    public String text() {
      return "[*]";
    }

    @Override
    public boolean selects(Step place) {
      return !(place instanceof Name);
    }
  }
}
