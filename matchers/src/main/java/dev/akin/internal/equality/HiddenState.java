package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.copy.AccessOrder;
import dev.akin.internal.evidence.HiddenFields;
import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a class keeps in fields that do not count by themselves: transient ones, and layout. */
final class HiddenState {
  private HiddenState() {}

  /**
   * Whether two collections have an equals of their own, and hidden fields in which it could see a
   * difference.
   */
  static boolean mayDiffer(Operands both) {
    if (!both.shape().hasHiddenFields() || !both.shape().hasHandWrittenEquals()) {
      return false;
    }
    for (Member field : both.shape().hiddenInCommonWith(both.actualShape())) {
      Object wanted = field.read(both.expected());
      Object found = field.read(both.actual());

      if (wanted != found
          && !HiddenFields.isTableOrContents(field, both.expected())
          && !(Scalars.isScalar(wanted) && Objects.equals(wanted, found))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the own equals of two collections with deeply equal items tells them apart by anything
   * else. Its no means nothing where it follows the JDK's contract, and the items have no equals.
   *
   * @param strictly whether the items were equal with no help from a template
   */
  static boolean differByEquals(Operands both, boolean strictly) {
    try {
      if (!mayDiffer(both) || OwnEquals.holds(both.expected(), both.actual())) {
        return false;
      }
      Object plain = HiddenFields.plainCopy(both.expected());
      return OwnEquals.holds(plain, HiddenFields.plainCopy(both.actual()))
          || (strictly
              && both.shape().kind() != Kind.COLLECTION
              && !AccessOrder.keeping(() -> both.expected().equals(plain), both.expected()));
    } catch (CheckException e) {
      if (e.getCause() instanceof StackOverflowError) {
        return false;
      } // the items lead back here
      throw e;
    }
  }

  /**
   * Compares deeply the items that two objects keep out of sight, and that their equals has
   * accepted.
   */
  static void compareItems(Walk walk, Operands both) {
    List<Member> hidden = both.shape().hiddenInCommonWith(both.actualShape());
    List<@Nullable Object> wanted = new ArrayList<>();
    List<@Nullable Object> found = new ArrayList<>();
    if (both.expected() instanceof Iterable && both.actual() instanceof Iterable) {
      if (hidden.stream()
          .anyMatch(
              field ->
                  !field.declaredType().isPrimitive()
                      && field.read(both.expected()) != field.read(both.actual()))) {
        wanted.addAll(Iteration.itemsOf(both.expected()));
        found.addAll(Iteration.itemsOf(both.actual()));
      }
    } else {
      for (Member field : hidden) {
        Object one = field.read(both.expected());
        Object other = field.read(both.actual());
        // Where equals does not agree on such a field, it is a cache.
        if (one != other
            && Shape.of(one).kind().isContainer()
            && AccessOrder.keeping(
                () -> Objects.deepEquals(one, other), both.expected(), both.actual())) {
          wanted.add(one);
          found.add(other);
        }
      }
    }
    if (!wanted.isEmpty() || !found.isEmpty()) {
      Options options = both.options().belowTheLastPath();
      Frame items =
          OwnEquals.agrees(wanted, found)
              ? new ListFrame(both.expected(), both.actual(), wanted, found, options)
              : UnorderedFrame.of(both.expected(), both.actual(), wanted, found, true, options);
      items.entered = both.shape().kind() == Kind.OBJECT && walk.enter();
      walk.descend(items);
    }
  }
}
