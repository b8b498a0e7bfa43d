package dev.akin.fuzz;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.contract.Texts.assertHas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Matcher;
import dev.akin.internal.path.MemberPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For the fuzzer: any text is a path that prints as valid input, or is refused. */
public final class FuzzedPath {
  private FuzzedPath() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String printed;
    try {
      printed = MemberPath.parse(new String(input, UTF_8)).toString();
    } catch (IllegalArgumentException refused) {
      assertHas("malformed path", refused.getMessage());
      return;
    }
    assertEquals(printed, MemberPath.parse(printed).toString());
    Map<String, Object> cyclic = new HashMap<>();
    cyclic.put("a", List.of(cyclic, Map.of("b", 1)));
    Matcher<Object> there = propertyAt(printed, 1);
    assertEquals(there.matches(cyclic), there.check(cyclic).passed());
    try {
      assertTrue(like(cyclic).comparing(printed).matches(cyclic));
    } catch (IllegalArgumentException refused) {
      assertFalse(refused.getMessage().isEmpty());
    }
  }
}
