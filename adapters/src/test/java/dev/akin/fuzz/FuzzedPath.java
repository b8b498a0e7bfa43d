package dev.akin.fuzz;

import static dev.akin.contract.Texts.assertHas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.internal.path.MemberPath;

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
  }
}
