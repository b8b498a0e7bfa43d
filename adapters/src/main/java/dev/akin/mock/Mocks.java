package dev.akin.mock;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.setup.SameVersion;

/** Makes mock functions, for any functional interface. */
public final class Mocks {
  static {
    SameVersion.require();
  }

  private Mocks() {}

  /**
   * Makes a mock of the interface that the compiler infers: {@code MockFn<PriceLookup> prices =
   * mockFn();}
   *
   * @param reified leave it out; through it the compiler tells the type
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // only the array's class is read
  public static <F> MockFn<F> mockFn(F... reified) {
    Class<?> type = requireNonNull(reified, "reified").getClass().getComponentType();
    if (reified.length > 0 || type == Object.class) {
      throw new IllegalArgumentException(
          "mockFn cannot tell which interface to mock; declare the variable as MockFn<Type>, or call mockFn(Type.class)");
    }
    return new MockFn<>(new Signature(type));
  }

  /** Makes a mock of an interface, where nothing can be inferred. */
  public static <F> MockFn<F> mockFn(Class<F> type) {
    return new MockFn<>(new Signature(requireNonNull(type, "type")));
  }

  /** Makes a mock that runs an implementation unless told otherwise. */
  public static <F> MockFn<F> mockFn(F implementation) {
    return new MockFn<F>(
            Signature.implementedBy(requireNonNull(implementation, "implementation").getClass()))
        .executes(implementation);
  }
}
