package dev.akin.internal.bridge;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.checks.narrowing.Selection;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.value.Located;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that a chain of checks has come to, and the way to it. */
public final class Place {
  final MemberPath path;
  private final @Nullable Object value;

  /** For an Iterable that may give its items only once, what the chain has read of it. */
  private final @Nullable IdentityHashMap<Object, List<?>> read;

  private Place(MemberPath path, @Nullable Object value) {
    this(path, value, null);
  }

  private Place(
      MemberPath path, @Nullable Object value, @Nullable IdentityHashMap<Object, List<?>> read) {
    this.path = path;
    this.value = value;
    this.read = read;
  }

  /** The place for a chain to check and to go on with, so that it reads an Iterable once. */
  public Place toCheck() {
    boolean mayBeUsedUp =
        !(value instanceof Number || value instanceof String || value instanceof Collection)
            && value instanceof Iterable;
    return mayBeUsedUp && read == null ? new Place(path, value, new IdentityHashMap<>()) : this;
  }

  /** The same value, with the way to it forgotten. */
  public Place asRoot() {
    return new Place(MemberPath.ROOT, value, read);
  }

  /** What a narrowing gave: the part, if the result passed. */
  public record Narrowed(Result result, @Nullable Place part) {}

  public static Place of(@Nullable Object value) {
    return new Place(MemberPath.ROOT, value);
  }

  public @Nullable Object value() {
    return value;
  }

  /** The same way, to another view of the value. */
  public Place holding(@Nullable Object view) {
    return new Place(path, view);
  }

  /** Runs a matcher on the value. Where there is no verdict, the exception names this place. */
  public Result check(Matcher<?> matcher) {
    try {
      return read == null
          ? Check.of(matcher).check(value)
          : Nesting.sharing(read, () -> Check.of(matcher).check(value));
    } catch (CheckException e) {
      throw Undecided.under(path, e);
    }
  }

  public Narrowed narrow(Narrowing narrowing) {
    Selection selection = new Selection(narrowing.selector);
    Result result = check(selection);
    Located part = result.passed() ? selection.part() : null;
    return new Narrowed(
        result,
        part == null
            ? null
            : new Place(path.join(part.path()), part.value(), part.value() == value ? read : null));
  }
}
