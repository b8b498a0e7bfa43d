package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.setup.Dependency;

/**
 * Makes a Mockito mock equal to itself alone. A mock of a class is that class with blank fields;
 * Mockito takes a second to start, so it is asked about no other object.
 */
public final class MockitoMocks extends Library {
  private static final String GENERATED = "$MockitoMock$";
  private static final boolean PRESENT = Dependency.MOCKITO.isPresent();

  @Override
  public boolean appliesTo(Class<?> type) {

    // What is judged by equals needs no help: a mock's equals is identity.
    return PRESENT
        && (type.getName().contains(GENERATED) || !(Types.isLeaf(type) || Types.isMatcher(type)));
  }

  @Override
  public boolean needsBlank(Class<?> type) {
    return !type.getName().contains(GENERATED);
  }

  @Override
  public Object standIn(Object value) {
    return Asking.about(value);
  }

  /** Apart, so that its mention of Mockito is linked only where Mockito is present. */
  private static final class Asking {
    static Object about(Object value) {
      org.mockito.MockingDetails details = org.mockito.Mockito.mockingDetails(value);
      return details.isMock()
          ? identity(
              value, "a mock of " + Types.name(details.getMockCreationSettings().getTypeToMock()))
          : value;
    }
  }
}
