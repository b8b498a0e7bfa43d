package dev.akin.internal.json;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Printer;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Json;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Malformed;
import dev.akin.internal.json.Tokens.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads strict JSON. It throws {@link Malformed} for bad JSON, and CheckException past a limit. */
public final class JsonReader {
  /** Reading a number takes time quadratic in its digits. */
  private static final int MOST_DIGITS = 10_000;

  /** An object of more members gets a hash table. */
  private static final int FEW = 16;

  private static final Pattern CONFLICT = Pattern.compile("<{7}|={7}|>{7}");

  private final String text;
  private final Tokens tokens;
  private final Function<String, Object> strings;

  /** By level, the keys of the last small object, which the next one mostly has too. */
  private final List<String[]> lastKeys = new ArrayList<>();

  /** About how much memory the tree takes. */
  private long bytes;

  private JsonReader(String text, Tokens tokens, Function<String, Object> strings) {
    this.text = text;
    this.tokens = tokens;
    this.strings = strings;
  }

  /**
   * Reads text, bytes or a file.
   *
   * @param strings gives what stands in the tree for each string value, or refuses it as a bad
   *     placeholder
   */
  public static @Nullable Object read(Object document, Function<String, Object> strings) {
    String text = Documents.textOf(document);
    try (Tokens tokens = Tokens.of(text)) {
      return new JsonReader(text, tokens, strings).document();
    }
  }

  private @Nullable Object document() {
    Object root;
    try {
      root = value(tokens.next(), 1);
    } catch (Tokens.Refusal e) {
      throw explain(e);
    }
    int rest = skipSpace(tokens.offset(), 1);
    if (rest < text.length()) {
      throw malformed(
          rest,
          text.charAt(rest) == '/'
              ? "JSON has no comments"
              : "there is more text after the JSON value");
    }
    return root;
  }

  private @Nullable Object value(@Nullable Token token, int level) {
    if (token == null) {
      throw malformed(text.length(), "there is no JSON value");
    }
    Errors.requireHeap(bytes += 6, "the parsed JSON");
    return switch (token) {
      case START_OBJECT -> object(level);
      case START_ARRAY -> array(level);
      case STRING -> string();
      case NUMBER -> number();
      case TRUE, FALSE -> token == Token.TRUE;
      case NULL, NAME, END -> null;
    };
  }

  private Object array(int level) {
    Errors.requireJsonLevel(level);
    bytes += 48;
    List<@Nullable Object> items = new ArrayList<>(2);
    for (Token token = tokens.next(); token != Token.END; token = tokens.next()) {
      items.add(value(token, level + 1));
    }
    return items;
  }

  private Object object(int level) {
    Errors.requireJsonLevel(level);
    while (lastKeys.size() <= level) {
      lastKeys.add(new String[0]);
    }
    String[] usual = lastKeys.get(level);
    String[] keys = usual;
    @Nullable Object[] values = new Object[usual.length];
    int count = 0;
    for (; tokens.next() == Token.NAME; count++) {
      String key = tokens.text();
      if (keys != usual || count == usual.length || !usual[count].equals(key)) {
        if (count == FEW) {
          return largeObject(Json.object(keys, values), key, level);
        }
        requireNew(!Arrays.asList(keys).subList(0, count).contains(key), key);
        keys = keys == usual ? Arrays.copyOf(usual, FEW) : keys;
        values = values.length == FEW ? values : Arrays.copyOf(values, FEW);
        keys[count] = key;
        bytes += 52L + key.length();
      }
      values[count] = value(tokens.next(), level + 1);
    }
    bytes += 48;
    keys = keys.length == count ? keys : Arrays.copyOf(keys, count);
    lastKeys.set(level, keys);
    return Json.object(keys, values.length == count ? values : Arrays.copyOf(values, count));
  }

  private Object largeObject(Map<String, @Nullable Object> first, String nextKey, int level) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(first);
    for (String key = nextKey;
        key != null;
        key = tokens.next() == Token.NAME ? tokens.text() : null) {
      requireNew(!members.containsKey(key), key);
      bytes += 96L + key.length();
      members.put(key, value(tokens.next(), level + 1));
    }
    return members;
  }

  private void requireNew(boolean isNew, String key) {
    if (!isNew) {
      throw malformed(tokens.start(), "the key " + Printer.print(key) + " is repeated");
    }
  }

  private Object string() {
    String string = tokens.text();
    bytes += 44L + string.length();
    try {
      return strings.apply(string);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the expected JSON has a bad placeholder at "
              + malformed(tokens.start(), requireNonNull(e.getMessage())).getMessage(),
          e);
    }
  }

  private Number number() {
    String digits = tokens.text();
    bytes += digits.length() < 3 ? 0 : 24;
    try {
      if (digits.length() <= MOST_DIGITS) {
        return Values.parseNumber(digits);
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw new CheckException(
          "the number at "
              + Words.position(text, tokens.start())
              + " has an exponent past the limit of BigDecimal",
          e);
    }
    throw new CheckException(
        "the number at "
            + Words.position(text, tokens.start())
            + " is longer than the limit of 10,000 digits");
  }

  /**
   * Names the usual causes in the user's terms, and leaves out Jackson's advice on its own options.
   */
  private Malformed explain(Tokens.Refusal error) {
    int at = Math.max(0, Math.min(text.length(), error.offset));
    String problem = requireNonNull(error.getMessage());
    int before = skipSpace(at - 1, -1);
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    if (CONFLICT.matcher(text).region(lineStart, text.length()).lookingAt()) {
      return malformed(lineStart, "there is a merge conflict marker");
    } else if (problem.contains("ALLOW_COMMENTS") || problem.contains("ALLOW_JAVA_COMMENTS")) {
      return malformed(at, "JSON has no comments");
    } else if (at < text.length()
        && "]}".indexOf(text.charAt(at)) >= 0
        && before >= 0
        && text.charAt(before) == ',') {
      return malformed(before, "JSON allows no trailing comma");
    }
    return malformed(
        at,
        problem.replaceFirst(
            "(?s)([:;,]? \\(?([Ee]nable|[Cc]onsider enabling) | \\((start marker|for \\w+ starting) at ).*",
            ""));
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
