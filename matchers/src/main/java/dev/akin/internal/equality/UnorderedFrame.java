package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.index.CandidateIndex;
import dev.akin.internal.options.KeyAndValue;
import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Candidates;
import dev.akin.internal.pairing.Pairing;
import dev.akin.internal.path.Step;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs items, or entries, one to one. An item with just one candidate needs no trial: the pair
 * goes on the walk's own stack, so a graph linked through sets nests no deeper than any other.
 */
final class UnorderedFrame extends Frame implements Pairing.Judge {
  private static final int MOST_TWINS_SOUGHT = 100;

  private final List<?> wanted;
  private final List<?> found;
  private final boolean exact;

  /** Where a template compares only some items, their places in the sample; else null. */
  private final int @Nullable [] kept;

  private final boolean positioned;
  private final boolean expectedHasPositions;

  private @Nullable Walk walk;
  private @Nullable Candidates candidates;
  private @Nullable Pairing pairing;
  private @Nullable IdPartners partners;
  private @Nullable UnpairedReport unpaired;
  private final BitSet forced = new BitSet();
  private int nextForced;
  private boolean complete;
  private int current = -1;

  /** Typed as a Frame, so that verifying its callers does not load this class on a first check. */
  static Frame of(
      Object expected,
      Object actual,
      List<?> wanted,
      List<?> found,
      boolean exact,
      Options options) {
    return new UnorderedFrame(expected, actual, wanted, found, exact, options);
  }

  private UnorderedFrame(
      Object expected,
      Object actual,
      List<?> wanted,
      List<?> found,
      boolean exact,
      Options options) {
    super(expected, actual, options);
    this.expectedHasPositions = options.hasRules() && Items.isOrdered(expected);
    this.kept =
        (options.comparesSize() || !options.hasPaths())
            ? null
            : IntStream.range(0, wanted.size())
                .filter(e -> !optionsOf(wanted.get(e), e).checksNothing())
                .toArray();
    this.wanted = kept == null ? wanted : Arrays.stream(kept).mapToObj(wanted::get).toList();
    this.found = found;
    this.exact = exact;
    this.positioned = Items.isOrdered(actual);
  }

  @Override
  boolean advance(Walk walk) {
    if (pairing == null && walk.enter()) {
      pair(walk);
    }
    while (walk.isAt(this)) {
      Pairing paired = requireNonNull(pairing);
      int e = forced.nextSetBit(nextForced);
      if (e >= 0) {
        nextForced = e + 1;
        if (paired.partnerOf(e) != Pairing.NONE) {
          visit(e, paired.partnerOf(e), walk);
        }
      } else if (complete) {
        return true;
      } else {
        if (unpaired == null) {
          unpaired =
              new UnpairedReport(this, wanted, found, requireNonNull(candidates), paired, exact);
        }
        return unpaired.advance(walk);
      }
    }
    return false;
  }

  private void pair(Walk walk) {
    this.walk = walk;
    complete = exact ? wanted.size() == found.size() : wanted.size() <= found.size();
    if (!complete) {
      walk.failOutright();
    }
    if (walk.goesOn()) {
      MembersFrame owner = Dismissals.nearestWithEquals(this);
      if (owner != null) {
        walk.indexing().note(owner.expected, owner.shape());
        walk.indexing().note(owner.actual, Shape.of(owner.actual));
      }
      Candidates options = CandidateIndex.of(wanted, this::optionsOf, found, walk.indexing());
      candidates = options;
      markForced(options);
      partners = walk.ids == null ? null : new IdPartners(walk, walk.ids, this);
      pairing = Pairing.of(options, this);
      if (partners != null && !walk.hasFailed()) {
        demand(partners, options, pairing);
      }
      current = -1;
    }
  }

  private void demand(IdPartners ids, Candidates options, Pairing paired) {
    Map<Integer, Integer> chosen = new LinkedHashMap<>();
    BitSet spokenFor = new BitSet();
    for (int e = 0; e < wanted.size(); e++) {
      if (forced.get(e)) {
        spokenFor.set(paired.partnerOf(e));
      } else {
        chosen.put(e, paired.partnerOf(e));
      }
    }
    ids.demand(
        chosen,
        e -> Arrays.stream(options.itemsIn(options.bucketOf(e))).filter(a -> !spokenFor.get(a)),
        this::fits,
        false);
  }

  private void markForced(Candidates options) {
    BitSet used = new BitSet();
    BitSet shared = new BitSet();
    for (int e = 0; e < wanted.size(); e++) {
      Object item = wanted.get(e);
      if (!Scalars.isCommon(item)
          && !options.hasChoice(e)
          && !Shape.of(item).isMatcher()
          && !Shape.of(item).kind().isLeaf()) {
        (used.get(options.bucketOf(e)) ? shared : used).set(options.bucketOf(e));
        forced.set(e);
      }
    }
    // Where items compete for the one candidate, only a trial tells which of them is left over.
    for (int e = forced.nextSetBit(0); e >= 0; e = forced.nextSetBit(e + 1)) {
      forced.set(e, !shared.get(options.bucketOf(e)));
    }
  }

  @Override
  public boolean fits(int e, int a) {
    current = a;
    return forced.get(e)
        || (partners != null
            ? partners.areEqual(e, a, wanted.get(e), found.get(a), optionsOf(e))
            : requireNonNull(walk).trials().areEqual(wanted.get(e), found.get(a), optionsOf(e)));
  }

  @Override
  public boolean goesOnWithout(int e) {
    complete = false;
    NotApplicable twin = requireNonNull(walk).report().isProbe() ? twinOf(wanted.get(e)) : null;
    if (twin != null) {
      current = -1;
      walk.add(Finding.missing(wanted.get(e)).withNotApplicable(twin));
      complete = true; // a probe needs no account of what is left over
    } else {
      walk.failOutright();
    }
    return walk.goesOn();
  }

  private @Nullable NotApplicable twinOf(@Nullable Object item) {
    return found.stream()
        .limit(MOST_TWINS_SOUGHT)
        .map(other -> NotApplicable.between(item, other))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The rules for an expected item. An entry gets the map's, and steps to its value by itself. */
  Options optionsOf(int e) {
    return options.hasRules() ? optionsOf(wanted.get(e), kept == null ? e : kept[e]) : options;
  }

  private Options optionsOf(@Nullable Object item, int place) {
    return item instanceof KeyAndValue
        ? options
        : expectedHasPositions ? options.atIndex(place) : options.at(new Step.Item(null));
  }

  void visit(int e, int a, Walk walk) {
    current = a;
    walk.visit(wanted.get(e), found.get(a), optionsOf(e), Object.class);
  }

  /** Sets the actual item that findings are about; -1 for the container itself. */
  void pointAt(int a) {
    current = a;
  }

  @Override
  @Nullable Step step() {
    return current < 0 || found.get(current) instanceof KeyAndValue
        ? null
        : Step.item(positioned, current, found.get(current));
  }
}
