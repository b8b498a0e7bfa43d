package dev.akin.internal.result;

import dev.akin.core.Mismatch;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.BytesContrast;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.TextContrast;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Spelling;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One difference. Its words are made when first asked for, and then kept. */
public final class Finding implements Mismatch {
  /** Which side of a diff has something to show. */
  public enum Side {
    BOTH,
    /** Something is missing from the actual value. */
    EXPECTED,
    /** The actual value has something extra. */
    ACTUAL
  }

  private static final int MOST_NOTES = 12;

  /** Among more names than this, the one that was meant is pointed out. */
  private static final int SEEN_AT_A_GLANCE = 8;

  private final MemberPath place;
  private final Side side;
  private final Supplier<Facts> source;
  private final @Nullable Supplier<Facts> sides;
  private final int notes;
  private final @Nullable NotApplicable notApplicable;
  private final @Nullable Summary summary;
  private @Nullable Diagnosis diagnosis;
  private @Nullable Facts facts;

  private Finding(
      MemberPath place,
      Side side,
      Supplier<Facts> source,
      @Nullable Supplier<Facts> sides,
      int notes,
      @Nullable NotApplicable notApplicable,
      @Nullable Summary summary) {
    this.summary = summary;
    this.notApplicable = notApplicable;
    this.notes = notes;
    this.place = place;
    this.side = side;
    this.source = source;
    this.sides = sides;
  }

  public static Finding of(Supplier<Facts> facts) {
    return of(Side.BOTH, facts);
  }

  public static Finding of(Side side, Supplier<Facts> facts) {
    return new Finding(MemberPath.ROOT, side, facts, null, 0, null, null);
  }

  /** Two plain values that differ. */
  public static Finding between(@Nullable Object expected, @Nullable Object actual) {
    Finding finding =
        of(() -> DifferenceNote.of(expected, actual))
            .withNotApplicable(NotApplicable.between(expected, actual));
    if (expected instanceof ByteBuffer wanted && actual instanceof ByteBuffer found) {
      return finding.shownAs(
          () ->
              BytesContrast.of(
                  Notation.bytesOf(wanted, Integer.MAX_VALUE),
                  Notation.bytesOf(found, Integer.MAX_VALUE)));
    }
    return (expected instanceof String wanted && actual instanceof String found)
        ? finding
            .withSides(() -> TextContrast.whole(wanted, found))
            .shownAs(() -> TextContrast.diagnose(wanted, found))
        : finding;
  }

  /** The same, in the terms of a dialect. */
  public static Finding between(
      @Nullable Object expected, @Nullable Object actual, Dialect dialect) {
    Supplier<Facts> own = dialect.difference(expected, actual);
    return own == null
        ? between(expected, actual)
        : of(own).withNotApplicable(NotApplicable.between(expected, actual));
  }

  /** An item or entry that the actual value lacks. */
  public static Finding missing(@Nullable Object expected) {
    return of(Side.EXPECTED, () -> new Facts(ValuePrinter.of(expected), "missing", ""));
  }

  /** A member that its owner lacks, with the names that it does have. */
  public static Finding missingMember(
      @Nullable Object expected, Object owner, @Nullable Object key) {
    return missing(expected)
        .withNote(
            () -> {
              Collection<?> keys = NamedMembers.keys(owner);
              if (key instanceof String name
                  && !(owner instanceof Map)
                  && NamedMembers.isWithheld(owner, name)) {
                return name
                    + "() was not called, as it may change the value; if it only reads, use prop";
              }
              Described names =
                  out ->
                      out.each(
                          keys.iterator(),
                          keys.size(),
                          ", ",
                          k ->
                              out.text(
                                  k instanceof String word
                                      ? Escapes.visible(Escapes.cut(word, 60))
                                      : ValuePrinter.of(k)
                                          + " ("
                                          + (k == null ? "null" : Classes.name(k.getClass()))
                                          + ")"));
              String listed = keys.isEmpty() ? "no members" : ValuePrinter.of(names, 200);
              String near =
                  keys.size() > SEEN_AT_A_GLANCE && key instanceof String name
                      ? Spelling.slipFor(name, keys)
                      : null;
              return (owner instanceof Map ? "the map" : Classes.name(owner.getClass()))
                  + " has "
                  + listed
                  + (key instanceof String name
                          && name.matches("\\w+[.\\[]\\w.*")
                          && keys.contains(name.replaceFirst("[.\\[].*", ""))
                      ? "; a name is one member, so for a path write toHaveProperty or propertyAt"
                      : "")
                  + (near == null ? "" : "; did you mean " + ValuePrinter.of(near) + "?");
            });
  }

