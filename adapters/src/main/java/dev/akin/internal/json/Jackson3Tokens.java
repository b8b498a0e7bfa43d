package dev.akin.internal.json;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.json.JsonFactory;

/** Tokens from Jackson 3. */
final class Jackson3Tokens implements Tokens {
  private static final int NONE = Integer.MAX_VALUE;

  /** The limits are Akin's own, so Jackson's are lifted. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(NONE)
                  .maxStringLength(NONE)
                  .maxNumberLength(NONE)
                  .maxNameLength(NONE)
                  .build())
          .build();

  private final JsonParser parser;

  private Jackson3Tokens(JsonParser parser) {
    this.parser = parser;
  }

  static Tokens open(String text) {
    return new Jackson3Tokens(FACTORY.createParser(ObjectReadContext.empty(), text));
  }

  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    return out.toString();
  }

  @Override
  public @Nullable Token next() {
    try {
      return parser.nextToken() == null ? null : Tokens.byId(parser.currentTokenId());
    } catch (JacksonException e) {
      throw refusal(e);
    }
  }

  @Override
  public String text() {
    try {
      return parser.getString();
    } catch (JacksonException e) {
      throw refusal(e);
    }
  }

  private Refusal refusal(JacksonException error) {
    return new Refusal(
        error.getOriginalMessage(),
        error.getLocation() == null ? offset() : error.getLocation().getCharOffset());
  }

  @Override
  public int start() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  @Override
  public int offset() {
    return (int) parser.currentLocation().getCharOffset();
  }

  @Override
  public void close() {
    parser.close();
  }
}
