package dev.akin.internal.checks.objects;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.core.Property;
import dev.akin.core.PropertyMatcher;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Lambda;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.StandIns;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects what a getter returns. Two references to one method are equal, wherever they are written.
 */
public final class ByGetter implements Selector, IndexKeys.PartReader {
  private final Getter<?, ?> getter;
  private final Lambda lambda;
  private final @Nullable String member;

  public ByGetter(Getter<?, ?> getter) {
    this.getter = requireNonNull(getter, "getter");
    this.lambda = Lambda.of(getter);
    this.member = NamedMembers.readBy(lambda);
  }

  /** The first half of {@code prop(getter).is(...)}. */
  public record Unfinished<T, V extends @Nullable Object>(ByGetter selector)
      implements Property<T, V>, Described {
    @Override
    public PropertyMatcher<T> is(@Nullable V value) {
      return new Having<>(selector, value);
    }

    @Override
    public PropertyMatcher<T> is(Matcher<? super V> matcher) {
      return new Having<>(selector, matcher);
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text("prop(" + Objects.requireNonNullElse(selector.member, "...") + ")");
    }
  }

  public @Nullable String member() {
    return member;
  }

  boolean takes(@Nullable Object actual) {
    return StandIns.asInstance(lambda.parameter(), actual) != null;
  }

  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    int mark = report.count();
    if (actual == null || !takes(actual)) {
      // The compiler has checked the getter, so another class is an ordinary mismatch.
      return report.rejectType(wanted, actual, Classes.noun(lambda.parameter()))
          || (actual != null && report.notApplicableFrom(mark, null));
    }
    boolean holds = sink.test(new Located(path(), from(actual)));
    if (!holds && member == null) {
      report.note(mark, () -> "as a lambda reads it from " + ValuePrinter.of(actual, 120));
    }
    return holds;
  }

  @Override
  @SuppressWarnings("unchecked") // the owner has the type that the getter takes
  public @Nullable Object from(Object owner) {
    try {
      Object typed = StandIns.asInstance(lambda.parameter(), owner);
      return typed == null ? NamedMembers.MISSING : ((Getter<Object, ?>) getter).apply(typed);
    } catch (RuntimeException e) {
      throw Undecided.under(
          path(),
          Undecided.because(lambda.method() == null ? "the getter" : lambda.method() + "()", e));
    }
  }

  public MemberPath path() {
    return MemberPath.ROOT.then(member == null ? null : new Step.Name(member));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    describeMember(out.text(Classes.noun(lambda.parameter()) + " with {"), expected).text("}");
  }

  ValuePrinter describeMember(ValuePrinter out, @Nullable Object expected) {
    return out.text(member == null ? "(a lambda)" : member).text(": ").value(expected);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByGetter that
        && lambda.equals(that.lambda)
        && (member != null || getter.equals(that.getter));
  }

  @Override
  public int hashCode() {
    return lambda.hashCode();
  }
}
