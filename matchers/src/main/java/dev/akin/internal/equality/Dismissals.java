package dev.akin.internal.equality;

import dev.akin.internal.evidence.Caches;
import dev.akin.internal.evidence.ContainerStorage;
import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.options.Options;
import dev.akin.internal.standin.UnorderedView;
import dev.akin.internal.value.FieldMember;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.OtherContainers;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Where the walk weighs the evidence about a field. All that needs both values, or the object
 * around them, is here; what one object shows alone is in {@code evidence}.
 */
final class Dismissals {
  private static final int LEVELS_ASKED = 6;

  private Dismissals() {}

  /** Compares a field that may be a cache as it would be once both objects had been used. */
  static void visitField(Walk walk, MembersFrame frame, Member field, Options there) {
    Object wanted = field.read(frame.expected);
    Object found = field.read(frame.actual);
    if (SameFields.areSame(wanted, found) && !there.hasRules()) {
      walk.countVisits(1);
      return;
    }
    boolean oneWaits = Caches.isBlank(field, wanted) != Caches.isBlank(field, found);
    boolean unshownLeaves =
        !oneWaits
            && Scalars.isScalar(wanted)
            && Scalars.isScalar(found)
            && !Caches.areSame(wanted, found)
            && !((FieldMember) field).isShown();
    if ((oneWaits || unshownLeaves) && there.compares() && !there.isNamed()) {
      Object wantedOnceUsed = Caches.contentOnceUsed(field, frame.expected);
      Object foundOnceUsed = Caches.contentOnceUsed(field, frame.actual);
      // Where use changes both, it overwrites the field, and does not fill it.
      if (Caches.areSame(wanted, wantedOnceUsed) || Caches.areSame(found, foundOnceUsed)) {
        if (!Caches.areSame(wantedOnceUsed, foundOnceUsed)
            && Caches.isCache(field, frame.expected)
            && Caches.isCache(field, frame.actual)) {
          return;
        }
        boolean filled =
            !Caches.areSame(wanted, wantedOnceUsed)
                || !Caches.areSame(found, foundOnceUsed)
                || Caches.isBlank(field, wanted) != Caches.isBlank(field, wantedOnceUsed)
                || Caches.isBlank(field, found) != Caches.isBlank(field, foundOnceUsed);
        boolean byOwner =
            !filled && !frame.shape().traits().isEntity() && useOwner(frame.enclosing);
        wanted = byOwner ? field.read(frame.expected) : wantedOnceUsed;
        found = byOwner ? field.read(frame.actual) : foundOnceUsed;
      }
    }
    walk.visitMember(wanted, found, there, field.declaredType());
  }

  /**
   * An owner's hash or text may fill the caches of its parts. Returns whether there is such an
   * owner.
   */
  private static boolean useOwner(@Nullable Frame from) {
    MembersFrame owner = nearestWithEquals(from);
    if (owner != null && !owner.used && owner.equalsHolds()) {
      owner.used = true;
      Caches.fillPartsOf(owner.expected);
      Caches.fillPartsOf(owner.actual);
    }
    return owner != null && owner.used;
  }

  /** The nearest enclosing pair whose class has an equals of its own. */
  static @Nullable MembersFrame nearestWithEquals(@Nullable Frame from) {
    Frame frame = from;
    for (int level = 0; frame != null && level < LEVELS_ASKED; level++, frame = frame.enclosing) {
      if (frame instanceof MembersFrame owner
          && !owner.shape().kind().isContainer()
          && owner.shape().overridesEquals()
          && owner.shape().traits().mayAskEquals()) {
        return owner;
      }
    }
    return null;
  }

  /**
   * In a lazy value, or below an object whose equals holds, lambdas of one class with equal
   * captures are equal.
   */
  static boolean areTheSameCode(
      Walk walk, Object expected, @Nullable Object actual, Options options) {
    Shape shape = Shape.of(expected);
    if (actual == null || actual.getClass() != shape.type() || shape.opensAdvice() != null) {
      return false;
    }
    MembersFrame owner =
        walk.enclosing() instanceof LazyFrame ? null : nearestWithEquals(walk.enclosing());
    return (walk.enclosing() instanceof LazyFrame || (owner != null && owner.equalsHolds()))
        && (!walk.enter()
            || shape.hidden().stream()
                .allMatch(
                    capture ->
                        walk.trials()
                            .areEqual(
                                capture.read(expected),
                                capture.read(actual),
                                options.belowTheLastPath())));
  }

  /**
   * The frame for two objects that are equal by their items, whatever their storage; null where
   * their fields decide.
   */
  static @Nullable Frame byItems(Walk walk, Operands both) {
    Shape shape = both.shape();
    Options options = both.options();
    boolean asked =
        options.namesItems() && both.expected() instanceof Iterable && both.areOfOneClass();
    if (!(asked || (shape.isOtherContainer() && both.actualShape().isOtherContainer()))
        || both.commonMembers() >= Long.SIZE
        || (both.expected() == both.actual() && !asked)) {
      return null;
    }
    boolean library =
        OtherContainers.isOfALibrary(shape.type())
            && OtherContainers.isOfALibrary(both.actualShape().type());
    ContainerStorage mine =
        library || both.areOfOneClass() ? ContainerStorage.of(both.expected()) : null;
    ContainerStorage theirs = mine == null ? null : ContainerStorage.of(both.actual());
    if (mine == null || theirs == null) {
      return null;
    }
    boolean agree =
        !(library && both.areOfOneClass())
            && shape.overridesEquals()
            && OwnEquals.agrees(both.expected(), both.actual());
    boolean inOrder = library || OwnEquals.agrees(mine.items(), theirs.items());
    // Items that have no equals keep their containers' equals from holding.
    if (!agree
        && !asked
        && (library ? !both.areOfOneClass() : (inOrder || !mine.equalsReadsItems()))) {
      return null;
    }
    boolean ordered =
        library
            ? !OtherContainers.isUnordered(shape.type())
            : (inOrder || !(agree ? mine.equalsReadsItems() : mine.equalsIgnoresOrder()));
    long counted = 0;
    for (int i = 0; i < both.commonMembers(); i++) {
      Member field = shape.members()[i];
      if (!mine.includes(field, theirs)) {
        counted |= 1L << i;
      } else if (options.hasPaths() && options.names(field)) {
        return null;
      } else {
        ordered &= library || !mine.holdsItemsInNoOrder(field);
      }
    }
    Object wanted = ordered ? mine.items() : new UnorderedView<>(mine.items());
    Object found = ordered ? theirs.items() : new UnorderedView<>(theirs.items());
    return new MembersFrame(both, walk)
        .only(counted)
        .thenItems(
            new Operands(wanted, Shape.of(wanted), found, Shape.of(found), options), library);
  }
}
