package dev.akin.internal.checks.logic;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Assertion;
import dev.akin.core.Condition;
import dev.akin.core.Result;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Lambda;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.StandIns;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Matches by a user's function, which sees only values of the type that it takes. */
public final class Custom<T> extends Check<T> {
  /** What the function does with a value. */
  private enum Form {
    CONDITION,
    ASSERTION,
    RESULT
  }

  private final Form form;
  private final Class<?> type;
  private final String description;
  private final Object function;

  /** Words that tell a predicate by its source, to follow "a value"; they may turn out null. */
  private final transient Supplier<@Nullable String> clause;

  private Custom(Form form, Class<?> type, String description, Object function) {
    this(form, type, description, function, () -> null);
  }

  private Custom(
      Form form,
      Class<?> type,
      String description,
      Object function,
      Supplier<@Nullable String> clause) {
    this.clause = clause;
    this.form = form;
    this.type = Classes.boxed(type);
    this.description = requireNonNull(description, "description");
    this.function = function;
  }

  public static <T> Custom<T> satisfying(String description, Condition<? super T> condition) {
    return new Custom<>(
        Form.CONDITION,
        Lambda.of(requireNonNull(condition, "condition")).parameter(),
        description,
        condition);
  }

  /** For a predicate that cannot say which type it takes. */
  public static <T> Custom<T> ofPredicate(
      Predicate<? super T> predicate, Supplier<@Nullable String> clause) {
    return new Custom<>(
        Form.CONDITION,
        Object.class,
        "a value that satisfies the predicate",
        requireNonNull(predicate, "predicate"),
        clause);
  }

  public static <T> Custom<T> passing(String description, Assertion<? super T> assertion) {
    return new Custom<>(
        Form.ASSERTION,
        Lambda.of(requireNonNull(assertion, "assertion")).parameter(),
        description,
        assertion);
  }

  public static <T> Custom<T> of(
      Class<T> type, String description, Function<? super T, Result> check) {
    return new Custom<>(
        Form.RESULT, requireNonNull(type, "type"), description, requireNonNull(check, "check"));
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Object typed = StandIns.asInstance(type, actual);
    if (typed == null) {
      int mark = report.count();
      report.rejectType(this, actual, Classes.noun(type));
      if (actual == null) {
        report.note(mark, () -> "null never reaches the check; to accept it, write nullOr(...)");
      }
      // Only a predicate that knows no type could have been meant to look for null.
      return actual == null
          && type == Object.class
          && form == Form.CONDITION
          && report.notApplicableFrom(
              mark,
              NotApplicable.of(
                  NotApplicable.Cause.NEAR_HIT,
                  "null never reaches the predicate; to look for null, write toContain(null) or toBeNull()"));
    }
    try {
      return call(typed, report);
    } catch (RuntimeException e) {
      throw Undecided.because("the check for " + ValuePrinter.of(description()), e);
    }
  }

  @SuppressWarnings(
      "unchecked") // the form says which it is, and the value has the type that it takes
  private boolean call(Object actual, Report report) {
    return switch (form) {
      case CONDITION -> ((Predicate<Object>) function).test(actual) || report.reject(this, actual);
      case ASSERTION -> passes((Consumer<Object>) function, actual, report);
      case RESULT -> report.adopt(Outcome.of(((Function<Object, Result>) function).apply(actual)));
    };
  }

  private boolean passes(Consumer<Object> assertion, Object actual, Report report) {
    try {
      assertion.accept(actual);
      return true;
    } catch (AssertionError failure) {
      Undecided.rethrowIfNoFailure(failure);
      return report.reject(
          this,
          actual,
          () ->
              failure.getMessage() == null
                  ? ""
                  : failure.getMessage().strip().replace("\n\t", "\n  "));
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    String source = clause.get();
    out.text(source == null ? description : "a value " + source);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {form, type, description, function};
  }
}
