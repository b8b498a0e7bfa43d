package dev.akin.internal.equality;

import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Notes on a difference that only the object around it can give. */
final class OwnerNotes {
  private OwnerNotes() {}

  /**
   * Adds them to the finding at a mark, from the nearest enclosing class that has its own equals.
   */
  static void add(@Nullable Frame top, Report report, int mark) {
    MembersFrame owner = Dismissals.nearestWithEquals(top);
    if (owner == null || owner.shape().kind() != Kind.OBJECT) {
      return;
    }
    Object expected = owner.expected;
    Object actual = owner.actual;
    if (owner.shape().traits().isKnownByItsText()) {
      report.note(
          mark,
          () ->
              ValuePrinter.of(expected).equals(ValuePrinter.of(actual))
                  ? ""
                  : "in "
                      + ValuePrinter.of(actual)
                      + ", where "
                      + ValuePrinter.of(expected)
                      + " was expected");
    }
    if (!owner.options.hasPaths() && !holdsOthers(owner.shape()) && owner.equalsHolds()) {
      String name = Classes.name(owner.shape().type());
      report.note(
          mark,
          () ->
              expected == actual
                  ? ""
                  : name
                      + ".equals sees no difference; to rely on it, use like(...).usingEquals("
                      + name
                      + ".class)");
    }
  }

  /**
   * To rely on a container's equals would hide every difference that its items' equals overlook.
   */
  private static boolean holdsOthers(Shape shape) {
    return shape.isOtherContainer()
        || shape.type().getTypeParameters().length > 0
        || Iterable.class.isAssignableFrom(shape.type());
  }
}
