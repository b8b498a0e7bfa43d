package dev.akin.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user most likely meant. */
public final class Spelling {
  private static final int MOST_NAMES = 1000;
  private static final int MOST_LETTERS = 60;

  /** From this length on, a name that starts with what was typed comes before any other. */
  private static final int LEAST_PREFIX = 3;

  private static final int LEAST_FOR_A_SLIP = 5;

  private Spelling() {}

  /** "; did you mean width?", or nothing if there is no name to offer. */
  public static String suggestion(String typed, Collection<?> names) {
    String nearest = nearest(typed, names, Integer.MAX_VALUE);
    return nearest == null
        ? ""
        : "; did you mean " + Escapes.quoted(Escapes.cut(nearest, 100)) + "?";
  }

  /** The nearest of the names, if it takes at most this many edits to reach. */
  public static @Nullable String nearest(String typed, Collection<?> names, int mostEdits) {
    return names.stream()
        .limit(MOST_NAMES)
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .filter(name -> distance(typed, name) <= mostEdits)
        .min(
            Comparator.<String, Boolean>comparing(
                    name -> typed.length() < LEAST_PREFIX || !name.startsWith(typed))
                .thenComparingInt(name -> distance(typed, name))
                .thenComparing(Comparator.naturalOrder()))
        .orElse(null);
  }

  /**
   * A name that is one edit or one swap of neighbours from a typed name of five letters or more.
   */
  public static @Nullable String slipFor(String typed, Collection<?> names) {
    for (int i = 1; i < typed.length() && typed.length() >= LEAST_FOR_A_SLIP; i++) {
      String swapped =
          typed.substring(0, i - 1)
              + typed.charAt(i)
              + typed.charAt(i - 1)
              + typed.substring(i + 1);
      if (i < MOST_LETTERS && !swapped.equals(typed) && names.contains(swapped)) {
        return swapped;
      }
    }
    return typed.length() < LEAST_FOR_A_SLIP ? null : nearest(typed, names, 1);
  }

  private static int distance(String one, String other) {
    String a = Escapes.cut(one, MOST_LETTERS).toLowerCase(Locale.ROOT);
    String b = Escapes.cut(other, MOST_LETTERS).toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[b.length()];
  }
}
