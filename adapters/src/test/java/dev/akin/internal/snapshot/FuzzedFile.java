package dev.akin.internal.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.internal.io.Malformed;
import java.util.SortedMap;

/**
 * For the fuzzer: any bytes are read as a snapshot file that writes back the same, or are refused.
 */
public final class FuzzedFile {
  private FuzzedFile() {}

  public static void fuzzerTestOneInput(byte[] input) {
    SortedMap<Key, String> entries;
    try {
      entries = FileFormat.read(input);
    } catch (Malformed refused) {
      assertHas("line ", refused.getMessage());
      return;
    }
    assertEquals(entries, FileFormat.read(FileFormat.write(entries)));
  }
}
