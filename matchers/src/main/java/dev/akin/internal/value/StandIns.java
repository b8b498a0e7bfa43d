package dev.akin.internal.value;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.ValueAdapter;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.standin.JudgedByEquals;
import dev.akin.internal.standin.LibraryAdapter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives what is compared and printed in place of a value. */
public final class StandIns {
  private static final int MOST_IN_A_ROW = 16;

  /** In place of the number of a format: the stand-in that checks see. */
  private static final int LIVE = 0;

  private StandIns() {}

  /** Most often the value itself. */
  public static @Nullable Object of(@Nullable Object value) {
    return value == null ? null : of(value, Shape.of(value));
  }

  public static Object of(Object value, Shape shape) {
    return shape.mayHaveStandIns(true) ? resolve(value, LIVE) : value;
  }

  /** Whether the test has made a mock. A walk asks once, and not at each object. */
  public static boolean mocksExist() {
    return MockitoMocks.isStarted();
  }

  /** The stand-in that a format of snapshots stores. A value that only equals can judge is kept. */
  public static @Nullable Object inFormat(int format, @Nullable Object value) {
    Object standIn = value == null ? null : resolve(value, format);
    return standIn instanceof JudgedByEquals ? value : standIn;
  }

  private static Object resolve(Object value, int format) {
    Object current = value;
    Object next = once(value, format);
    for (int turns = 0; next != current; turns++) {
      if (next.getClass() == current.getClass()) {
        return next;
      } else if (turns == MOST_IN_A_ROW) {
        throw new CheckException(
            "the ValueAdapters for "
                + Classes.name(value.getClass())
                + " give stand-ins without end");
      }
      current = next;
      next = once(current, format);
    }
    return current;
  }

  private static Object once(Object value, int format) {
    Shape shape = Shape.of(value);
    Object standIn = value;
    boolean askMockito = shape.mayBeMocked();
    for (ValueAdapter adapter : shape.adapters()) {
      if (askMockito && adapter instanceof LibraryAdapter) {
        askMockito = false;
        standIn = MockitoMocks.standIn(value);
      }
      standIn = standIn == value ? ask(adapter, value, format) : standIn;
      if (standIn != value) {
        return standIn;
      }
    }
    return askMockito ? MockitoMocks.standIn(value) : value;
  }

  private static Object ask(ValueAdapter adapter, Object value, int format) {
    try {
      return requireNonNull(
          format != LIVE && adapter instanceof LibraryAdapter own
              ? own.standInOfFormat(format, value)
              : adapter.standIn(value),
          "the stand-in is null");
    } catch (RuntimeException | LinkageError e) {
      throw Undecided.because(adapter.getClass().getName(), e);
    }
  }

  /** What to read items and members from: the stand-in, unless that is only an identity. */
  public static @Nullable Object toRead(@Nullable Object value) {
    Object standIn = of(value);
    return standIn instanceof Identity ? value : standIn;
  }

  /** What to call a value that reading would fetch from a database; null for any other. */
  public static @Nullable String ifUnloaded(Object value) {
    LibraryAdapter library = libraryOf(value);
    return library == null ? null : library.ifUnloaded(value);
  }

  /** The value as an instance of a type, looking behind a proxy if need be; else null. */
  public static @Nullable Object asInstance(Class<?> type, @Nullable Object value) {
    if (value == null || type.isInstance(value)) {
      return value;
    }
    Object real = isProxy(value) ? of(value) : null;
    return type.isInstance(real) ? real : null;
  }

  /** Whether a value only stands for an object that a database has yet to give, or has given. */
  public static boolean isProxy(Object value) {
    LibraryAdapter library = libraryOf(value);
    return library != null && library.isProxy(value);
  }

  /** For a node of a JSON tree, the private field that a path may name on its way in; else null. */
  public static @Nullable String jsonField(@Nullable Object value) {
    LibraryAdapter library = value == null ? null : libraryOf(value);
    return library == null ? null : library.jsonField(requireNonNull(value));
  }

  private static @Nullable LibraryAdapter libraryOf(Object value) {
    Shape shape = Shape.of(value);
    List<ValueAdapter> adapters = shape.adapters();
    for (int i = 0; i < adapters.size(); i++) {
      if (adapters.get(i) instanceof LibraryAdapter library) {
        return shape.mayBeMocked() && MockitoMocks.standIn(value) != value ? null : library;
      }
    }
    return null;
  }

  /** The text that a node of a JSON tree holds; any other value as it is. */
  public static @Nullable Object textOrItself(@Nullable Object value) {
    return !(value instanceof CharSequence)
            && jsonField(value) != null
            && of(value) instanceof String text
        ? text
        : value;
  }
}
