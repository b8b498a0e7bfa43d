package dev.akin.internal.path;

import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemberPathTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "a.b[3].c",
        "[0][-1][1.5]",
        "tags[\"a \\\"b\\\"\\n\\u00a0\\\\\"]",
        "[*].größe",
        "[12345678901]"
      })
  void aPathPrintsAsItWasWritten(String path) {
    assertEquals(path, MemberPath.parse(path).toString());
  }

  @Test
  void aLeadingDotIsAllowed() {
    assertEquals("a.b", MemberPath.parse(".a.b").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "a.",
        "a..b",
        "a b",
        "a[",
        "a[]",
        "a[1",
        "a[x]",
        "a[1]b",
        "[\"a]",
        "[\"\\x\"]",
        "[\"\\u12\"]",
        "[\"\\",
        "{...}",
        "[--1]",
        "a-b"
      })
  void aMalformedPathIsRefusedWithItsPlace(String path) {
    assertRefused(" at character ", () -> MemberPath.parse(path));
  }

  @Property(seed = "1")
  void anyKeyPrintsAsValidInput(@ForAll String key) {
    for (Step step : List.of(new Step.Name(key), new Step.Key(key))) {
      assertEquals(
          key, MemberPath.parse(MemberPath.ROOT.then(step).toString()).steps().get(0).word());
    }
  }
}
