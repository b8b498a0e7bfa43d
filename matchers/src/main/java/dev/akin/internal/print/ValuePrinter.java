package dev.akin.internal.print;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The printer: writes values and descriptions on one line, and stops reading once it is full. */
public final class ValuePrinter {
  private static final int VALUE_WIDTH = 240;
  private static final int DESCRIPTION_WIDTH = 600;
  private static final int MOST_LEVELS = 24;
  private static final int MOST_SORTED = 64;

  /** In an object that is too long, a member gets one of so many shares of the room. */
  private static final int SHARES = 4;

  private final StringBuilder out = new StringBuilder();
  private final List<Object> enclosing = new ArrayList<>();
  private int width;
  private boolean insideAnObject;

  private ValuePrinter(int width) {
    this.width = width;
  }

  public static String of(@Nullable Object value) {
    return value instanceof Matcher<?> || value instanceof Described
        ? new ValuePrinter(DESCRIPTION_WIDTH).value(value).out.toString()
        : of(value, VALUE_WIDTH);
  }

  public static String of(@Nullable Object value, int width) {
    return new ValuePrinter(width).value(value).out.toString();
  }

  /** Adds words as they are. */
  public ValuePrinter text(String words) {
    out.append(Escapes.cut(words, DESCRIPTION_WIDTH * 2));
    return this;
  }

