package dev.akin.internal.scalar;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.reflect.Classes;
import java.util.regex.Pattern;

/**
 * Tells whether two leaves that differ are one value to a reader: 0 and 0.00, or an id and its
 * text.
 */
public final class Spellings {
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?(E-?\\d{1,3})?");

  private Spellings() {}

  /**
   * Whether they are numbers of one value, times of one instant, or a value and the text that
   * spells it.
   */
  public static boolean areOfOneValue(Object one, Object other) {
    if (one instanceof Number a && other instanceof Number b) {
      return Numbers.same(a, b);
    }
    boolean comparable =
        (one instanceof CharSequence) != (other instanceof CharSequence)
            || (IsoTimes.isTime(one) && IsoTimes.isTime(other));
    Object number = one instanceof Number ? one : other;
    // Long ids can share a hash, so a number and its text are compared in full.
    return comparable
        && valueOf(one).equals(valueOf(other))
        && (!(number instanceof Number value)
            || Numbers.same(value, Numbers.parse((number == one ? other : one).toString())));
  }

  /** What all spellings of a leaf have in common. */
  public static Object valueOf(Object leaf) {
    if (leaf instanceof Number number) {
      return Numbers.hash(number);
    } else if (IsoTimes.isTime(leaf)) {
      return requireNonNull(IsoTimes.withoutOffset(Times.modern(leaf)));
    }
    String text =
        leaf instanceof Enum<?> constant
            ? constant.name()
            : leaf instanceof CharSequence || Classes.isJdk(leaf.getClass()) ? leaf.toString() : "";
    if (text.isEmpty()
        || !(Character.isDigit(text.charAt(0)) || text.charAt(0) == '-' || text.charAt(0) == 'P')) {
      return text.isEmpty() ? leaf : text;
    }
    return DECIMAL.matcher(text).matches()
        ? valueOf(Numbers.parse(text))
        : requireNonNullElse(IsoTimes.withoutOffset(IsoTimes.parse(text)), text);
  }
}
