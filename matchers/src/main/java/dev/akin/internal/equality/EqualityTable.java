package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Entries;
import dev.akin.internal.options.Options;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of deep equality: the kind of the expected value picks the row that decides. */
final class EqualityTable {
  private EqualityTable() {}

  /** Compares two values whose options have had their say: stand-in, then row, then parts. */
  static void compare(
      Walk walk, @Nullable Object givenExpected, @Nullable Object givenActual, Options options) {
    if (givenExpected instanceof Check<?> check && !options.matchersArePlain()) {
      walk.match(check, givenActual);
      return;
    }
    Shape givenShape = walk.shapeOf(givenExpected);
    if (isSettledUnread(givenExpected, givenShape, givenActual)) {
      if (givenExpected != givenActual) {
        walk.differ(givenExpected, givenActual);
      }
      return;
    }
    if (givenExpected != null
        && givenActual != null
        && walk.plainlyEqual().holds(givenExpected, givenShape, givenActual, options)) {
      return;
    }
    Object expected =
        options.dialect().mayConvert(givenShape, walk.mocksExist)
            ? options.standIn(givenExpected, givenShape)
            : givenExpected;
    Shape shape = expected == givenExpected ? givenShape : Shape.of(expected);
    if (expected != null && shape.isMatcher() && !options.matchersArePlain()) {
      walk.match(asMatcher(expected), givenActual);
      return;
    }
    Shape givenActualShape = shape.orThatOf(givenActual);
    Object actual =
        givenActualShape.mayHaveStandIns(walk.mocksExist)
            ? options.standIn(givenActual, givenActualShape)
            : givenActual;
    if (expected == null || actual == null || options.isLeaf(expected, shape)) {
      Leaves.compare(walk, expected, shape, actual, options);
      return;
    }
    Object holder =
        readsGettersOfAMock(shape, actual, givenActualShape, options)
            ? requireNonNull(givenActual)
            : actual;
    Operands both =
        new Operands(
            expected,
            shape,
            holder,
            holder == givenActual ? givenActualShape : Shape.of(holder),
            options);

    Frame parts = partsOf(walk, both);
    if (parts == null) {
      walk.differ(expected, actual);
    } else {
      walk.descend(parts);
    }
  }

  /**
   * A proxy is itself, and one that is not loaded is not null. Neither needs a call, which could
   * throw.
   */
  private static boolean isSettledUnread(
      @Nullable Object expected, Shape shape, @Nullable Object actual) {
    return expected == actual
        ? shape.isGenerated()
        : expected == null
            ? StandIns.ifUnloaded(requireNonNull(actual)) != null
            : (actual == null && StandIns.ifUnloaded(expected) != null);
  }

  /**
   * The rows for values that have parts. Each gives their frame, or null if they are not of a kind.
   */
  private static @Nullable Frame partsOf(Walk walk, Operands both) {
    if (both.lacksAMemberAskedFor()) {
      return null;
    }
    requireReadable(both);
    return switch (both.shape().kind()) {
      case ARRAY, LIST, SET, COLLECTION, MAP -> ownFieldsThenContents(walk, both);
      case WRAPPER, ERROR ->
          both.options().dialect().keepsClasses()
              ? membersOfOneFamily(walk, both)
              : byKey(walk, both);
      case OBJECT -> fieldsOf(walk, both);
      case SCALAR, OPAQUE -> throw new IllegalStateException("a leaf has no parts");
    };
  }

  static Matcher<?> asMatcher(Object expected) {
    if (expected instanceof Matcher<?> matcher) {
      return matcher;
    }
    throw new CheckException(
        expected.getClass().getName()
            + " is a Hamcrest matcher; add the dependency dev.akin:akin-adapters to nest it");
  }

  /** A mock has no fields to compare, but a partial match can read its getters. */
  private static boolean readsGettersOfAMock(
      Shape shape, Object standIn, Shape mock, Options options) {
    return standIn instanceof Identity
        && !options.ignoresSpelling()
        && options.readsByName()
        && (shape.kind() == Kind.MAP || shape.kind() == Kind.OBJECT)
        && mock.kind() != Kind.MAP;
  }

  private static void requireReadable(Operands both) {
    String opens = both.areOfOneClass() ? both.shape().opensAdvice() : null;
    if (opens != null) {
      throw new CheckException(opens);
    }
  }

  private static @Nullable Frame fieldsOf(Walk walk, Operands both) {
    Frame byItems =
        both.shape().isOtherContainer() || both.options().namesItems()
            ? Dismissals.byItems(walk, both)
            : null;
    if (byItems != null || !both.areOfOneClass()) {
      return byItems != null ? byItems : byKey(walk, both);
    }
    return both.shape().lazyAccessor() != null && !both.options().hasPaths()
        ? LazyFrame.of(both)
        : new MembersFrame(both, walk);
  }

