package dev.akin.internal.checks.errors;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.text.TextCheck;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Thrown;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches a Throwable by its type and, if asked, its message. */
public final class ErrorWith extends Check<Throwable> {
  private final Class<?> type;
  private final @Nullable Object message;

  public ErrorWith(Class<? extends Throwable> type) {
    this.type = requireNonNull(type, "type");
    this.message = null;
  }

  public ErrorWith(Class<? extends Throwable> type, Object message) {
    this.type = requireNonNull(type, "type");
    if (requireNonNull(message, "message") instanceof String substring) {
      this.message = new TextCheck(TextRule.containing(substring));
    } else if (message instanceof Pattern pattern) {
      this.message = new TextCheck(new TextRule.Matching(pattern, false));
    } else {
      Arguments.require(
          Shape.of(message).isMatcher(),
          "message must be a substring, a Pattern or a matcher, but is "
              + Classes.noun(message.getClass()));
      this.message = message;
    }
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    int mark = report.count();
    if (!(actual instanceof Throwable error)) {
      return report.reject(this, actual)
          || report.notApplicableFrom(mark, NotApplicable.otherKind("an error", actual));
    } else if (!type.isInstance(error)) {
      report.rejectError(this, "", error);
      report.note(
          mark,
          () ->
              Thrown.causes(error).stream().anyMatch(type::isInstance)
                  ? "that type is among its causes; to look there, write causedBy(errorWith(...))"
                  : "");
      return false;
    }
    String text = message == null ? null : error.getMessage();
    if (message == null || Walk.testPart(new Step.Name("message"), message, text, report)) {
      return true;
    }
    report.note(mark, () -> inACause(error));
    // To have no message is an ordinary way not to have this one.
    return text == null && report.notApplicableFrom(mark, null);
  }

  private String inACause(Throwable error) {
    return Thrown.causes(error).stream()
        .filter(cause -> Walk.test(message, cause.getMessage(), Report.QUIET))
        .findFirst()
        .map(
            cause ->
                "the text is in its cause, "
                    + Thrown.headline(cause)
                    + "\nto look there, write causedBy(errorWith(...))")
        .orElse("");
  }

  public Class<?> type() {
    return type;
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(type == Throwable.class ? "an error" : Classes.noun(type));
    if (message != null) {
      Phrases.nested(out.text(" whose message is "), message);
    }
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {type, message};
  }
}
