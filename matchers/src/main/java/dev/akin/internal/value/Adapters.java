package dev.akin.internal.value;

import dev.akin.core.CheckException;
import dev.akin.core.ValueAdapter;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.standin.LibraryAdapter;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the {@link ValueAdapter}s: the user's as services, and then Akin's own. */
final class Adapters {
  /** By name and not as a service, since a fat jar may keep only one of two service files. */
  private static final String LIBRARIES = "dev.akin.internal.libraries.Libraries";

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

  private static List<?> libraries() {
    try {
      return (List<?>) Class.forName(LIBRARIES).getField("ALL").get(null);
    } catch (ClassNotFoundException e) {
      return List.of();
    } // akin-matchers is used alone
    catch (ReflectiveOperationException e) {
      throw new IllegalStateException("akin-adapters opens this class to akin-matchers", e);
    }
  }
}
