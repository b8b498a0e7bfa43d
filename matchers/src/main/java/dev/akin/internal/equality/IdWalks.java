package dev.akin.internal.equality;

import dev.akin.internal.index.Indexing;
import dev.akin.internal.options.Options;
import dev.akin.internal.renaming.Demands;
import dev.akin.internal.renaming.Renaming;
import dev.akin.internal.renaming.RenamingSearch;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares under a template with ids. The first walk mostly settles it. Where the ids of its pairs
 * clash, the ids at places that had no choice are fixed, which tells look-alikes apart for the next
 * walk. Only if that leaves it open is every pair tried.
 */
final class IdWalks {
  private static final int MOST_WALKS_TO_FIX_IDS = 8;

  private final @Nullable Object sample;
  private final @Nullable Object actual;
  private final Options options;
  private final Report report;
  private final Renaming known = new Renaming();
  private final Set<Member> caches;
  private final Indexing hashing;
  private final List<Indexing> indexes = new ArrayList<>();

  private IdWalks(
      @Nullable Object sample,
      @Nullable Object actual,
      Options options,
      Report report,
      Set<Member> caches) {
    this.sample = sample;
    this.actual = actual;
    this.options = options;
    this.report = report;
    this.caches = caches;
    this.hashing = new Indexing(options.dialect(), caches);
  }

  /** Starts again if a cache in an id, or in an item of a failed comparison, has been hashed. */
  static boolean holds(
      @Nullable Object sample,
      @Nullable Object actual,
      Options options,
      Report report,
      Set<Member> caches) {
    int mark = report.count();
    IdWalks walks = new IdWalks(sample, actual, options, report, caches);
    boolean holds = walks.linesUp();
    Set<Member> found = new HashSet<>(walks.hashing.findCaches());
    walks.indexes.stream()
        .filter(index -> !holds)
        .forEach(index -> found.addAll(index.findCaches()));
    if (found.isEmpty()) {
      return holds;
    }
    report.dropFrom(mark);
    return holds(sample, actual, options, report, found);
  }

  private boolean linesUp() {
    for (int walks = 0, fixed = -1;
        fixed < known.size() && walks < MOST_WALKS_TO_FIX_IDS;
        walks++) {
      fixed = known.size();
      Demands demands = walk(false);
      if (demands == null || RenamingSearch.firstFit(demands, known)) {
        return demands != null;
      }
      known.truncate(fixed);
      known.addAll(demands.links());
    }
    Demands all = walk(true);
    int fixed = known.size();
    if (all == null || RenamingSearch.firstFit(all, known)) {
      return all != null;
    }
    known.truncate(fixed);
    return RenamingSearch.exists(all, known) || (!report.isQuiet() && explain(all));
  }

  /**
   * Fixes the ids as a near pairing has them, until a walk fails and so shows a clash. Returns
   * false.
   */
  private boolean explain(Demands all) {
    int mark = report.count();
    Demands demands = all;
    while (demands != null && !RenamingSearch.firstFit(demands, known)) {
      demands = walk(false);
    }
    boolean hadAChoice = all.items().stream().anyMatch(Demands.Item::hasAChoice);
    report.note(
        mark,
        () -> hadAChoice ? "no other pairing of the items that look alike lines their ids up" : "");
    return false;
  }

  /**
   * What the values ask of the ids that are not fixed yet; null if they differ whatever those are.
   */
  private @Nullable Demands walk(boolean exhaustive) {
    Walk walk = new Walk(report, caches);
    Ids ids = new Ids(known, hashing, options, exhaustive);
    walk.ids = ids;
    indexes.add(walk.indexing());
    return walk.run(null, sample, actual, options) ? ids.demands : null;
  }
}
