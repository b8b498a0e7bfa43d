package dev.akin.internal.checks.objects;

import dev.akin.core.PropertyMatcher;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a part of a value, then matches it. */
public final class Having<T> extends Check<T>
    implements PropertyMatcher<T>, OffersIndexKeys, Searching {
  private final Selector selector;
  private final @Nullable Object expected;

  public Having(Selector selector, @Nullable Object expected) {
    this.selector = selector;
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    // What a user's getter returns is no longer JSON.
    return (report.dialect() != Dialect.JAVA && selector instanceof ByGetter)
        ? report.within(Dialect.JAVA, plain -> test(actual, plain))
        : selector.select(
            actual, this, report, part -> Walk.testAt(part.path(), expected, part.value(), report));
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    List<Located> parts = new ArrayList<>(1);
    selector.select(actual, this, quiet, part -> !parts.add(part));
    return parts.isEmpty()
        ? ""
        : Searching.hitAt(parts.get(0).path(), expected, parts.get(0).value(), quiet);
  }

  /** What a check expects of its part; null for one that only selects. */
  static @Nullable Object expectedBy(Described wanted) {
    return wanted instanceof Having<?> having ? having.expected : null;
  }

  /** The same check on a member of this name, whatever the owner's class. */
  public Check<?> byName(String member) {
    return ObjectWith.of(member, expected, new Object[0]);
  }

  /** Whether a check only asks if the part is there. */
  static boolean asksIfThere(Described wanted) {
    return wanted instanceof Having<?> having && having.expected == Presence.ANYTHING;
  }

  /** Whether it is about a typed member of some other type than a value's. */
  public boolean misfits(@Nullable Object actual) {
    return selector instanceof ByGetter getter && !getter.takes(actual);
  }

  @Override
  public void offer(IndexKeys keys) {
    if (selector instanceof IndexKeys.PartReader hop && keys.dialect().keepsClasses()) {
      keys.at(hop, expected);
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    selector.describe(out, expected);
  }

  public void describeMember(ValuePrinter out) {
    if (selector instanceof ByGetter getter) {
      getter.describeMember(out, expected);
    } else {
      describe(out);
    }
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {selector, expected};
  }
}