  private static @Nullable Frame membersOfOneFamily(Walk walk, Operands both) {
    Shape shape = both.shape();
    boolean alike =
        shape.family() == both.actualShape().family()
            && shape.isEmptyOptional(both.expected()) == shape.isEmptyOptional(both.actual());
    return alike ? new MembersFrame(both, walk) : null;
  }

  private static @Nullable Frame ownFieldsThenContents(Walk walk, Operands both) {
    return both.commonMembers() > 0 || HiddenState.mayDiffer(both)
        ? new MembersFrame(both, walk)
        : contents(walk, both);
  }

  /** The frame for the items or entries of two containers, or null if they are not of a kind. */
  static @Nullable Frame contents(Walk walk, Operands both) {
    return both.shape().kind() == Kind.MAP ? byKey(walk, both) : byItem(walk, both);
  }

  private static @Nullable Frame byItem(Walk walk, Operands both) {
    Options options = both.options();
    boolean ordered = both.areBothOrdered();
    boolean ofAKind =
        both.shape().kind() == both.actualShape().kind()
            || (options.dialect().keepsClasses()
                ? (ordered && options.mixesKinds())
                : both.actualShape().kind().hasItems());
    if (!ofAKind) {
      return null;
    }
    List<?> wanted =
        Overrides.itemsOf(both.expected(), Items.of(both.expected(), both.shape()), options);
    List<?> found = Items.of(both.actual(), both.actualShape());
    if ((ordered && options.ignoresOrder()) || options.allowsExtraItems()) {
      walk.countOverride();
    }
    if (!ordered || options.ignoresOrder()) {
      return UnorderedFrame.of(
          both.expected(),
          both.actual(),
          wanted,
          found,
          options.comparesSize() && !options.allowsExtraItems(),
          options);
    }
    return options.allowsExtraItems()
        ? SubsequenceFrame.of(both.expected(), both.actual(), wanted, found, options)
        : new ListFrame(both.expected(), both.actual(), wanted, found, options);
  }

  /** Two maps; or, where kinds may mix, maps and objects by the names of their parts. */
  private static @Nullable Frame byKey(Walk walk, Operands both) {
    Options options = both.options();
    if (!mayCompareByKey(both) || areOtherCases(both)) {
      return null;
    }
    Entries wanted = Entries.of(both.expected(), options);
    if (wanted.size() == 0 && !wanted.leftSomeOut() && both.actualShape().isPlainValueOfTheJdk()) {
      return null;
    }
    if (options.readsByName() && both.actualShape().kind() != Kind.MAP) {
      return wanted.hasPlainKeys()
          ? new KeyedFrame(both.expected(), both.actual(), wanted, null, options)
          : null;
    }
    Entries found = Entries.of(both.actual(), options);
    if (wanted.leftSomeOut() || found.leftSomeOut() || options.allowsExtraMembers()) {
      walk.countOverride();
    }
    return wanted.hasPlainKeys()
            && found.hasPlainKeys()
            && !(options.ignoresSpelling() && !options.mixesKinds())
        ? new KeyedFrame(both.expected(), both.actual(), wanted, found, options)
        : UnorderedFrame.of(
            both.expected(),
            both.actual(),
            EntryFrame.required(wanted.asList(), found.asList(), walk, options),
            found.asList(),
            !options.allowsExtraMembers(),
            options);
  }

  /**
   * A case of a sealed type that has no fields says all by its name, so that counts where classes
   * do not.
   */
  private static boolean areOtherCases(Operands both) {
    boolean named =
        both.shape().isBareCase()
            || (both.actualShape().isBareCase() && !both.options().allowsExtraMembers());
    return named
        && both.shape().kind() != Kind.MAP
        && both.actualShape().kind() != Kind.MAP
        && !both.shape().type().getSimpleName().equals(both.actualShape().type().getSimpleName());
  }

  private static boolean mayCompareByKey(Operands both) {
    Kind other = both.actualShape().kind();
    boolean maps = both.shape().kind() == Kind.MAP && other == Kind.MAP;
    if (!both.options().mixesKinds()) {
      return maps && NamedFields.typeOf(both.expected()).equals(NamedFields.typeOf(both.actual()));

    } else if (!both.options().dialect().keepsClasses()) {
      return other == Kind.MAP;
    } else if (both.options().allowsExtraMembers()) {
      return other != Kind.SCALAR && !other.hasItems();
    }
    return (other == Kind.MAP || other == Kind.OBJECT)
        && !both.options().isLeaf(both.actual(), both.actualShape());
  }
}
