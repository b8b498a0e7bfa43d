package dev.akin.json;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Malformed;
import dev.akin.internal.json.JsonReader;
import dev.akin.registry.MatcherRegistry;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the strings of expected JSON, of which {@code "${name(arguments)}"} stands for a matcher.
 */
final class Placeholders implements Function<String, Object> {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?s)\\$\\{\\s*+([^\\s(){}]++)\\s*+(?:\\((.*)\\)\\s*+)?}");
  private static final Pattern ESCAPED = Pattern.compile("\\$\\$++\\{");

  private @Nullable MatcherRegistry registry;

  /** With no registry, the usual one is loaded when a placeholder first needs it. */
  Placeholders(@Nullable MatcherRegistry registry) {
    this.registry = registry;
  }

  @Override
  public Object apply(String text) {
    if (!text.startsWith("${")) {
      return (text.startsWith("$") && ESCAPED.matcher(text).lookingAt()) ? text.substring(1) : text;
    }
    java.util.regex.Matcher parts = PLACEHOLDER.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          Words.print(text, 80)
              + " is no placeholder, as ${name} and ${name(arguments)} are; for plain text, start it with $${");
    }
    registry = registry == null ? MatcherRegistry.load() : registry;
    return registry.create(
        parts.group(1), arguments(Objects.requireNonNullElse(parts.group(2), "")));
  }

  private static @Nullable Object[] arguments(String literals) {
    try {
      return ((List<?>) requireNonNull(JsonReader.read("[" + literals + "]", string -> string)))
          .toArray();
    } catch (Malformed e) {
      throw new IllegalArgumentException(
          "a placeholder's arguments must be JSON literals, but are " + Words.print(literals, 80),
          e);
    }
  }
}
