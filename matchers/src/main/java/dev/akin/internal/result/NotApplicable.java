package dev.akin.internal.result;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Property;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.scalar.Times;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.io.File;
import java.nio.file.Path;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Why a check does not apply to a value, so that its mismatch says nothing, and neither would the
 * pass of its negation.
 *
 * @param cause how it weighs beside other mismatches
 * @param words the reason, and what to write instead
 */
public record NotApplicable(Cause cause, Supplier<String> words) {
  /** The ways not to apply. */
  public enum Cause {
    /** The value is null or of another kind. Any ordinary mismatch beside it outweighs it. */
    OTHER_KIND,
    /** The check could hold for no value of this class, whatever else is asked along with it. */
    IMPOSSIBLE,
    /** As {@link #IMPOSSIBLE}, and the class has a member of nearly that name. */
    MISSPELT,
    /** The check would have held but for a slip, however many other items it applies to. */
    NEAR_HIT,
    /**
     * The value's own notion of sameness finds the match that the check does not. That can be
     * meant.
     */
    NEAR_MISS;

    /** Whether it outweighs every other mismatch in the same value. */
    boolean rulesOutAMatch() {
      return this == IMPOSSIBLE || this == MISSPELT;
    }

    /** Whether it stands although the check applies to other items. */
    boolean isNear() {
      return this == NEAR_HIT || this == NEAR_MISS;
    }

    /** Whether it is a slip whatever other values the same matcher will be asked about. */
    public boolean needsNoOtherValues() {
      return this == MISSPELT || isNear();
    }
  }

  public static NotApplicable of(Cause cause, String words) {
    return new NotApplicable(cause, () -> words);
  }

  /** For a check about values of one kind, such as "text". */
  public static NotApplicable otherKind(String wanted, @Nullable Object actual) {
    return new NotApplicable(
        Cause.OTHER_KIND,
        () ->
            "it is about "
                + wanted
                + ", and the value is "
                + (actual == null ? "null" : Classes.noun(actual.getClass()))
                + "; "
                + remedy(wanted, actual));
  }

  private static String remedy(String wanted, @Nullable Object actual) {
    if (actual == null) {
      return "if null is right here, say so with toBeNull or nullOr";
    } else if (actual instanceof Map) {
      return "for a map's keys, write toHaveKey or mapWith";
    } else if (actual instanceof Collection && wanted.startsWith("an array")) {
      return "for any container, write containerWith";
    } else if (actual instanceof Throwable && wanted.equals("text")) {
      return "to check its message, write toThrow(type, matcher) or errorWith(type, matcher)";
    } else if (actual instanceof CharSequence && wanted.equals("an object")) {
      return "for JSON text, write jsonAt or jsonMatching";
    } else if (actual instanceof Path || actual instanceof File) {
      return "for its name write asString, and for its content fileWith";
    }
    return Shape.of(actual).isOptional()
        ? "for its content, write optionalOf"
        : Shape.of(actual).kind().hasItems()
            ? "for its items, write noItem or everyItem"
            : "convert the value first, or say what it must be";
  }

  /** For two plain values that differ; null where that is an ordinary difference. */
  public static @Nullable NotApplicable between(
      @Nullable Object expected, @Nullable Object actual) {
    if (isUsedUpByReading(expected) && !isUsedUpByReading(actual)) {
      return of(
          Cause.OTHER_KIND,
          "a Stream or an Iterator equals only itself; collect it into a List first, as toList() does");
    } else if (expected == null || actual == null || expected.getClass() == actual.getClass()) {
      return null;
    } else if (expected instanceof Property) {
      return of(Cause.IMPOSSIBLE, "prop(...) is only half a matcher; finish it with .is(...)");
    } else if (!DifferenceNote.advice(expected).isEmpty() && !(actual instanceof Predicate)) {
      return of(Cause.OTHER_KIND, DifferenceNote.advice(expected));
    } else if (Shape.of(expected).isMatcher() && !Shape.of(actual).isMatcher()) {
      return of(
          Cause.OTHER_KIND,
          "the matcher is taken as a plain object here; to run it, write to(matcher) or toEqual(matcher)");
    }
    return !areEqualButForType(expected, actual)
        ? null
        : new NotApplicable(
            Cause.NEAR_HIT,
            () ->
                ValuePrinter.of(actual)
                    + " differs only in being "
                    + DifferenceNote.types(expected.getClass(), actual.getClass())
                    + "; expect a value of that type");
  }

  private static boolean isUsedUpByReading(@Nullable Object value) {
    return value instanceof BaseStream
        || (value instanceof Iterator && !(value instanceof Iterable));
  }

  private static boolean areEqualButForType(Object one, Object other) {
    if (one instanceof Number a && other instanceof Number b) {
      return Numbers.same(a, b);
    } else if (one instanceof CharSequence a && other instanceof CharSequence b) {
      return CharSequence.compare(a, b) == 0;
    } else if (other instanceof Optional<?> holder) {
      return Shape.of(one).kind() == Kind.SCALAR && one.equals(holder.orElse(null));
    }
    return (one instanceof Date
            || other instanceof Date
            || one instanceof Calendar
            || other instanceof Calendar)
        && Times.modern(one).equals(Times.modern(other));
  }

  /**
   * For a member that an owner lacks; null where that is ordinary, as it is for a map's key.
   *
   * @param askedIfThere whether the check only asks if the member exists, which is a fair guard
   */
  public static @Nullable NotApplicable lacking(
      Object owner, @Nullable Object key, boolean askedIfThere) {
    Object source = requireNonNull(StandIns.toRead(owner));
    Shape shape = Shape.of(source);
    if (source instanceof Map && NamedFields.typeOf(source).isEmpty()) {
      return askedIfThere ? NearMisses.inContainer(key, owner) : null;
    } else if (shape.kind() == Kind.SCALAR
        || shape.kind().hasItems()
        || shape.isTransparent()
        || !(key instanceof String name)) {
      return otherKind("an object", source);
    } else {
      String near = Spelling.slipFor(name, NamedMembers.keys(owner));
      return askedIfThere && near == null
          ? null
          : new NotApplicable(
              near != null || Spelling.nearest(name, NamedMembers.keys(owner), 1) != null
                  ? Cause.MISSPELT
                  : Cause.IMPOSSIBLE,
              () ->
                  Classes.name(owner.getClass())
                      + " has no member "
                      + ValuePrinter.of(name)
                      + (near != null
                          ? "; did you mean " + ValuePrinter.of(near) + "?"
                          : "; name one that it has, or let the compiler check it with prop"));
    }
  }
}
