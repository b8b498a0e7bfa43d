package dev.akin.internal.checks.objects;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes a part of a value. {@link Having} matches that part, and {@code expect} narrows to it. */
public interface Selector {
  /**
   * Hands over each selected part, and returns whether all were there and were accepted.
   *
   * @param wanted what to show as expected where the part is missing
   */
  boolean select(@Nullable Object actual, Described wanted, Report report, Predicate<Located> sink);

  /** Writes a noun phrase for a value whose part is as expected. */
  void describe(ValuePrinter out, @Nullable Object expected);

  /** For one that selects any number of parts, the path that stands for all of them; else null. */
  default @Nullable MemberPath pathOfAll() {
    return null;
  }
}
