package dev.akin.internal.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.internal.io.Malformed;
import dev.akin.internal.snapshotfile.Entry;
import dev.akin.internal.snapshotfile.FileFormat;
import dev.akin.internal.snapshotfile.Key;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * For the fuzzer: any bytes are read as a snapshot file that writes back the same, or are refused.
 */
public final class FuzzedFile {
  private FuzzedFile() {}

  public static void fuzzerTestOneInput(byte[] input) {
    SortedMap<Key, Entry> entries;
    try {
      entries = FileFormat.read(input);
    } catch (Malformed refused) {
      assertHas("line ", refused.getMessage());
      return;
    }
    assertEquals(withoutLines(entries), withoutLines(FileFormat.read(FileFormat.write(entries))));
  }

  static Map<Key, Entry> withoutLines(Map<Key, Entry> entries) {
    Map<Key, Entry> bare = new TreeMap<>();
    entries.forEach((key, entry) -> bare.put(key, new Entry(entry.text(), entry.format(), 1)));
    return bare;
  }
}
