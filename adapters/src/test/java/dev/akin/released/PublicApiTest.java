package dev.akin.released;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the public API to a checked-in listing, so that any change to it shows in a diff. */
class PublicApiTest {
  private static final Path LISTING = Path.of("src/test/resources/public-api.txt");

  @Test
  void thePublicApiIsAsListed() throws IOException {
    String built = PublicApi.listing();
    Path draft = Files.writeString(Path.of("target/public-api.txt"), built);
    assertFalse(built.contains(".internal."), "an internal type shows in the API");
    assertTrue(
        Files.readString(LISTING).equals(built),
        "The public API changed. Nothing released may go; to accept an addition, copy "
            + draft
            + " over "
            + LISTING);
  }
}
