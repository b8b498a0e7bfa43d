package dev.akin.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Tokens from jackson-core 2.12 or later. */
@SuppressWarnings("deprecation") // the newer names for locations came with 2.13
final class Jackson2Tokens implements Tokens {
  private static final JsonFactory FACTORY = factory();

  private final JsonParser parser;

  private Jackson2Tokens(JsonParser parser) {
    this.parser = parser;
  }

  static Tokens open(String text) {
    try {
      return new Jackson2Tokens(FACTORY.createParser(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String escape(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text));
  }

  /**
   * The limits are Akin's own, so Jackson's are lifted: three came with 2.15, and one with 2.16.
   */
  private static JsonFactory factory() {
    JsonFactoryBuilder builder =
        new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW);
    int none = Integer.MAX_VALUE;
    try {
      StreamReadConstraints.Builder limits =
          StreamReadConstraints.builder()
              .maxNestingDepth(none)
              .maxStringLength(none)
              .maxNumberLength(none);
      builder.streamReadConstraints(limits.build());
      return builder.streamReadConstraints(limits.maxNameLength(none).build()).build();
    } catch (LinkageError e) {
      return builder.build();
    }
  }

  @Override
  public @Nullable Token next() {
    try {
      return parser.nextToken() == null ? null : Tokens.byId(parser.currentTokenId());
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  @Override
  public String text() {
    try {
      return parser.getText();
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  private RuntimeException refusal(IOException error) {
    return error instanceof JsonProcessingException bad
        ? new Refusal(
            bad.getOriginalMessage(),
            bad.getLocation() == null ? offset() : bad.getLocation().getCharOffset())
        : new UncheckedIOException(error);
  }

  @Override
  public int start() {
    return (int) parser.getTokenLocation().getCharOffset();
  }

  @Override
  public int offset() {
    return (int) parser.getCurrentLocation().getCharOffset();
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
