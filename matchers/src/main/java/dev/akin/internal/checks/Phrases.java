package dev.akin.internal.checks;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.value.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wording that several matchers share. */
public final class Phrases {
  private Phrases() {}

  /**
   * Writes a value or matcher inside a longer phrase, in brackets if it has an "and" or "or" of its
   * own.
   */
  public static ValuePrinter nested(ValuePrinter out, @Nullable Object expected) {
    return expected instanceof Check<?> check && check.isCompound()
        ? out.text("(").value(expected).text(")")
        : out.value(expected);
  }

  public static void joined(ValuePrinter out, List<?> expected, String separator) {
    out.each(expected.iterator(), expected.size(), separator, each -> nested(out, each));
  }

  /** What follows "an item": "equal to 3", or "that is a positive number". */
  public static ValuePrinter being(ValuePrinter out, @Nullable Object expected) {
    return nested(out.text(Shape.of(expected).isMatcher() ? "that is " : "equal to "), expected);
  }
}
