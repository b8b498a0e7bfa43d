package dev.akin.registry;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.json.TextOrMatcher;
import dev.akin.internal.setup.SameVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable set of matchers by name, such as placeholders in JSON use. */
public final class MatcherRegistry {
  private final SortedMap<String, MatcherFactory> factories;

  static {
    SameVersion.require();
  }

  private MatcherRegistry(SortedMap<String, MatcherFactory> factories) {
    this.factories = factories;
  }

  /**
   * Returns the built-in matchers and those of every {@link MatcherProvider} that the thread's
   * context class loader sees.
   *
   * @throws IllegalStateException if two providers claim one name
   */
  public static MatcherRegistry load() {
    List<MatcherProvider> providers = new ArrayList<>(List.of(new BuiltIns()));
    ServiceLoader.load(MatcherProvider.class).forEach(providers::add);
    SortedMap<String, MatcherFactory> factories = new TreeMap<>();
    Map<String, String> owners = new HashMap<>();
    for (MatcherProvider provider : providers) {
      String owner =
          (provider instanceof BuiltIns ? Matchers.class : provider.getClass()).getName();
      provider
          .matchers()
          .forEach(
              (name, factory) -> {
                String rival = owners.put(name, owner);
                if (rival != null
                    && !(rival.equals(Matchers.class.getName())
                        && BuiltIns.YIELDING.contains(name))) {
                  throw new IllegalStateException(
                      "the matcher "
                          + Printer.print(name)
                          + " is claimed by both "
                          + rival
                          + " and "
                          + owner);
                }
                factories.put(requireName(name), requireNonNull(factory, "factory"));
              });
    }
    return new MatcherRegistry(factories);
  }

  /** Returns the names, sorted. */
  public Set<String> names() {
    return Collections.unmodifiableSet(factories.keySet());
  }

  /**
   * Makes a matcher.
   *
   * @throws IllegalArgumentException if the name is unknown or the arguments are wrong
   */
  @SuppressWarnings("unchecked") // a matcher takes any object; its type only guides the compiler
  public Matcher<Object> create(String name, @Nullable Object... arguments) {
    MatcherFactory factory = factories.get(requireNonNull(name, "name"));
    if (factory == null) {
      // Other libraries say anyString for what is string here.
      String kind = name.replaceFirst("^any-?", "").toLowerCase(Locale.ROOT);
      throw new IllegalArgumentException(
          "there is no matcher named "
              + Printer.print(name)
              + Words.suggestion(factories.containsKey(kind) ? kind : name, factories.keySet()));
    }
    List<@Nullable Object> copy = Values.copy(arguments, "arguments");
    for (int i = 0; i < copy.size(); i++) {
      copy.set(
          i,
          TextOrMatcher.resolve(
              copy.get(i),
              factory instanceof BuiltIns.Factory builtIn && builtIn.takesMatchersAt(i)));
    }
    List<@Nullable Object> given = Collections.unmodifiableList(copy);
    try {
      return (Matcher<Object>) requireNonNull(factory.create(given), "its factory returned null");
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          "cannot make " + name + Calls.withArguments(given) + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns a registry that also has a factory under a name, in place of any that had that name.
   */
  public MatcherRegistry with(String name, MatcherFactory factory) {
    SortedMap<String, MatcherFactory> more = new TreeMap<>(factories);
    more.put(requireName(name), requireNonNull(factory, "factory"));
    return new MatcherRegistry(more);
  }

  private static String requireName(String name) {
    if (!requireNonNull(name, "name")
        .matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")) {
      throw new IllegalArgumentException(
          "a matcher's name must be a Java identifier, but is " + Printer.print(name));
    }
    return name;
  }
}
