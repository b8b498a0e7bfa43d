package dev.akin.internal.equality;

import dev.akin.internal.guard.Iteration;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.standin.UnorderedView;
import dev.akin.internal.value.Caching;
import dev.akin.internal.value.ForeignContainers;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Two things can make equal values look different to a walk that takes fields as they are: the
 * layout of a foreign container, and a cache that has misled the index. A walk notes whether it met
 * either, and only if it then fails is it run again.
 */
final class SecondLook {
  private final boolean underWay;
  private final List<Object> indexed = new ArrayList<>();
  private boolean metAContainer;

  SecondLook(boolean underWay) {
    this.underWay = underWay;
  }

  /** Hears of a value whose fields are about to be hashed, and says whether they may be. */
  boolean allowsHashing(Object value, Shape shape) {
    if (shape.isForeignContainer()) {
      metAContainer = true;
      return !underWay;
    } else if (shape.mayHoldCaches() && !underWay && shape.overridesEquals()) {
      indexed.add(value);
    }
    return shape.memoizer() == null;
  }

  /**
   * Fills the caches of what was indexed, and returns whether another walk could end differently.
   */
  boolean mayHelp() {
    if (underWay) {
      return false;
    }
    boolean changed = false;
    for (List<Object> ofOneClass :
        indexed.stream().collect(Collectors.groupingBy(Shape::of)).values()) {
      changed |= fillCaches(ofOneClass);
    }
    return changed || metAContainer;
  }

  private static boolean fillCaches(List<Object> values) {
    Shape shape = Shape.of(values.get(0));
    if (shape.traits().isEntity() || !shape.traits().mayAskEquals()) {
      return false;
    }
    List<Member> fields =
        Arrays.stream(shape.members())
            .filter(field -> field.caching() == Caching.ASSIGNED)
            .toList();
    boolean mayCacheText =
        fields.stream()
            .anyMatch(
                field ->
                    values.stream().map(value -> field.read(value) == null).distinct().count() > 1);
    boolean changed = false;
    try {
      for (Object value : values) {
        List<?> before = contents(value, fields);
        int unusedHash = value.hashCode();
        String unusedText = mayCacheText ? value.toString() : "";
        changed |= !before.equals(contents(value, fields));
      }
    } catch (RuntimeException | StackOverflowError e) {
      Undecided.rethrowIfFatal(e);
    }
    return changed;
  }

  /** Each primitive, and whether each reference is set. */
  private static List<?> contents(Object value, List<Member> fields) {
    return fields.stream()
        .map(
            field ->
                field.declaredType().isPrimitive()
                    ? field.read(value)
                    : (Object) (field.read(value) == null))
        .toList();
  }

  /** Whether two foreign containers are equal by what they hold; on a first look, never. */
  boolean findsEqualByItems(Walk walk, Operands both) {
    metAContainer = true;
    boolean isLink = walk.top() instanceof MembersFrame owner && owner.shape().isForeignContainer();
    if (!underWay
        || isLink
        || both.options().hasPaths()
        || !both.actualShape().isForeignContainer()
        || both.shape().traits().isEntity()) {
      return false;
    }
    List<?> wanted = Iteration.itemsOf(both.expected());
    List<?> found = Iteration.itemsOf(both.actual());
    boolean agree = Leaves.agree(both.expected(), both.actual());
    boolean inOrder = Leaves.agree(wanted, found);
    // Items that have no equals keep their containers' equals from holding.
    if (!agree
        && (inOrder
            || !both.areOfOneClass()
            || !ForeignContainers.isOfALibrary(both.shape().type()))) {
      return false;
    }
    boolean ordered = agree ? inOrder : !ForeignContainers.isUnordered(both.shape().type());
    return !walk.enter()
        || (haveEqualOwnFields(walk, both)
            && walk.trials()
                .areEqual(
                    ordered ? wanted : new UnorderedView<>(wanted),
                    ordered ? found : new UnorderedView<>(found),
                    both.options()));
  }

  private static boolean haveEqualOwnFields(Walk walk, Operands both) {
    return Arrays.stream(both.shape().members(), 0, both.commonMembers())
        .filter(ForeignContainers::counts)
        .allMatch(
            field ->
                walk.trials()
                    .areEqual(
                        field.read(both.expected()), field.read(both.actual()), both.options()));
  }
}
