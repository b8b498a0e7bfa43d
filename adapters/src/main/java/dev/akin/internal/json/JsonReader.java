package dev.akin.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.akin.core.CheckException;
import dev.akin.core.Printer;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.io.Malformed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads strict JSON. It throws {@link Malformed} for bad JSON, and CheckException past a limit. */
public final class JsonReader {

  /** Reading a number takes time quadratic in its digits. */
  private static final int MOST_DIGITS = 10_000;

  private static final JsonFactory FACTORY = factory();

  private final String text;
  private final JsonParser parser;
  private final Function<String, Object> strings;
  private final Map<String, String> keys = new HashMap<>();

  private JsonReader(String text, JsonParser parser, Function<String, Object> strings) {
    this.text = text;
    this.parser = parser;
    this.strings = strings;
  }

  /** Whether a value is JSON in one of the forms that users give it in. */
  public static boolean isSource(@Nullable Object value) {
    return value instanceof CharSequence || value instanceof byte[] || value instanceof Path;
  }

  /**
   * Reads text, bytes or a file.
   *
   * @param strings gives what stands in the tree for each string value, or refuses it as a bad
   *     placeholder
   */
  public static @Nullable Object read(Object source, Function<String, Object> strings) {
    String text = textOf(source instanceof Path file ? Decoding.read(file) : source);
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(text, parser, strings).document();
    } catch (IOException e) {
      throw new UncheckedIOException("a String cannot fail to be read", e);
    }
  }

  private static String textOf(Object source) {
    if ((source instanceof byte[] bytes && bytes.length > Errors.MOST_BYTES)
        || (source instanceof CharSequence chars && chars.length() > Errors.MOST_BYTES)) {
      throw Errors.tooLarge("the JSON");
    }
    return source instanceof byte[] bytes
        ? Decoding.text(bytes)
        : Decoding.withoutMark(source.toString());
  }

  private static JsonFactory factory() {
    JsonFactoryBuilder builder =
        new JsonFactoryBuilder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES);
    try {
      // The limits are Akin's own, so Jackson's are lifted.
      int none = Integer.MAX_VALUE;
      return builder
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(none)
                  .maxStringLength(none)
                  .maxNumberLength(none)
                  .maxNameLength(none)
                  .build())
          .build();
    } catch (LinkageError e) {
      return builder.build(); // before 2.16, there are few to lift
    }
  }

  private @Nullable Object document() throws IOException {
    Object root;
    try {
      if (parser.nextToken() == null) {
        throw malformed(text.length(), "there is no JSON value");
      }
      root = value(1);
    } catch (JsonProcessingException e) {
      throw explain(e);
    }
    int end = (int) parser.currentLocation().getCharOffset();
    int rest = skipSpace(end, 1);
    if (rest < text.length()) {
      throw malformed(
          rest,
          text.charAt(rest) == '/'
              ? "JSON has no comments"
              : "there is more text after the JSON value");
    }
    return root;
  }

  private @Nullable Object value(int level) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart()) {
      Errors.requireJsonLevel(level);
    }
    return switch (token) {
      case START_OBJECT -> object(level);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>(2);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(level + 1));
        }
        yield items;
      }
      case VALUE_STRING -> string();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE, VALUE_FALSE -> token == JsonToken.VALUE_TRUE;
      default -> null;
    };
  }

  private Object object(int level) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(4);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = keys.computeIfAbsent(parser.currentName(), name -> name);
      if (members.containsKey(key)) {
        throw malformed(tokenStart(), "the key " + Printer.print(key) + " is repeated");
      }
      parser.nextToken();
      members.put(key, value(level + 1));
    }
    return members;
  }

  private Object string() throws IOException {
    String string = parser.getText();
    try {
      return strings.apply(string);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the expected JSON has a bad placeholder at "
              + malformed(tokenStart(), requireNonNull(e.getMessage())).getMessage(),
          e);
    }
  }

  private Number number() throws IOException {
    try {
      if (parser.getTextLength() <= MOST_DIGITS) {
        return Values.parseNumber(parser.getText());
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw new CheckException(
          "the number at "
              + Words.position(text, tokenStart())
              + " has an exponent past the limit of BigDecimal",
          e);
    }
    throw new CheckException(
        "the number at "
            + Words.position(text, tokenStart())
            + " is longer than the limit of 10,000 digits");
  }

  private int tokenStart() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  /**
   * Names the usual causes in the user's terms, and leaves out Jackson's advice on its own options.
   */
  private Malformed explain(JsonProcessingException error) {
    int at =
        (int)
            Math.max(
                0,
                Math.min(
                    text.length(),
                    (error.getLocation() == null ? parser.currentLocation() : error.getLocation())
                        .getCharOffset()));
    String problem = error.getOriginalMessage();
    int before = skipSpace(at - 1, -1);
    if (problem.contains("ALLOW_COMMENTS")) {
      return malformed(at, "JSON has no comments");
    } else if (at < text.length()
        && "]}".indexOf(text.charAt(at)) >= 0
        && before >= 0
        && text.charAt(before) == ',') {
      return malformed(before, "JSON allows no trailing comma");
    }
    return malformed(
        at,
        problem.replaceFirst("(?s)(: enable `| \\((start marker|for \\w+ starting) at ).*", ""));
  }

  private int skipSpace(int from, int direction) {
    int at = from;
    while (at >= 0 && at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at += direction;
    }
    return at;
  }

  private Malformed malformed(int at, String problem) {
    return new Malformed(Words.position(text, at), problem);
  }
}
