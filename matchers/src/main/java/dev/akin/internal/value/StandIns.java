package dev.akin.internal.value;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.ValueAdapter;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the {@link ValueAdapter}s. */
public final class StandIns {
  private static final int MOST_IN_A_ROW = 16;
  private static volatile @Nullable List<ValueAdapter> loaded;

  private StandIns() {}

  /** What is compared and printed in place of a value; most often the value itself. */
  public static @Nullable Object of(@Nullable Object value) {
    return value == null ? null : of(value, Shape.of(value));
  }

  public static Object of(Object value, Shape shape) {
    return (shape.mayHaveStandIn(value) || isMockedJdkCollection(value, shape))
        ? resolve(value, shape)
        : value;
  }

  private static Object resolve(Object value, Shape shape) {
    Object current = value;
    Object next = once(value, shape);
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
      next = once(current, Shape.of(current));
    }
    return current;
  }

  /** What to call a value that reading would fetch from a database; null for any other. */
  public static @Nullable String ifUnloaded(Object value) {
    for (ValueAdapter adapter : Shape.of(value).adapters().all) {
      String name = adapter instanceof LibraryAdapter own ? own.ifUnloaded(value) : null;
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  /** What to read items and members from: the stand-in, unless that is only an identity. */
  public static @Nullable Object toRead(@Nullable Object value) {
    Object standIn = of(value);
    return standIn instanceof Identity ? value : standIn;
  }

  /**
   * Whether a value is a mock of a class such as ArrayList, which no adapter is asked about. It
   * says that it is empty, but has an identity hash where the hash of an empty one is specified.
   */
  private static boolean isMockedJdkCollection(Object value, Shape shape) {
    return shape.isMockableJdkCollection()
        && sizeOf(value, shape.kind()) == 0
        && value.hashCode() == System.identityHashCode(value);
  }

  private static int sizeOf(Object value, Kind kind) {
    return kind == Kind.LIST
        ? ((List<?>) value).size()
        : kind == Kind.MAP ? ((Map<?, ?>) value).size() : ((Set<?>) value).size();
  }

  private static Object once(Object value, Shape shape) {
    if (isMockedJdkCollection(value, shape)) {
      return new Identity(value, "a mock of " + Classes.name(value.getClass()));
    }
    for (ValueAdapter adapter : shape.adapters().all) {
      if (needsBlank(adapter, shape.type()) && !shape.isBlank(value)) {
        continue;
      }
      Object standIn;
      try {
        standIn = requireNonNull(adapter.standIn(value), "the stand-in is null");
      } catch (RuntimeException | LinkageError e) {
        throw Undecided.because(adapter.getClass().getName(), e);
      }
      if (standIn != value) {
        return standIn;
      }
    }
    return value;
  }

  private static boolean needsBlank(ValueAdapter adapter, Class<?> type) {
    return adapter instanceof LibraryAdapter own && own.needsBlank(type);
  }

  static Applying adaptersFor(Class<?> type) {
    List<ValueAdapter> applying = new ArrayList<>();
    try {
      for (ValueAdapter adapter : all()) {
        if (adapter.appliesTo(type)) {
          applying.add(adapter);
        }
      }
    } catch (RuntimeException | ServiceConfigurationError e) {
      throw Undecided.because("a ValueAdapter", e);
    }
    return new Applying(applying, type);
  }

  private static List<ValueAdapter> all() {
    List<ValueAdapter> all = loaded;
    if (all == null) {
      all = load();
      loaded = all;
    }
    return all;
  }

  /** A user's adapters come before Akin's own, whatever the order of the class path. */
  static List<ValueAdapter> load() {
    List<ValueAdapter> all = new ArrayList<>();
    int users = 0;
    for (ValueAdapter adapter :
        ServiceLoader.load(ValueAdapter.class, ValueAdapter.class.getClassLoader())) {
      all.add(adapter instanceof LibraryAdapter ? all.size() : users++, adapter);
    }
    return all;
  }

  /** The adapters that apply to one class. */
  static final class Applying {
    static final Applying NONE = new Applying(List.of(), Object.class);

    private final List<ValueAdapter> all;
    private final boolean some;
    private final boolean onlyIfBlank;

    Applying(List<ValueAdapter> all, Class<?> type) {
      boolean blank = true;
      for (ValueAdapter adapter : all) {
        blank &= needsBlank(adapter, type);
      }
      this.all = all;
      this.some = !all.isEmpty();
      this.onlyIfBlank = blank;
    }

    boolean mayConcern(Object value, Shape shape) {
      return some && (!onlyIfBlank || shape.isBlank(value));
    }
  }
}
