package dev.akin.internal.print;

import dev.akin.internal.value.Shape;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words for containers whose items differ: what is missing, what is unexpected, and in what. */
public final class ItemsContrast {
  private static final int MOST_LISTED = 8;
  private static final int WIDTH = 160;

  private ItemsContrast() {}

  /** A line for each of the first items, and a count of the rest. */
  public static String listed(int count, IntFunction<String> item) {
    int shown = count > MOST_LISTED ? MOST_LISTED - 1 : count;
    return IntStream.range(0, shown).mapToObj(item).collect(Collectors.joining("\n"))
        + (shown < count ? "\n... and " + (count - shown) + " more" : "");
  }

  /** Two sequences with the same items, which first differ at a position. */
  public static Diagnosis reordered(List<?> wanted, List<?> found, int first, boolean reversed) {
    return Diagnosis.of(": the same items in another order" + (reversed ? ", reversed" : ""))
        .with("expected", from(wanted, first))
        .with("but was", from(found, first))
        .withNote(
            Shape.of(found.get(first)).kind().isLeaf() && first <= 2
                ? ""
                : "["
                    + first
                    + "] is "
                    + ValuePrinter.of(found.get(first), WIDTH / 2)
                    + "\n and not "
                    + ValuePrinter.of(wanted.get(first), WIDTH / 2));
  }

  /** A sequence: whole if it is short, and else from just before a position. */
  public static String from(List<?> items, int position) {
    int start =
        position <= 2 || !ValuePrinter.of(items, WIDTH).endsWith(" more]")
            ? 0
            : Math.min(position, items.size()) - 1;
    String rest =
        ValuePrinter.of(
            (Described) out -> out.values(items.subList(start, items.size()), ", "),
            items.size() > 50 ? WIDTH / 2 : WIDTH);
    return (start == 0 ? "[" : "[... " + start + " before, ") + rest + "]";
  }
}
