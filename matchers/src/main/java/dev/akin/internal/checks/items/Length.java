package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ItemsContrast;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches an array, or any container, map or text, by its length. */
public final class Length extends Check<Object> {
  private final boolean arrayOnly;
  private final Object expected;

  public Length(boolean arrayOnly, @Nullable Object length) {
    this.arrayOnly = arrayOnly;
    this.expected = Arguments.count(length, "length");
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    int length = lengthOf(actual);
    if (actual != null && Shape.of(actual).isOptional() && !arrayOnly && expected.equals(0)) {
      return Shape.of(actual).isEmptyOptional(actual) || report.reject(this, actual);
    } else if (length < 0 && Shape.of(actual).isOptional()) {
      int mark = report.count();
      return report.reject(this, actual, () -> "an Optional has no length; use nullish or defined")
          || report.notApplicableFrom(
              mark, NotApplicable.otherKind("a container, a map or text", actual));
    } else if (length < 0) {
      return report.rejectType(
          this, actual, arrayOnly ? "an array or a List" : "a container, a map or text");
    }
    return Walk.test(expected, length, report.quiet())
        || (!report.isQuiet()
            && report.add(
                wrongLength(actual, length)
                    .withNotApplicable(
                        actual instanceof Path && expected.equals(0)
                            ? PathNames.NEVER_ON_DISK
                            : null)));
  }

  private Finding wrongLength(@Nullable Object actual, int length) {
    return Finding.of(() -> new Facts(description(), ValuePrinter.of(actual), "length " + length))
        .shownAs(
            () ->
                length == 0
                    ? null
                    : Diagnosis.of(Diagnosis.PLAIN)
                        .with("expected", description())
                        .with(
                            "but was",
                            "of length "
                                + length
                                + ": "
                                + ValuePrinter.of(actual, length > 100 ? 100 : 500))
                        .with("ending", endOf(actual)));
  }

  /** The last items of a list that is too long to show, which is where a surplus mostly is. */
  private static String endOf(@Nullable Object actual) {
    List<?> items = actual instanceof List<?> list && list.size() > 10 ? list : List.of();
    return items.isEmpty()
            || !ValuePrinter.of(actual, items.size() > 100 ? 100 : 500).endsWith(" more]")
        ? ""
        : ItemsContrast.from(items, items.size() - 1);
  }

  private int lengthOf(@Nullable Object actual) {
    Object source = StandIns.toRead(actual);
    if (source instanceof Collection<?> collection && (!arrayOnly || source instanceof List)) {
      return collection.size();
    } else if (!arrayOnly && source instanceof CharSequence text) {
      return text.length();
    } else if (!arrayOnly && source instanceof Map<?, ?> map) {
      return map.size();
    }
    List<?> items = arrayOnly ? Items.ofArray(actual) : Items.ofContainer(actual);
    return items == null ? -1 : items.size();
  }

  @Override
  public void describe(ValuePrinter out) {
    if (!arrayOnly && expected.equals(0)) {
      out.text("an empty value");
    } else {
      Phrases.nested(
          out.text(arrayOnly ? "an array" : "a value")
              .text(expected instanceof Integer ? " of length " : " whose length is "),
          expected);
    }
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {arrayOnly, expected};
  }
}
