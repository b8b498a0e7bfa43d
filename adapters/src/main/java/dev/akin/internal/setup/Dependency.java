package dev.akin.internal.setup;

import org.jspecify.annotations.Nullable;

/** A library that an adapter needs, but that Akin leaves to the user's build. */
public enum Dependency {
  MOCKITO("org/mockito/Mockito.class", "org.mockito:mockito-core"),
  JACKSON_2(
      "com/fasterxml/jackson/core/JsonParser.class",
      "com.fasterxml.jackson.core:jackson-core, or Jackson 3"),
  JACKSON_3("tools/jackson/core/JsonParser.class", "tools.jackson.core:jackson-core");

  private final String marker;
  private final String coordinates;

  @SuppressWarnings("ImmutableEnumChecker") // only saves a second look
  private volatile @Nullable Boolean found;

  Dependency(String marker, String coordinates) {
    this.marker = marker;
    this.coordinates = coordinates;
  }

  /** Whether the library is there. Looking loads none of its classes. */
  public boolean isPresent() {
    Boolean known = found;
    if (known == null) {
      ClassLoader loader = Dependency.class.getClassLoader();
      // The library may be on the class path while Akin is on the module path.
      Dependency.class.getModule().addReads(loader.getUnnamedModule());
      known = loader.getResource(marker) != null;
      found = known;
    }
    return known;
  }

  /** Either version will do. */
  public static void requireJackson(String feature) {
    if (!JACKSON_2.isPresent() && !JACKSON_3.isPresent()) {
      JACKSON_2.require(feature);
    }
  }

  public void require(String feature) {
    if (!isPresent()) {
      throw new IllegalStateException(
          feature + " needs a library that is missing; add the test dependency " + coordinates);
    }
  }
}
