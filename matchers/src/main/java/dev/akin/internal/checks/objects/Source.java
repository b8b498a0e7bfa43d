package dev.akin.internal.checks.objects;

import dev.akin.internal.print.Described;
import dev.akin.internal.result.Report;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the value that a check is about out of another form, as JSON is read out of text. */
public interface Source {
  /** Runs a check on what an actual value holds, or reports why it holds nothing. */
  boolean read(
      @Nullable Object actual,
      Described wanted,
      Report report,
      BiPredicate<@Nullable Object, Report> check);

  /** What a description calls such a value. */
  String noun();
}
