package dev.akin.internal.value;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.ValueAdapter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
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
        && (value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size()) == 0
        && value.hashCode() == System.identityHashCode(value);
  }

  private static Object once(Object value, Shape shape) {
    if (isMockedJdkCollection(value, shape)) {
      return new Identity(value, "a mock of " + Classes.name(value.getClass()));
    }
    for (ValueAdapter adapter : shape.adapters()) {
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

  static ValueAdapter[] adaptersFor(Class<?> type) {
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
    return applying.toArray(new ValueAdapter[0]);
  }

  private static List<ValueAdapter> all() {
    List<ValueAdapter> all = loaded;
    if (all == null) {
      all = new ArrayList<>();
      int users = 0;
      for (ValueAdapter adapter :
          ServiceLoader.load(ValueAdapter.class, ValueAdapter.class.getClassLoader())) {
        // A user's adapter is asked before Akin's own, whatever the order of the class path.
        boolean ours = adapter.getClass().getName().startsWith("dev.akin.internal.");
        all.add(ours ? all.size() : users++, adapter);
      }
      loaded = all;
    }
    return all;
  }
}
