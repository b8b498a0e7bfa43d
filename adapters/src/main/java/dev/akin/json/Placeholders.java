package dev.akin.json;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Malformed;
import dev.akin.internal.json.JsonReader;
import dev.akin.internal.json.TextOrMatcher;
import dev.akin.registry.MatcherRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the strings of expected JSON, of which {@code "${name(arguments)}"} stands for a matcher.
 */
final class Placeholders implements Function<String, Object> {
  private static final String CALL = "\\s*+([^\\s(){}]++)\\s*+(?:\\((.*)\\)\\s*+)?";
  private static final Pattern PLACEHOLDER = Pattern.compile("(?s)\\$\\{" + CALL + "}");
  private static final Pattern BARE =
      Pattern.compile(
          "(?s)(?!\\s*+(?:true|false|null)\\s*+$)(?=[\\p{L}_][\\p{L}\\w]*+\\s*+(?:\\(|$))" + CALL);
  private static final Pattern ESCAPED = Pattern.compile("\\$\\$++\\{");
  private static final int MOST_LEVELS = 50;

  private final @Nullable MatcherRegistry registry;
  private @Nullable MatcherRegistry withKinds;

  /** With no registry, the usual one is loaded when a placeholder first needs it. */
  Placeholders(@Nullable MatcherRegistry registry) {
    this.registry = registry;
  }

  @Override
  public Object apply(String text) {
    if (!text.startsWith("${")) {
      return (text.startsWith("$") && ESCAPED.matcher(text).lookingAt()) ? text.substring(1) : text;
    }
    java.util.regex.Matcher call = PLACEHOLDER.matcher(text);
    if (!call.matches()) {
      throw new IllegalArgumentException(
          Words.print(text, 80)
              + " is no placeholder, as ${name} and ${name(arguments)} are; for plain text, start it with $${");
    }
    return create(call, 0);
  }

  private MatcherRegistry withKinds() {
    withKinds =
        withKinds == null
            ? JsonKinds.addedTo(registry == null ? MatcherRegistry.load() : registry)
            : withKinds;
    return withKinds;
  }

  private Matcher<?> create(MatchResult call, int level) {
    if (level > MOST_LEVELS) {
      throw new IllegalArgumentException(
          "placeholders are nested deeper than the limit of 50 levels");
    }
    List<@Nullable Object> arguments = new ArrayList<>();
    for (String argument : split(requireNonNullElse(call.group(2), ""))) {
      java.util.regex.Matcher nested =
          (argument.strip().startsWith("${") ? PLACEHOLDER : BARE).matcher(argument.strip());
      arguments.add(nested.matches() ? create(nested, level + 1) : literal(argument, level));
    }
    return withKinds().create(call.group(1), arguments.toArray());
  }

  private @Nullable Object literal(String argument, int level) {
    try {
      Object plain = JsonReader.read(argument, text -> text);
      return argument.contains("${")
          ? new TextOrMatcher(
              plain, () -> JsonReader.read(argument, text -> mayBeNested(text, level)))
          : plain;
    } catch (Malformed e) {
      throw new IllegalArgumentException(
          "a placeholder's arguments must be JSON literals or other placeholders, but one is "
              + Words.print(argument, 80),
          e);
    }
  }

  private Object mayBeNested(String text, int level) {
    boolean escaped = text.startsWith("$${");
    java.util.regex.Matcher call = PLACEHOLDER.matcher(escaped ? text.substring(1) : text);
    boolean known = call.matches() && withKinds().names().contains(call.group(1));
    return !known ? text : escaped ? text.substring(1) : create(call, level + 1);
  }

  /** The arguments between the commas that are outside all strings and brackets. */
  private static List<String> split(String arguments) {
    List<String> each = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < arguments.length(); i++) {
      char next = arguments.charAt(i);
      if (quoted && next == '\\') {
        i++;
      } else if (next == '"') {
        quoted = !quoted;
      } else if (!quoted && next == ',' && depth == 0) {
        each.add(arguments.substring(start, i));
        start = i + 1;
      } else if (!quoted) {
        depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      }
    }
    if (!arguments.isBlank()) {
      each.add(arguments.substring(start));
    }
    return each;
  }
}
