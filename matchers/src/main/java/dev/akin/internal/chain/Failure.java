package dev.akin.internal.chain;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.checks.calls.CallEnd;
import dev.akin.internal.checks.calls.CallHistory;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Message;
import dev.akin.internal.result.NearestMiss;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.SideBySide;
import dev.akin.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A failed check in words.
 *
 * @param message the whole message
 * @param expected the left side of an IDE's diff
 * @param actual its right side
 * @param cause the error that the check was about, if any
 */
public record Failure(String message, String expected, String actual, @Nullable Throwable cause) {
  /** Words the failure at a place, within a value that may have a name. */
  public static Failure at(
      ChainValue place, @Nullable String name, Result result, boolean colored) {
    Object value = place.value();
    String noun =
        value instanceof CallEnd end ? end.noun() : value instanceof CallHistory ? "mock" : "value";
    Object shown = value instanceof CallEnd end ? end.error() : value;
    String whole = MemberPath.join(name == null ? "" : name, place.path.abbreviated());
    Outcome outcome = Outcome.of(result);
    SideBySide diff = new SideBySide(shown, outcome);
    String prefix =
        place.isGathered() ? requireNonNullElse(name, "") : place.path.isRoot() ? "" : whole;
    return new Failure(
        Message.of(
            whole.isEmpty() || whole.startsWith("[*]") ? noun + whole : whole,
            prefix,
            place.isGathered() ? outcome.relocated(place::wholePathTo) : outcome,
            colored),
        diff.expected(),
        diff.actual(),
        shown instanceof Throwable error ? error : null);
  }

  /** The words to follow "but: ", where the matcher's description has been shown. */
  public static String after(Matcher<?> matcher, Result result) {
    return Message.afterDescription(ValuePrinter.of(matcher), Outcome.of(result));
  }

  /**
   * Orders failures of one matcher, the nearest miss first: a value of the right form, then the
   * fewest differences, then the most that the first of them has in common.
   */
  public static long distance(Result failure) {
    Outcome outcome = Outcome.of(failure);
    Finding first = outcome.findings().get(0);
    return NearestMiss.distance(outcome, Spelling.sharedEnds(first.expected(), first.actual()));
  }
}
