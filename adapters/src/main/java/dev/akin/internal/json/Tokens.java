package dev.akin.internal.json;

import dev.akin.internal.setup.Dependency;
import org.jspecify.annotations.Nullable;

/** A stream of JSON's tokens, from whichever version of Jackson the user has. */
interface Tokens extends AutoCloseable {
  /** The kinds of token. */
  enum Token {
    START_OBJECT,
    START_ARRAY,
    END,
    NAME,
    STRING,
    NUMBER,
    TRUE,
    FALSE,
    NULL
  }

  /** Jackson's own account of text that is no JSON. */
  final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final int offset;

    Refusal(String problem, long offset) {
      super(problem);
      this.offset = (int) offset;
    }
  }

  static Tokens of(String text) {
    return Dependency.JACKSON_2.isPresent() ? Jackson2Tokens.open(text) : Jackson3Tokens.open(text);
  }

  /** Text as it stands between the quotes of a string. */
  static String escape(String text) {
    return Dependency.JACKSON_2.isPresent()
        ? Jackson2Tokens.escape(text)
        : Jackson3Tokens.escape(text);
  }

  /** A token by its id, which is the same in both versions; null at the end of the text. */
  static @Nullable Token byId(int id) {
    return switch (id) {
      case 1 -> Token.START_OBJECT;
      case 3 -> Token.START_ARRAY;
      case 2, 4 -> Token.END;
      case 5 -> Token.NAME;
      case 6 -> Token.STRING;
      case 7, 8 -> Token.NUMBER;
      case 9 -> Token.TRUE;
      case 10 -> Token.FALSE;
      case 11 -> Token.NULL;
      default -> null;
    };
  }

  @Nullable Token next();

  /** The text of the current name, string or number. */
  String text();

  /** Where the current token starts. */
  int start();

  /** How far the text has been read. */
  int offset();

  @Override
  void close();
}
