package dev.akin.internal.adapt;

import dev.akin.core.ValueAdapter;
import dev.akin.internal.value.Classes;
import dev.akin.internal.value.Identity;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;

/**
 * Makes a Mockito mock equal to itself alone. A mock of a class is that class with blank fields;
 * Mockito takes a second to start, so it is asked about no other object.
 */
public final class MockStandIn implements ValueAdapter {
  private static final String GENERATED = "$MockitoMock$";
  private static final boolean PRESENT = Dependency.MOCKITO.isPresent();

  @Override
  public boolean appliesTo(Class<?> type) {
    Shape shape = Shape.ofClass(type);
    // What is judged by equals needs no help: a mock's equals is identity.
    return PRESENT
        && (type.getName().contains(GENERATED) || !(shape.kind().isLeaf() || shape.isMatcher()));
  }

  @Override
  public Object standIn(Object value) {
    return Asking.about(value);
  }

  private static boolean isBlank(Object value, Shape shape) {
    Member[] members = shape.members();
    for (int i = shape.kind() == Kind.OBJECT ? 0 : shape.sharedMembers(); i < members.length; i++) {
      Object field = members[i].read(value);
      if (field != null && !(members[i].declaredType().isPrimitive() && isZero(field))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isZero(Object primitive) {
    return primitive instanceof Number number
        ? number.doubleValue() == 0
        : primitive.equals(false) || primitive.equals('\0');
  }

  /** Apart, so that its mention of Mockito is linked only where Mockito is present. */
  private static final class Asking {
    static Object about(Object value) {
      Shape shape = Shape.of(value);
      if (!isBlank(value, shape) && !shape.type().getName().contains(GENERATED)) {
        return value;
      }
      org.mockito.MockingDetails details = org.mockito.Mockito.mockingDetails(value);
      return details.isMock()
          ? new Identity(
              value, "a mock of " + Classes.name(details.getMockCreationSettings().getTypeToMock()))
          : value;
    }
  }
}
