package dev.akin.registry;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import dev.akin.internal.overloads.Overload;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Offers each factory of {@link Matchers} under its own name. */
final class BuiltIns implements MatcherProvider {
  private static final Map<String, List<Method>> OVERLOADS =
      Arrays.stream(Matchers.class.getMethods())
          .filter(method -> Matcher.class.isAssignableFrom(method.getReturnType()))
          .sorted(Comparator.comparing(Method::toString))
          .collect(Collectors.groupingBy(Method::getName));

  /** Added after the first release, so that a user's provider may already have claimed them. */
  static final Set<String> YIELDING =
      Set.of(
          "missing",
          "missingOr",
          "stringMatchingWhole",
          "valueComparingEqualTo",
          "itemsExactly",
          "itemsInAnyOrder",
          "itemsOnly",
          "itemCount",
          "sortedItems",
          "distinctItems",
          "fileWith",
          "exactlyA",
          "rootCausedBy",
          "folderWith",
          "folderEqualTo");

  /** Their parameter is an Object, but never a matcher. */
  private static final Set<String> LITERAL = Set.of("literally", "byEquals", "sameAs", "like");

  /** A factory of {@link Matchers}, whose parameters are known. */
  record Factory(List<Method> overloads) implements MatcherFactory {
    @Override
    public Matcher<?> create(List<@Nullable Object> arguments) {
      return BuiltIns.create(overloads, arguments);
    }

    boolean takesMatchersAt(int index) {
      return !LITERAL.contains(overloads.get(0).getName())
          && overloads.stream()
              .filter(method -> index < method.getParameterCount() || method.isVarArgs())
              .map(
                  method ->
                      method.getParameterTypes()[Math.min(index, method.getParameterCount() - 1)])
              .noneMatch(type -> type == String.class || type == String[].class);
    }
  }

  @Override
  public Map<String, MatcherFactory> matchers() {
    return OVERLOADS.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, named -> new Factory(named.getValue())));
  }

  private static Matcher<?> create(List<Method> overloads, List<?> arguments) {
    Overload overload = Overload.choose(overloads, arguments);
    if (overload == null) {
      throw new IllegalArgumentException(
          overloads.stream()
              .map(BuiltIns::parameters)
              .collect(Collectors.joining(" or ", "it takes ", "")));
    }
    try {
      return (Matcher<?>) requireNonNull(overload.invoke(null));
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("no factory declares a checked exception", e);
    }
  }

  private static String parameters(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", "(", ")"))
        .replace("[])", "...)");
  }
}
