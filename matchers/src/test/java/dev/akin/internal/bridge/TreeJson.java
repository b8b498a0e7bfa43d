package dev.akin.internal.bridge;

import dev.akin.internal.bridge.TreeAdapter.Node;
import java.text.ParseException;
import java.util.Map;
import java.util.stream.IntStream;

/** JSON with next to no parser: it reads nodes, and text that is one number. */
final class TreeJson extends Json {
  static final TreeJson JSON = new TreeJson();
  static final Node MISSING = new Node("missing");
  static final Node MALFORMED = new Node("malformed");
  static final Node TOO_LARGE = new Node("too large");

  private TreeJson() {}

  @Override
  public boolean isDocument(Object value) {
    return value instanceof String;
  }

  @Override
  public boolean isNode(Object value) {
    return value instanceof Node;
  }

  @Override
  public boolean isMissing(Object value) {
    return value.equals(MISSING);
  }

  @Override
  public Object read(Object json) throws ParseException {
    if (json.equals(TOO_LARGE)) {
      throw Errors.tooLarge("the JSON");
    } else if (json instanceof Node node && !node.equals(MALFORMED)) {
      return node.content();
    } else if (json instanceof String text && text.matches("[0-9.]+")) {
      return Values.parseNumber(text);
    }
    throw new ParseException("line 1, column 1: there is no JSON value", 0);
  }

  /** An object as a parser gives it, from names and values in turn. */
  static Map<String, Object> members(Object... pairs) {
    return object(
        IntStream.range(0, pairs.length / 2).mapToObj(i -> pairs[2 * i]).toArray(String[]::new),
        IntStream.range(0, pairs.length / 2).mapToObj(i -> pairs[2 * i + 1]).toArray());
  }

  static Node node(Object... pairs) {
    return new Node(members(pairs));
  }
}
