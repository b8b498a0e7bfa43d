package dev.akin.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user most likely meant. */
public final class Spelling {
  private static final int MOST_NAMES = 1000;
  private static final int MOST_LETTERS = 60;
  private static final int MOST_LISTED = 20;

  /** From this length on, a name that starts with what was typed comes before any other. */
  private static final int LEAST_PREFIX = 3;

  private static final int LEAST_FOR_A_SLIP = 5;

  private Spelling() {}

  /** "; did you mean width?" or, if no name is near, the names that there are. */
  public static String suggestion(String typed, Collection<?> names) {
    String nearest = nearest(typed, names, Integer.MAX_VALUE);
    if (nearest != null && areAlike(typed, nearest)) {
      return "; did you mean " + Escapes.quoted(Escapes.cut(nearest, 100)) + "?";
    }
    return nearest == null
        ? ""
        : names.stream()
            .limit(MOST_LISTED)
            .map(name -> Escapes.visible(Escapes.cut(String.valueOf(name), MOST_LETTERS)))
            .collect(
                Collectors.joining(
                    ", ",
                    "; the names are ",
                    names.size() > MOST_LISTED
                        ? " and " + (names.size() - MOST_LISTED) + " more"
                        : ""));
  }

  /** Whether one name could be a slip for another, or a shorter form of it. */
  public static boolean areAlike(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    return distance(one, other)
            <= (Math.max(one.length(), other.length()) + 1) / 2 - (shorter < LEAST_PREFIX ? 1 : 0)
        || (shorter >= LEAST_PREFIX && sharedEnds(one, other) >= shorter);
  }

  /**
   * The index of the text that shares most of its two ends with another, if that is most of it;
   * else -1.
   */
  public static int mostAlike(String wanted, List<?> values) {
    int best = -1;
    int most = wanted.length() * 2 / 3;
    for (int i = 0; i < values.size(); i++) {
      int shared =
          values.get(i) instanceof String text
              ? 2 * sharedEnds(wanted, text)
                  - Math.max(wanted.length(), text.length()) / 2
                  - wanted.length() / 2
              : 0;
      best = shared > most ? i : best;
      most = Math.max(most, shared);
    }
    return best;
  }

  /** How many characters two texts share at their starts and ends, whatever the case. */
  public static int sharedEnds(String one, String other) {
    int common = Math.min(one.length(), other.length());
    int start = 0;
    while (start < common && one.regionMatches(true, start, other, start, 1)) {
      start++;
    }
    int end = 0;
    while (start + end < common
        && one.regionMatches(true, one.length() - 1 - end, other, other.length() - 1 - end, 1)) {
      end++;
    }
    return start + end;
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

  public static String withoutQuotes(String text) {
    return text.replace("\"", "").replace("'", "");
  }
}
