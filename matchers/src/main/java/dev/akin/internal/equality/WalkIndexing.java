package dev.akin.internal.equality;

import dev.akin.internal.index.Indexing;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the indexes of a walk how far that walk has come. */
final class WalkIndexing extends Indexing {
  private final Walk walk;

  /**
   * Typed as its parent, so that verifying its callers does not load this class on a first check.
   */
  static Indexing of(Walk walk, Set<Member> caches) {
    return new WalkIndexing(walk, caches);
  }

  private WalkIndexing(Walk walk, Set<Member> caches) {
    super(walk.report().dialect(), caches);
    this.walk = walk;
  }

  @Override
  protected boolean isWithinATrial() {
    return walk.trials().isWithinOne();
  }

  @Override
  protected boolean wentDeep() {
    return walk.trials().wentDeep();
  }

  @Override
  protected void countSteps(int steps) {
    walk.trials().countSteps(steps);
  }

  @Override
  protected boolean isAncestorOnAPath(Object expected) {
    return walk.assumptions().isAncestorOnAPath(expected);
  }

  @Override
  protected boolean holdsANamedPlace(@Nullable Object sample, Options options) {
    return walk.holdsANamedPlace(sample, options);
  }

  @Override
  protected @Nullable Object renamed(Object sample, Options options) {
    int space = options.idSpace(sample);
    Object id = space < 0 ? null : options.standIn(sample, Shape.of(sample));
    return walk.ids == null || id == null ? null : walk.ids.renamed(space, id);
  }
}
