package dev.akin.internal.equality;

import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.index.Fingerprints;
import dev.akin.internal.options.Options;
import dev.akin.internal.result.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The positions of two items that are deeply equal. */
public record Duplicate(int earlier, int later) {
  /**
   * The first item that equals one before it, or null. Only items with equal hashes are compared.
   */
  public static @Nullable Duplicate firstIn(List<?> items) {
    long[] hashes =
        Shortcuts.areOn()
            ? Objects.requireNonNull(Fingerprints.ofEach(items, Options.LITERAL))
            : new long[items.size()];
    Map<Long, List<Integer>> byHash = new HashMap<>();
    for (int later = 0; later < items.size(); later++) {
      List<Integer> alike = byHash.computeIfAbsent(hashes[later], hash -> new ArrayList<>(1));
      for (int earlier : alike) {
        if (Walk.test(items.get(earlier), items.get(later), Options.LITERAL, Report.QUIET)) {
          return new Duplicate(earlier, later);
        }
      }
      alike.add(later);
    }
    return null;
  }
}