  /** An item or entry that nothing expected. */
  public static Finding extra(String noun, @Nullable Object actual) {
    return of(Side.ACTUAL, () -> new Facts("no such " + noun, ValuePrinter.of(actual), ""));
  }

  public Finding under(@Nullable Step step) {
    return under(MemberPath.ROOT.then(step));
  }

  public Finding under(MemberPath prefix) {
    return prefix.isRoot() ? this : moved(prefix::join);
  }

  Finding moved(UnaryOperator<MemberPath> move) {
    return new Finding(
        move.apply(place),
        side,
        words(),
        sides,
        notes,
        notApplicable,
        summary == null ? null : summary.moved(move));
  }

  /** Gives it another layout in a message, unless that turns out null. */
  public Finding shownAs(Supplier<@Nullable Diagnosis> layout) {
    return with(new Summary(place, 1, layout));
  }

  Finding with(Summary account) {
    return new Finding(place, side, words(), sides, notes, notApplicable, account);
  }

  @Nullable Summary summary() {
    return summary;
  }

  /** What a message shows in place of its own facts, if anything. */
  @Nullable Diagnosis diagnosis() {
    diagnosis = diagnosis != null || summary == null ? diagnosis : summary.words().get();
    return diagnosis;
  }

  private Supplier<Facts> words() {
    return facts == null ? source : this::facts;
  }

  /** Adds a note. Each level of a deep value may offer one, and only the innermost few are kept. */
  public Finding withNote(Supplier<String> note) {
    return notes == MOST_NOTES
        ? this
        : new Finding(
            place,
            side,
            () -> facts().withNote(orEmpty(note)),
            sides,
            notes + 1,
            notApplicable,
            summary == null ? null : summary.withNote(() -> orEmpty(note)));
  }

  /** A note only helps, so one that cannot be made must not hide the failure. */
  private static String orEmpty(Supplier<String> note) {
    try {
      return note.get();
    } catch (RuntimeException | StackOverflowError e) {
      return "";
    }
  }

  /** Says why the check does not apply here or, with null, that it does. */
  public Finding withNotApplicable(@Nullable NotApplicable why) {
    return why == null && notApplicable == null
        ? this
        : new Finding(place, side, words(), sides, notes, why, summary);
  }

  public @Nullable NotApplicable whyNotApplicable() {
    return notApplicable;
  }

  public MemberPath place() {
    return place;
  }

  public Side side() {
    return side;
  }

  /** Gives it longer words for a diff, which has room for whole texts. */
  public Finding withSides(Supplier<Facts> longer) {
    return new Finding(place, side, source, longer, notes, notApplicable, summary);
  }

  Facts sides() {
    return sides == null ? facts() : sides.get();
  }

  public Facts facts() {
    Facts known = facts;
    if (known == null) {
      known = source.get();
      facts = known;
    }
    return known;
  }

  @Override
  public String path() {
    return place.toString();
  }

  @Override
  public String expected() {
    return facts().expected();
  }

  @Override
  public String actual() {
    return facts().actual();
  }

  @Override
  public String note() {
    return facts().note();
  }

  @Override
  public String toString() {
    return (place.isRoot() ? "" : place.abbreviated() + ": ")
        + "expected "
        + expected()
        + " but was "
        + actual()
        + (note().isEmpty() ? "" : " (" + note().replace("\n", "; ") + ")");
  }
}
