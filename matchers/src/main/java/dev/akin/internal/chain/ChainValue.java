package dev.akin.internal.chain;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.checks.items.ContainingEach;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.checks.narrowing.EachItem;
import dev.akin.internal.checks.narrowing.Parsed;
import dev.akin.internal.checks.narrowing.Selection;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.dialect.JsonDialect;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.value.Located;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that a chain of checks has come to, and the way to it. */
public final class ChainValue {
  private static final String SPELT_OUT =
      "asString gives an array as a list of its items, in which no word is ever found; for its text, write asUtf8";

  final MemberPath path;
  private final @Nullable Object value;
  private final Past past;

  /** The rules for the value: JSON's, from {@code asJson} on. */
  private final Dialect dialect;

  /**
   * What earlier steps of the chain have left.
   *
   * @param read for an Iterable that may give its items only once, what the chain has read of it
   * @param gathered for a list that the chain has gathered, where its items came from
   * @param speltOut whether the value is the text of an array of bytes or characters
   */
  private record Past(
      @Nullable IdentityHashMap<Object, List<?>> read,
      @Nullable Gathered gathered,
      boolean speltOut) {
    static final Past NONE = new Past(null, null, false);
  }

  private ChainValue(MemberPath path, @Nullable Object value, Past past, Dialect dialect) {
    this.dialect = dialect;
    this.path = path;
    this.value = value;
    this.past = past;
  }

  /** What a narrowing gave: the part, if the result passed. */
  public record Narrowed(Result result, @Nullable ChainValue part) {}

  public static ChainValue of(@Nullable Object value) {
    return new ChainValue(MemberPath.ROOT, value, Past.NONE, Dialect.JAVA);
  }

  public @Nullable Object value() {
    return value;
  }

  /** The same way, to another view of the value. */
  public ChainValue holding(@Nullable Object view) {
    return view == value ? this : new ChainValue(path, view, Past.NONE, Dialect.JAVA);
  }

  /** The place for a chain to check and to go on with, so that it reads an Iterable once. */
  public ChainValue toCheck() {
    boolean mayBeUsedUp =
        !(value instanceof Number || value instanceof String)
            && value instanceof Iterable
            && !(value instanceof Collection);
    return mayBeUsedUp && past.read == null
        ? new ChainValue(path, value, new Past(new IdentityHashMap<>(), null, false), dialect)
        : this;
  }

  /** The same value, with the way to it forgotten. */
  public ChainValue asRoot() {
    return new ChainValue(
        MemberPath.ROOT, value, new Past(past.read, null, past.speltOut), dialect);
  }

  /** A quick yes for a check on one value, which has no warning to give; a no says nothing. */
  public boolean surelyMeets(Matcher<?> matcher) {
    return matcher instanceof ScalarCheck<?> check
        && dialect == Dialect.JAVA
        && check.surelyAccepts(value);
  }

  /** Runs a matcher on the value. Where there is no verdict, the exception names this place. */
  public Result check(Matcher<?> matcher) {
    try {
      Outcome outcome =
          past.read == null
              ? Check.of(matcher).check(value, dialect)
              : Nesting.sharing(past.read, () -> Check.of(matcher).check(value, dialect));
      if (!outcome.passed() && past.gathered != null) {
        return outcome.withNote(past.gathered.whyEmpty());
      }
      return past.speltOut
              && (matcher instanceof Not
                  || (matcher instanceof ContainingEach each && each.isNegative()))
          ? outcome.withWarning(SPELT_OUT)
          : outcome;
    } catch (CheckException e) {
      throw Undecided.under(path, e);
    }
  }

  public Narrowed narrow(Narrowing narrowing) {
    Selection selection = new Selection(narrowing.selector);
    Result result = check(selection);
    if (!result.passed()) {
      return new Narrowed(result, null);
    }
    Located part = selection.part();
    List<MemberPath> origins = selection.origins();
    Gathered cells = past.gathered == null ? null : past.gathered.cellsOf(part.path().steps());
    Past left =
        origins != null
            ? new Past(
                null,
                new Gathered(
                    origins.stream().map(this::wholePathTo).toList(),
                    () -> origins.isEmpty() ? whyEmpty(narrowing) : "",
                    columnsAfter(narrowing)),
                false)
            : cells != null
                ? new Past(null, cells, false)
                : part.value() == value
                    ? past
                    : new Past(
                        null,
                        null,
                        narrowing.spellsOutArrays
                            && (value instanceof byte[] || value instanceof char[]));
    return new Narrowed(
        result,
        new ChainValue(
            wholePathTo(part.path()),
            part.value(),
            left,
            narrowing.selector instanceof Parsed ? JsonDialect.JSON : dialect));
  }

  /** A filter leaves rows as they are. */
  private List<MemberPath> columnsAfter(Narrowing narrowing) {
    return (past.gathered != null
            && narrowing.selector instanceof EachItem each
            && each.member() == null)
        ? past.gathered.columns()
        : narrowing.columns;
  }

  private String whyEmpty(Narrowing narrowing) {
    String earlier = past.gathered == null ? "" : past.gathered.whyEmpty().get();
    return earlier.isEmpty() && narrowing.selector instanceof EachItem each
        ? each.whyEmpty(value)
        : earlier;
  }

  boolean isGathered() {
    return past.gathered != null;
  }

  /** The way from the chain's first value to a place within this one. */
  MemberPath wholePathTo(MemberPath within) {
    MemberPath origin = past.gathered == null ? null : past.gathered.pathTo(within.steps());
    return origin != null ? origin : path.join(within);
  }
}
