package dev.akin.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.ValueAdapter;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.standin.LibraryAdapter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the {@link ValueAdapter}s: the user's as services, and then Akin's own. */
final class Adapters {
  /**
   * A jar may list classes that each hold adapters in a field named ALL. This is no service file,
   * since a fat jar may lose those.
   */
  private static final String INDEX = "META-INF/akin/adapters";

  private static volatile @Nullable List<ValueAdapter> loaded;

  private Adapters() {}

  static List<ValueAdapter> applyingTo(Class<?> type) {
    List<ValueAdapter> applying = new ArrayList<>();
    try {
      List<ValueAdapter> all = loaded;
      if (all == null) {
        all = load();
        loaded = all;
      }
      for (ValueAdapter adapter : all) {
        if (adapter.appliesTo(type)) {
          applying.add(adapter);
        }
      }
    } catch (RuntimeException | ServiceConfigurationError e) {
      throw Undecided.because("a ValueAdapter", e);
    } catch (NoClassDefFoundError e) {
      throw String.valueOf(e.getMessage()).startsWith("dev/akin/")
          ? new CheckException(
              "akin-adapters is of another version than akin-matchers; give them the same version",
              e)
          : Undecided.because("a ValueAdapter", e);
    }
    return List.copyOf(applying);
  }

  /** A user's adapters come before Akin's own, whatever the order of the class path. */
  static List<ValueAdapter> load() {
    List<ValueAdapter> all = new ArrayList<>();
    int users = 0;
    for (ValueAdapter adapter :
        ServiceLoader.load(ValueAdapter.class, ValueAdapter.class.getClassLoader())) {
      all.add(adapter instanceof LibraryAdapter ? all.size() : users++, adapter);
    }
    for (Object adapter : libraries()) {
      all.add((ValueAdapter) adapter);
    }
    all.add(new PropertiesWithDefaults());
    return all;
  }

  private static List<Object> libraries() {
    List<Object> adapters = new ArrayList<>();
    try (InputStream index =
        requireNonNull(Adapters.class.getClassLoader()).getResourceAsStream(INDEX)) {
      for (String name :
          index == null
              ? new String[0]
              : new String(index.readAllBytes(), UTF_8).strip().split("\n", -1)) {
        adapters.addAll((List<?>) Class.forName(name.strip()).getField("ALL").get(null));
      }
      return adapters;
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(INDEX + " lists adapters that cannot be loaded", e);
    }
  }
}
