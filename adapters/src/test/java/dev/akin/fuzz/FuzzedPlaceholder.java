package dev.akin.fuzz;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.core.Matcher;
import dev.akin.internal.json.JsonWriter;
import dev.akin.registry.MatcherRegistry;
import java.util.List;

/** For the fuzzer: any string in expected JSON makes a matcher that can be used, or is refused. */
public final class FuzzedPlaceholder {
  private static final MatcherRegistry REGISTRY = MatcherRegistry.load();

  private FuzzedPlaceholder() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Matcher<Object> matcher;
    try {
      matcher = jsonEqualTo(JsonWriter.write(new String(input, UTF_8)), REGISTRY);
    } catch (IllegalArgumentException refused) {
      assertHas("the expected JSON", refused.getMessage());
      return;
    }
    for (String json : List.of("1.5", "[\"a\", {\"a\": null}]")) {
      assertEquals(matcher.matches(json), matcher.check(json).message().isEmpty());
    }
  }
}
