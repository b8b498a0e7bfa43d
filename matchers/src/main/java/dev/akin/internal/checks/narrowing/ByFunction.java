package dev.akin.internal.checks.narrowing;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.checks.text.TextCheck;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Located;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A selector that only {@code expect} needs, made from a function.
 *
 * @param description a noun phrase for a value that has the part
 * @param pick gives the part of a value in some dialect, or throws {@link Absent}
 */
public record ByFunction(String description, BiFunction<Object, Dialect, Located> pick)
    implements Selector {
  public ByFunction(String description, Function<Object, Located> pick) {
    this(description, (value, dialect) -> pick.apply(value));
  }

  /** Says why a value lacks the part. */
  public static final class Absent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kind of value that would have had the part, if this one is of another. */
    private final @Nullable String kind;

    public Absent(String why) {
      this(why, null);
    }

    Absent(String why, @Nullable String kind) {
      super(why, null, false, false);
      this.kind = kind;
    }
  }

  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    int mark = report.count();
    try {
      return actual == null
          ? report.rejectType(wanted, null, description)
          : sink.test(pick.apply(actual, report.dialect()));
    } catch (Absent absent) {
      return report.reject(wanted, actual, () -> requireNonNull(absent.getMessage()))
          || report.notApplicableFrom(
              mark, absent.kind == null ? null : NotApplicable.otherKind(absent.kind, actual));
    }
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    out.text(description);
  }

  static ByFunction converting(String description, UnaryOperator<Object> convert) {
    return new ByFunction(description, value -> new Located(MemberPath.ROOT, convert.apply(value)));
  }

  /**
   * An item of a container, or a character of text, at the index that a function gives for its
   * size.
   */
  public static ByFunction item(String which, IntUnaryOperator indexBySize) {
    return new ByFunction(
        "a container or text with " + which,
        value -> {
          List<?> items = value instanceof CharSequence ? List.of() : itemsOf(value);
          int size = value instanceof CharSequence text ? text.length() : items.size();
          int index = indexBySize.applyAsInt(size);
          require(index >= 0 && index < size, "length " + size);
          Object item = value instanceof CharSequence text ? text.charAt(index) : items.get(index);
          return new Located(
              MemberPath.ROOT.then(Step.item(Items.isOrdered(value), index, item)), item);
        });
  }

  public static ByFunction nth(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("index is negative: " + index);
    }
    return item("an item " + index, size -> index);
  }

  public static ByFunction groups(Pattern pattern) {
    return converting(
        new TextCheck(new TextRule.Matching(pattern, false)).description(),
        value -> {
          if (!(value instanceof CharSequence text)) {
            throw new Absent(DifferenceNote.notA("text", value), "text");
          }
          java.util.regex.Matcher found = pattern.matcher(text);
          require(found.find(), "");
          return IntStream.rangeClosed(0, found.groupCount()).mapToObj(found::group).toList();
        });
  }

  public static ByFunction search(List<?> filters) {
    if (filters.isEmpty()) {
      throw new IllegalArgumentException("toFind needs at least one filter");
    }
    Described chain = out -> out.text("a value that holds ").values(filters, ", and below that ");
    return new ByFunction(
        ValuePrinter.of(chain),
        (value, dialect) -> {
          Report quiet = Report.full(dialect).quiet();
          List<Located> hits = List.of(new Located(MemberPath.ROOT, value));
          for (int i = 0; i < filters.size(); i++) {
            hits = hitsAt(hits, filters.get(i), i == 0, quiet);
            require(!hits.isEmpty(), i == 0 ? "" : "nothing is left after filter " + (i + 1));
          }
          return new Located(MemberPath.ROOT, hits.stream().map(Located::value).toList());
        });
  }

  private static List<Located> hitsAt(
      List<Located> starts, @Nullable Object filter, boolean withStarts, Report quiet) {
    List<Located> hits = new ArrayList<>();
    Set<Object> searched = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Located start : starts) {
      // One hit may lie below another, and what is below both counts once.
      for (Located place : start.andDescendants(searched)) {
        if ((withStarts || !place.path().equals(start.path()))
            && Walk.testAt(place.path(), filter, place.value(), quiet)) {
          hits.add(place);
        }
      }
    }
    return hits;
  }

  static List<?> itemsOf(Object value) {
    List<?> items = Items.ofContainer(value);
    if (items == null) {
      throw new Absent(DifferenceNote.notA("a container", value), "a container");
    }
    return items;
  }

  static void require(boolean holds, String why) {
    if (!holds) {
      throw new Absent(why);
    }
  }
}
