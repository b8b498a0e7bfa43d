package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Finding;
import dev.akin.internal.value.Identity;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.NamedFields;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of deep equality: the first row that fits the expected value decides. */
final class EqualityTable {
  private EqualityTable() {}

  /** Compares two values as {@link Walk#visit} does, once a template has had its say. */
  static void visit(
      Walk walk, @Nullable Object givenExpected, @Nullable Object givenActual, Options rules) {
    Shape shape = walk.shapeOf(givenExpected);
    long open = SameFields.ALL;
    if (givenExpected != null
        && givenActual != null
        && givenActual.getClass() == shape.type()
        && !rules.isTailored()
        && shape.isPlainObject(givenExpected)) {
      open = shape.sieve().open(givenExpected, givenActual);
      if (open == 0 && !rules.isLeaf(givenExpected, shape)) {
        walk.countVisits(shape.members().length);
        return;
      }
    }
    Object expected = standIn(givenExpected, shape, rules);
    if (expected != givenExpected) {
      shape = Shape.of(expected);
    }
    if (expected != null && shape.isMatcher() && !rules.matchersArePlain()) {
      walk.match(asMatcher(expected), givenActual);
      return;
    } else if (expected instanceof Entry entry && givenActual instanceof Entry other) {
      walk.descend(new Entry.Sides(entry, other, rules));
      return;
    }
    Shape other =
        givenActual != null && givenActual.getClass() == shape.type()
            ? shape
            : Shape.of(givenActual);
    Object actual = standIn(givenActual, other, rules);
    if (actual != givenActual) {
      other = Shape.of(actual);
    }
    if (expected == null || actual == null || rules.isLeaf(expected, shape)) {
      compareLeaves(walk, expected, shape, actual, rules);
      return;
    } else if (shape == other && shape.kind() == Kind.OBJECT) {
      walk.descend(
          new MembersFrame(expected, actual, shape, shape.members().length, rules, walk)
              .only(open));
      return;
    }
    // A mock has no fields to compare, but a partial match can read its getters.
    boolean readsGetters =
        actual instanceof Identity
            && rules.allowsExtraMembers()
            && (shape.kind() == Kind.MAP || shape.kind() == Kind.OBJECT)
            && Shape.of(givenActual).kind() != Kind.MAP;
    Frame frame =
        readsGetters
            ? frameFor(
                walk, expected, shape, requireNonNull(givenActual), Shape.of(givenActual), rules)
            : frameFor(walk, expected, shape, actual, other, rules);
    if (frame == null) {
      walk.differ(expected, actual);
    } else {
      walk.descend(frame);
    }
  }

  private static void compareLeaves(
      Walk walk, @Nullable Object expected, Shape shape, @Nullable Object actual, Options rules) {
    if (Leaves.areEqual(expected, shape, actual, rules)) {
      return;
    }
    if (rules.ignoresClasses() && expected instanceof Number && actual instanceof Number) {
      // Their classes are not what is wrong, so no note names them.
      walk.add(Finding.of(() -> new Facts(Line.of(expected), Line.of(actual), "")));
    } else {
      walk.differ(expected, actual);
    }
  }

  /** The frame for the parts of two values, or null if they are not of a kind. */
  private static @Nullable Frame frameFor(
      Walk walk, Object expected, Shape shape, Object actual, Shape other, Options rules) {
    String opens = shape.opensAdvice();
    if (shape != other && rules.hasPaths() && rules.checksOwnFields(shape)) {
      return null;
    } else if (shape == other && opens != null) {
      throw new CheckException(opens);
    } else if (shape.kind() == Kind.WRAPPER || shape.kind() == Kind.ERROR) {
      return holders(walk, expected, shape, actual, other, rules);
    }
    boolean ownFields = shape == other && shape.members().length > 0 && shape.kind() != Kind.OBJECT;
    return ownFields
        ? new MembersFrame(expected, actual, shape, shape.members().length, rules, walk)
        : contents(walk, expected, shape, actual, other, rules);
  }

  static Matcher<?> asMatcher(Object expected) {
    if (expected instanceof Matcher<?> matcher) {
      return matcher;
    }
    throw new CheckException(
        expected.getClass().getName()
            + " is a Hamcrest matcher; add the dependency dev.akin:akin-adapters to nest it");
  }

  static @Nullable Object standIn(@Nullable Object value, Shape shape, Options rules) {
    return value == null || (shape.isMatcher() && rules.matchersArePlain())
        ? value
        : StandIns.of(value, shape);
  }

  private static @Nullable Frame holders(
      Walk walk, Object expected, Shape shape, Object actual, Shape other, Options rules) {
    if (shape.family() != other.family()) {
      return null;
    }
    Member first = shape.members()[0];
    if (shape.isOptional() && (first.read(expected) == null) != (first.read(actual) == null)) {
      return null;
    }
    return new MembersFrame(
        expected,
        actual,
        shape,
        shape == other ? shape.members().length : shape.sharedMembers(),
        rules,
        walk);
  }

  /** The frame for the items or entries of two values, or null if they are not of a kind. */
  static @Nullable Frame contents(
      Walk walk, Object expected, Shape shape, Object actual, Shape other, Options rules) {
    Kind kind = shape.kind();
    if (!kind.hasItems()) {
      return keyed(expected, kind, actual, other, rules);
    }
    boolean ordered =
        other.kind().hasItems()
            && (kind.isIndexed() || Items.isOrdered(expected))
            && (other.kind().isIndexed() || Items.isOrdered(actual));
    if (kind != other.kind()
        && !(ordered && (rules.ignoresClasses() || rules.allowsExtraMembers()))) {
      return null;
    }
    List<?> wanted =
        rules.isTailored()
            ? Overrides.itemsOf(expected, Items.of(expected, shape), rules)
            : Items.of(expected, shape);
    List<?> found = Items.of(actual, other);
    if (ordered && !rules.ignoresOrder()) {
      return new ListFrame(expected, actual, wanted, found, rules);
    } else if (ordered) {
      walk.countTailoring();
    }
    return UnorderedFrame.of(expected, actual, wanted, found, rules.comparesSize(), rules);
  }

  private static @Nullable Frame keyed(
      Object expected, Kind kind, Object actual, Shape other, Options rules) {
    boolean bothMaps = kind == Kind.MAP && other.kind() == Kind.MAP;
    boolean strict = !rules.ignoresClasses() && !rules.allowsExtraMembers();
    if ((!bothMaps && rules.mapsAreObjects())
        || (strict && !NamedFields.typeOf(expected).equals(NamedFields.typeOf(actual)))) {
      return null;
    } else if (rules.allowsExtraMembers() && other.kind() != Kind.MAP) {
      Entries wanted = Entries.of(expected, rules);
      boolean hasMembers = other.kind() != Kind.SCALAR && !other.kind().hasItems();
      return hasMembers && wanted.hasPlainKeys()
          ? new KeyedFrame(expected, actual, wanted, null, rules)
          : null;
    }
    boolean byName = !strict && (other.kind() == Kind.MAP || other.kind() == Kind.OBJECT);
    if ((!bothMaps && !byName) || rules.isLeaf(actual, other)) {
      return null;
    }
    Entries wanted = Entries.of(expected, rules);
    Entries found = Entries.of(actual, rules);
    return wanted.hasPlainKeys() && found.hasPlainKeys()
        ? new KeyedFrame(expected, actual, wanted, found, rules)
        : UnorderedFrame.of(
            expected, actual, wanted.asList(), found.asList(), !rules.allowsExtraMembers(), rules);
  }
}
