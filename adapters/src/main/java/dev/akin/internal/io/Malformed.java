package dev.akin.internal.io;

import dev.akin.internal.bridge.Words;
import java.text.ParseException;

/**
 * Text that is not in the form that it should have. Each caller turns it into its own kind of
 * error.
 */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Malformed(String place, String problem) {
    super(place + ": " + Words.visible(Words.cut(problem, 300)));
  }

  Malformed(ParseException cause) {
    super(cause.getMessage(), cause);
  }
}