  /** Adds a value, or a matcher's description. Nothing that the value throws escapes. */
  public ValuePrinter value(@Nullable Object value) {
    int level = enclosing.size();
    int start = out.length();
    try {
      if (value == null) {
        out.append("null");
      } else if (enclosing.stream().anyMatch(outer -> outer == value)) {
        out.append("<cycle>");
      } else if (level >= MOST_LEVELS) {
        out.append("...");
      } else {
        enclosing.add(value);
        write(value);
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      out.setLength(start);
      Throwable cause = e instanceof CheckException && e.getCause() != null ? e.getCause() : e;
      out.append('<')
          .append(Classes.name(requireNonNull(value).getClass()))
          .append(", which threw ")
          .append(Classes.name(cause.getClass()))
          .append(" when printed>");
    } finally {
      enclosing.subList(level, enclosing.size()).clear();
    }
    return this;
  }

  /** Adds values with a separator between them, and a count of those that do not fit. */
  public ValuePrinter values(Collection<?> values, String separator) {
    return each(values.iterator(), values.size(), separator, this::value);
  }

  /** Adds what a writer makes of each item, and a count of those that do not fit. */
  public <T> ValuePrinter each(Iterator<T> items, int size, String separator, Consumer<T> writer) {
    for (int shown = 0; items.hasNext(); shown++) {
      out.append(shown == 0 ? "" : separator);
      if (out.length() >= width) {
        out.append("...").append(size > shown ? " " + (size - shown) + " more" : "");
        break;
      }
      writer.accept(items.next());
    }
    return this;
  }

  private void write(Object original) {
    String unloaded = original instanceof Described ? null : StandIns.ifUnloaded(original);
    if (unloaded != null) {
      out.append('<').append(unloaded).append(", not loaded>");
      return;
    }
    Object value =
        original instanceof Described ? original : StandIns.of(original, Shape.of(original));
    int room = Math.max(width - out.length(), 40);
    if (value instanceof Described described) {
      described.describe(this);
    } else if (value instanceof Matcher<?> matcher) {
      text(matcher.description());
    } else if (value instanceof CharSequence text
        && (value instanceof String || Classes.isJdk(value.getClass()))) {
      writeText(text, room);
    } else if (value instanceof Pattern pattern) {
      out.append('/').append(Escapes.visible(Escapes.cut(pattern.pattern(), room))).append('/');
      out.append(pattern.flags() == 0 ? "" : " with flags " + pattern.flags());
    } else if (Shape.of(value).isEmptyOptional(value)) {
      out.append("an empty ").append(Classes.name(value.getClass()));
    } else if (Shape.of(value).kind().isLeaf()) {
      out.append(Escapes.cut(Notation.leaf(value), room));
    } else if (Shape.of(value).kind() == Kind.OBJECT
        && Shape.of(value).traits().isKnownByItsText()) {
      out.append(Classes.name(value.getClass()))
          .append('(')
          .append(Escapes.visible(Escapes.cut(String.valueOf(value), room)))
          .append(')');
    } else {
      String open = Notation.open(value);
      out.append(open);
      if (Shape.of(value).kind() == Kind.OBJECT && !insideAnObject) {
        outermostMembers(value);
      } else {
        int size = size(value);
        each(
            parts(value, size),
            size,
            ", ",
            part ->
                part(
                    value instanceof NamedFields && part.step() instanceof Step.Key key
                        ? new Part(Step.named(key.key()), part.value())
                        : part));
      }
      out.append(Notation.close(open));
    }
  }

  /** A long text keeps both ends, where there is room: its last words often hold the cause. */
  private void writeText(CharSequence text, int room) {
    int length = text.length();
    int tail = length > room && room >= VALUE_WIDTH / 2 ? room / 3 : 0;
    int end = Escapes.boundary(text, Math.min(length, room - tail));
    out.append(Escapes.quoted(text.subSequence(0, end).toString()));
    if (end < length) {
      String last = text.subSequence(Escapes.boundary(text, length - tail), length).toString();
      out.append("...")
          .append(tail == 0 ? "" : Escapes.quoted(last))
          .append(" (")
          .append(length)
          .append(" characters)");
    }
  }

  /** One large member, often a link back to a parent, must not hide those that follow it. */
  private void outermostMembers(Object value) {
    int start = out.length();
    int whole = width;
    insideAnObject = true;
    try {
      Iterator<Part> members = Part.allOf(value);
      each(members, 0, ", ", this::part);
      if (members.hasNext() && start < whole / 2) {
        out.setLength(start);
        shareOut(listOf(Part.allOf(value)), whole);
      }
    } finally {
      width = whole;
      insideAnObject = false;
    }
  }

  /** Gives each member a share of the room, and more as far as those after it need none. */
  private void shareOut(List<Part> members, int whole) {
    int share = (whole - out.length()) / SHARES;
    int[] neededFrom = new int[members.size() + 1];
    for (int i = members.size() - 1; i > 0; i--) {
      ValuePrinter alone = new ValuePrinter(share);
      alone.insideAnObject = true;
      alone.text(", ").part(members.get(i));
      neededFrom[i] = neededFrom[i + 1] + Math.min(share, alone.out.length());
    }
    // What closes a member that was cut runs a little over, which must not cut the next.
    width = whole + share;
    each(
        IntStream.range(0, members.size()).iterator(),
        0,
        ", ",
        i -> {
          width = Math.max(out.length() + share, whole - neededFrom[i + 1]);
          part(members.get(i));
          width = whole + share;
        });
  }

  private void part(Part part) {
    if (part.step() instanceof Step.Name name) {
      out.append(Escapes.visible(name.word())).append(": ");
    } else if (part.step() instanceof Step.Key key) {
      value(key.key()).text(": ");
    }
    value(part.value());
  }

  /** The parts; those of a small hash set or map are sorted, so that each run prints the same. */
  private static Iterator<Part> parts(Object value, int size) {
    Iterator<Part> parts = Part.allOf(value);
    Collection<?> keys =
        value instanceof Map<?, ?> map ? map.keySet() : value instanceof Set<?> set ? set : null;
    if (value instanceof Throwable error && error.getCause() == null) {
      return listOf(parts).stream()
          .filter(part -> !new Step.Name("cause").equals(part.step()))
          .iterator();
    } else if (keys == null
        || value instanceof NamedFields
        || size > MOST_SORTED
        || Shape.of(value).members().length > 0
        || Items.promisesOrder(keys)
        || !keys.stream().allMatch(key -> Shape.of(key).kind() == Kind.SCALAR)) {
      return parts;
    }
    return listOf(parts).stream()
        .sorted(
            Comparator.comparing(
                part -> of(part.step() instanceof Step.Key key ? key.key() : part.value(), 40)))
        .iterator();
  }

  private static List<Part> listOf(Iterator<Part> parts) {
    List<Part> list = new ArrayList<>();
    parts.forEachRemaining(list::add);
    return list;
  }

  private static int size(Object value) {
    int members = Shape.of(value).membersOf(value).length;
    if (value instanceof Collection<?> collection) {
      return members + collection.size();
    } else if (value instanceof Map<?, ?> map) {
      return members + map.size();
    }
    return value.getClass().isArray() ? Items.of(value).size() : 0;
  }
}
