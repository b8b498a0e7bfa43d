package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.index.CandidateIndex;
import dev.akin.internal.index.Indexing;
import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Candidates;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Member;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Looks for many expected values among many items at once, through the index. Unlike a pairing, it
 * lets an item serve any number of them.
 */
public final class Search {
  /** Up to so many pairs, trying them all costs no more than an index. */
  private static final int FEW_PAIRS = 2_000;

  /**
   * Explaining why one value is absent reads every item, so a large failure explains only so many.
   */
  public static final int MOST_EXPLAINED = 2;

  private final List<?> wanted;
  private final Object container;
  private final List<?> items;
  private final Report quiet;
  private final BitSet found = new BitSet();
  private final BitSet matched = new BitSet();

  private Search(List<?> wanted, Object container, List<?> items, Report quiet) {
    this.wanted = wanted;
    this.container = container;
    this.items = items;
    this.quiet = quiet;
  }

  public static boolean isWorthIt(List<?> wanted, List<?> items) {
    return wanted.size() > MOST_EXPLAINED
        && (long) wanted.size() * items.size() > FEW_PAIRS
        && Shortcuts.areOn();
  }

  /** Finds which of the expected values some item meets. */
  public static Search forEachValue(
      List<?> wanted, Object container, List<?> items, Report report) {
    return new Search(wanted, container, items, report.quiet()).run(false);
  }

  /** Finds that, and every item that meets some expected value. */
  public static Search bothWays(List<?> wanted, Object container, List<?> items, Report report) {
    return new Search(wanted, container, items, report.quiet()).run(true);
  }

  public boolean hasFound(int expected) {
    return found.get(expected);
  }

  public boolean isMatched(int item) {
    return matched.get(item);
  }

  /** The first item that is matched, or -1. */
  public int firstMatched() {
    return matched.nextSetBit(0);
  }

  /** It looks again if a cache may have kept two equal values apart. */
  private Search run(boolean everyItem) {
    Options options = Options.STRICT.in(quiet.dialect());
    Set<Member> caches = Set.of();
    do {
      Indexing indexing = new Indexing(quiet.dialect(), caches);
      Candidates candidates = CandidateIndex.of(wanted, e -> options, items, indexing);
      if (everyItem) {
        matchItems(candidates);
      }
      findValues(candidates);
      caches =
          found.cardinality() == wanted.size()
                  && (!everyItem || matched.cardinality() == items.size())
              ? Set.of()
              : indexing.findCaches();
    } while (!caches.isEmpty());
    return this;
  }

  private void matchItems(Candidates candidates) {
    int[] firstOpen = candidates.cursors();
    for (int e = 0; e < wanted.size(); e++) {
      int bucket = candidates.bucketOf(e);
      while (firstOpen[bucket] != Candidates.END
          && matched.get(candidates.item(firstOpen[bucket]))) {
        firstOpen[bucket] = candidates.next(firstOpen[bucket]);
      }
      for (int entry = firstOpen[bucket]; entry != Candidates.END; entry = candidates.next(entry)) {
        if (!matched.get(candidates.item(entry))) {
          tryPair(e, candidates.item(entry));
        }
      }
    }
  }

  private void findValues(Candidates candidates) {
    for (int e = 0; e < wanted.size(); e++) {
      for (int entry = candidates.first(candidates.bucketOf(e));
          entry != Candidates.END && !found.get(e);
          entry = candidates.next(entry)) {
        tryPair(e, candidates.item(entry));
      }
    }
  }

  private void tryPair(int e, int a) {
    int warnings = quiet.warningCount();
    try {
      if (Walk.test(wanted.get(e), items.get(a), quiet)) {
        found.set(e);
        matched.set(a);
      } else {
        quiet.dropWarningsFrom(warnings);
      }
    } catch (CheckException undecided) {
      throw Undecided.under(
          MemberPath.ROOT.then(Step.item(Items.isOrdered(container), a, items.get(a))), undecided);
    }
  }
}
