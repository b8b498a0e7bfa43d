package dev.akin.internal.setup;

/** A library that an adapter needs, but that Akin leaves to the user's build. */
public enum Dependency {
  MOCKITO("org/mockito/Mockito.class", "org.mockito:mockito-core"),
  JACKSON("com/fasterxml/jackson/core/JsonParser.class", "com.fasterxml.jackson.core:jackson-core");

  private final String marker;
  private final String coordinates;

  @SuppressWarnings("ImmutableEnumChecker") // only saves a second look
  private volatile boolean found;

  Dependency(String marker, String coordinates) {
    this.marker = marker;
    this.coordinates = coordinates;
  }

  /** Whether the library is there. Looking loads none of its classes. */
  public boolean isPresent() {
    if (!found) {
      ClassLoader loader = Dependency.class.getClassLoader();
      // The library may be on the class path while Akin is on the module path.
      Dependency.class.getModule().addReads(loader.getUnnamedModule());
      found = loader.getResource(marker) != null;
    }
    return found;
  }

  public void require(String feature) {
    if (!isPresent()) {
      throw new IllegalStateException(
          feature + " needs a library that is missing; add the test dependency " + coordinates);
    }
  }
}
