package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ItemsContrast;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The items that a container lacks and those that it has besides, which a message shows as one. */
public final class MissingAndExtra {
  private static final int MOST_SEARCHED = 100_000;
  private static final int MOST_HINTS = 3;
  private static final int WIDTH = 160;

  private final Object container;
  private final List<?> found;
  private final int expectedSize;
  private final boolean ordered;
  private final BitSet marks = new BitSet();
  private final List<Lack> missing = new ArrayList<>();
  private final BitSet extra = new BitSet();
  private int missingCount;

  /** An expected item, where it should be or -1, and whether its like is there but spoken for. */
  private record Lack(@Nullable Object item, int position, boolean taken) {}

  /** Starts for a container with its items, and the size that it should have or -1. */
  public MissingAndExtra(Object container, List<?> found, int expectedSize) {
    this.container = container;
    this.found = found;
    this.expectedSize = expectedSize;
    this.ordered = Items.isOrdered(container);
  }

  /** Notes that the finding at a mark is for an item that the container lacks. */
  public void lacks(int mark, @Nullable Object item, int position, boolean taken) {
    marks.set(mark);
    if (missingCount++ < 20) {
      missing.add(new Lack(item, position, taken));
    }
  }

  /** Notes that the finding at a mark is for so many unexpected items from a position on. */
  public void has(int mark, int position, int count) {
    marks.set(mark);
    extra.set(position, position + count);
  }

  /** Puts the diagnosis in place of the findings, for the container at a path. */
  public void summarize(Report report, MemberPath path) {
    int first = marks.nextSetBit(0);
    if (first >= 0 && report.explains(first) && marks.length() <= report.count()) {
      boolean alone = missingCount + extra.cardinality() == 1 && ordered;
      report.summarize(marks, alone ? report.placeAt(first) : path, () -> diagnose(!alone));
    }
  }

  private Diagnosis diagnose(boolean withPositions) {
    int[] extras = extra.stream().limit(20).toArray();
    int near = extras.length > 0 ? extras[0] : missing.get(0).position();
    String whole =
        ordered
            ? ItemsContrast.from(found, near)
            : ValuePrinter.of(container instanceof Collection ? container : found);
    return Diagnosis.of(Diagnosis.PLAIN)
        .with(
            "missing",
            ItemsContrast.listed(
                missingCount,
                i -> words(missing.get(i).item(), withPositions ? missing.get(i).position() : -1)))
        .with(
            "unexpected",
            ItemsContrast.listed(
                extra.cardinality(),
                i ->
                    words(found.get(extras[i]), withPositions && ordered ? extras[i] : -1)
                        + duplicate(extras[i])))
        .with(
            "length",
            expectedSize < 0 || expectedSize == found.size()
                ? ""
                : Notation.count(found.size(), "item") + ", not " + expectedSize)
        .with("in", whole)
        .withNote(
            missing.stream()
                .limit(MOST_HINTS)
                .map(lack -> hint(lack.item(), lack.taken(), found, ordered))
                .filter(hint -> !hint.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n")));
  }

  private static String words(@Nullable Object item, int position) {
    return (Shape.of(item).isMatcher() ? "an item that is " : "")
        + ValuePrinter.of(item, WIDTH)
        + (position < 0 ? "" : " at [" + position + "]");
  }

  private String duplicate(int position) {
    Object item = found.get(position);
    int from = Math.max(0, position - MOST_SEARCHED / 2);
    try {
      for (int i = from; i < Math.min(found.size(), from + MOST_SEARCHED); i++) {
        if (!extra.get(i) && Walk.test(item, found.get(i), Options.LITERAL, Report.QUIET)) {
          return ordered ? ", a duplicate of [" + i + "]" : ", a duplicate";
        }
      }
    } catch (CheckException e) {
      return ""; // what cannot be compared is not called a duplicate
    }
    return "";
  }

  /** Why an item that seems to be there is not, or which of those there is most like it. */
  static String hint(@Nullable Object item, boolean taken, List<?> found, boolean ordered) {
    List<?> sample = found.subList(0, Math.min(found.size(), MOST_SEARCHED));
    if (taken) {
      return "each such item is already paired with another expected one";
    } else if (item != null
        && Shape.of(item).kind().hasItems()
        && !sample.isEmpty()
        && sample.stream().noneMatch(other -> Shape.of(other).kind().hasItems())) {
      String noun =
          item instanceof List ? "list" : item instanceof Collection ? "collection" : "array";
      return "the "
          + noun
          + " was taken as a single item; give its items one by one, or use inAnyOrder";
    }
    String text = ValuePrinter.of(item);
    int printed = Shape.of(item).kind().isLeaf() ? 100 : 5; // printing an object costs far more
    for (int i = 0; i < sample.size(); i++) {
      Object other = sample.get(i);
      if (item != null
          && other != null
          && item != other
          && !(Shape.of(item).kind().isLeaf() && OwnEquals.agrees(item, other))
          && (i < printed
              ? ValuePrinter.of(other).equals(text) || DifferenceNote.differInTypeAlone(item, other)
              : NotApplicable.between(item, other) != null)) {
        String note = DifferenceNote.of(item, other).note();
        return note.isEmpty() ? "" : "the " + ValuePrinter.of(other) + " there is " + note;
      }
    }
    for (int i = 0; item instanceof String wanted && i < sample.size(); i++) {
      if (sample.get(i) instanceof String other
          && !other.equals(wanted)
          && Spelling.withoutQuotes(other).equals(Spelling.withoutQuotes(wanted))) {
        return ValuePrinter.of(other, WIDTH)
            + (ordered ? " at [" + i + "]" : "")
            + " differs only in its quotes";
      }
    }
    int nearest =
        item instanceof String wanted && found.size() > 8 ? Spelling.mostAlike(wanted, sample) : -1;
    return nearest < 0
        ? DifferenceNote.advice(item)
        : "the nearest is "
            + ValuePrinter.of(sample.get(nearest), WIDTH)
            + (ordered ? " at [" + nearest + "]" : "");
  }
}
