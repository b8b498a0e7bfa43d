package dev.akin.internal.adapt;

/** A library that an adapter needs, but that Akin leaves to the user's build. */
public enum Dependency {
  MOCKITO("org/mockito/Mockito.class", "org.mockito:mockito-core");

  private final String marker;
  private final String coordinates;

  Dependency(String marker, String coordinates) {
    this.marker = marker;
    this.coordinates = coordinates;
  }

  /** Whether the library is there. Looking loads none of its classes. */
  public boolean isPresent() {
    return Dependency.class.getClassLoader().getResource(marker) != null;
  }

  public void require(String feature) {
    if (!isPresent()) {
      throw new IllegalStateException(
          feature + " needs a library that is missing; add the test dependency " + coordinates);
    }
  }
}
