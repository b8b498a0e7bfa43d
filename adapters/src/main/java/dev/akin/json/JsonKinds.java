package dev.akin.json;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Json;
import dev.akin.registry.MatcherRegistry;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The placeholders that only JSON has. A name that the user's registry has beats them. */
final class JsonKinds {
  private static final Map<String, Matcher<?>> KINDS =
      Map.of(
          "string", Matchers.a(String.class).describedAs("a string"),
          "number", Matchers.a(Number.class).describedAs("a number"),
          "boolean", Matchers.a(Boolean.class).describedAs("true or false"),
          "array", Matchers.a(List.class).describedAs("an array"),
          "object", Matchers.a(Map.class).describedAs("an object"),
          "time", Matchers.satisfying("a time in ISO-8601", (String text) -> Json.isTime(text)));

  private JsonKinds() {}

  static MatcherRegistry addedTo(MatcherRegistry registry) {
    MatcherRegistry all =
        registry.names().contains("regex") ? registry : registry.with("regex", JsonKinds::regex);
    for (Map.Entry<String, Matcher<?>> kind : KINDS.entrySet()) {
      if (!registry.names().contains(kind.getKey())) {
        all =
            all.with(
                kind.getKey(),
                arguments -> {
                  if (!arguments.isEmpty()) {
                    throw new IllegalArgumentException("it takes ()");
                  }
                  return kind.getValue();
                });
      }
    }
    return all;
  }

  private static Matcher<?> regex(List<@Nullable Object> arguments) {
    if (arguments.size() != 1 || !(arguments.get(0) instanceof String pattern)) {
      throw new IllegalArgumentException("it takes (String)");
    }
    return Matchers.stringMatchingWhole(Pattern.compile(pattern));
  }
}
