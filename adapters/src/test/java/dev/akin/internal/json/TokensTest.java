package dev.akin.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both versions of Jackson are on this class path, where Akin would only ever use one. */
class TokensTest {
  static Stream<Function<String, Tokens>> versions() {
    return Stream.of(Jackson2Tokens::open, Jackson3Tokens::open);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void eachTokenHasItsKindAndItsPlace(Function<String, Tokens> open) {
    try (Tokens tokens = open.apply("{\"a\": [1.50, \"b\\n\"]} ")) {
      assertEquals(Tokens.Token.START_OBJECT, tokens.next());
      assertEquals(Tokens.Token.NAME, tokens.next());
      assertEquals("a", tokens.text());
      assertEquals(Tokens.Token.START_ARRAY, tokens.next());
      assertEquals(Tokens.Token.NUMBER, tokens.next());
      assertEquals("1.50", tokens.text());
      assertEquals(7, tokens.start());
      assertEquals(Tokens.Token.STRING, tokens.next());
      assertEquals("b\n", tokens.text());
      assertEquals(Tokens.Token.END, tokens.next());
      assertEquals(Tokens.Token.END, tokens.next());
      assertEquals(20, tokens.offset());
      assertNull(tokens.next());
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aRefusalPointsAtTheCharacter(Function<String, Tokens> open) {
    try (Tokens tokens = open.apply("[  }")) {
      tokens.next();
      assertEquals(3, assertThrows(Tokens.Refusal.class, tokens::next).offset);
    }
  }

  @Test
  void bothEscapeAlike() {
    assertEquals("\\\"é\\n\\u0000", Jackson2Tokens.escape("\"é\n\0"));
    assertEquals("\\\"é\\n\\u0000", Jackson3Tokens.escape("\"é\n\0"));
  }
}
