package dev.akin.core;

import dev.akin.internal.print.ValuePrinter;
import org.jspecify.annotations.Nullable;

/** Turns values into text. */
public final class Printer {
  private Printer() {}

  /** Returns a value as messages show it: on one line, escaped, and cut short if it is large. */
  public static String print(@Nullable Object value) {
    return ValuePrinter.of(value);
  }
}
