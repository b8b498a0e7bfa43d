package dev.akin.internal.equality;

import dev.akin.internal.index.Fingerprints;
import dev.akin.internal.index.Indexing;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.renaming.Demands;
import dev.akin.internal.renaming.Id;
import dev.akin.internal.renaming.Link;
import dev.akin.internal.renaming.Renaming;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ids that one walk meets. The walk holds them only to a renaming that was fixed before it
 * began, so that each of its trials is a plain question. What the other ids ask is written down,
 * for {@link IdWalks} to weigh.
 */
final class Ids {
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private final Renaming known;
  private final Indexing hashing;
  private final BiPredicate<Object, Object> same;
  private final Options plain;

  /**
   * Whether each item is tried with every partner that it could have, and not only until one fits.
   */
  final boolean exhaustive;

  int sparePairsTried;

  /** What the walk asks, or within a trial what that pair asks. */
  Demands demands = new Demands();

  /** The way to the pair that is on trial. */
  MemberPath base = MemberPath.ROOT;

  Ids(Renaming known, Indexing hashing, Options root, boolean exhaustive) {
    this.known = known;
    this.hashing = hashing;
    this.exhaustive = exhaustive;
    this.plain = root.forKeys();
    this.same = (one, other) -> Walk.testAsGiven(one, other, plain.forId(one), Report.QUIET);
  }

  /** Compares the stand-in of a sample's id with what the actual value has in its place. */
  void compare(
      Walk walk,
      int space,
      boolean isAUuid,
      Object sample,
      @Nullable Object given,
      Options options) {
    Object actual = options.standIn(given, Shape.of(given));
    if (actual == null
        || !areOfOneKind(sample, actual, options)
        || (isAUuid && actual instanceof String text && !UUID_TEXT.matcher(text).matches())) {
      walk.add(
          Finding.of(
              () ->
                  new Facts(
                      "an id of the kind of " + ValuePrinter.of(sample),
                      ValuePrinter.of(actual),
                      (actual == null || actual.getClass() == sample.getClass())
                          ? ""
                          : DifferenceNote.types(sample.getClass(), actual.getClass()))));
      return;
    }
    Id from = id(space, sample);
    Id to = id(space, actual);
    Link bound = known.from(from);
    Link taken = bound == null ? known.to(to) : null;
    if (bound != null && !bound.to().equals(to)) {
      walk.add(
          Finding.of(
              () ->
                  new Facts(
                      ValuePrinter.of(bound.to().value()) + ", as at " + placeOf(bound),
                      ValuePrinter.of(actual),
                      "the sample has " + ValuePrinter.of(sample) + " in both places")));
    } else if (taken != null) {
      walk.add(
          Finding.of(
              () ->
                  new Facts(
                      "another id than the one at " + placeOf(taken),
                      ValuePrinter.of(actual) + ", as there",
                      "the sample has "
                          + ValuePrinter.of(taken.from().value())
                          + " there and "
                          + ValuePrinter.of(sample)
                          + " here")));
    } else if (bound == null && walk.enter()) {
      demands.links().add(new Link(from, to, base.join(walk.path())));
    }
  }

  private static String placeOf(Link link) {
    return link.place().isRoot() ? "the root" : link.place().abbreviated();
  }

  private static boolean areOfOneKind(Object sample, Object actual, Options options) {
    Shape wanted = Shape.of(sample);
    Shape found = Shape.of(actual);
    if (options.ignoresLeafClasses()
        && (sample instanceof Number || sample instanceof CharSequence)) {
      return sample instanceof Number number
          ? (actual instanceof Number other
              && (!Numbers.isLong(number) || Math.rint(other.doubleValue()) == other.doubleValue()))
          : actual instanceof CharSequence;
    } else if (!options.dialect().keepsClasses() && IsoTimes.isTime(sample)) {
      return actual instanceof String text && IsoTimes.parse(text) != null;
    } else if (options.mixesKinds()
        && (wanted.kind() == Kind.OBJECT || wanted.kind() == Kind.MAP)) {
      return found.kind() == Kind.OBJECT || found.kind() == Kind.MAP;
    }
    return DifferenceNote.typeOf(sample) == DifferenceNote.typeOf(actual);
  }

  /** The actual id that stands for the stand-in of a sample's, if that is settled; else null. */
  @Nullable Object renamed(int space, Object sample) {
    Link bound = known.size() == 0 ? null : known.from(id(space, sample));
    return bound == null ? null : bound.to().value();
  }

  private Id id(int space, Object value) {
    return new Id(
        space,
        value,
        hashing.fingerprints(plain.forId(value)).of(value, Fingerprints.Depth.DEEP),
        same);
  }
}
