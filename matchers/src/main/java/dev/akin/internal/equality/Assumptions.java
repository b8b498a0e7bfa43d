package dev.akin.internal.equality;

import java.util.ArrayList;
import java.util.List;

/**
 * The pairs that a walk has met. One that it meets again is assumed equal, which ends cycles and
 * visits shared parts once. A failed trial takes its assumptions back.
 */
final class Assumptions {
  private final PairSet pairs = new PairSet();

  /** The open frames that a template's paths reach into; a cycle back to one of them ends there. */
  private final List<Frame> onAPath = new ArrayList<>();

  /** The pairs whose trial failed. Assumptions only ever help, so such a pair would fail again. */
  final PairSet refuted = new PairSet();

  /** Notes a frame's pair, and returns whether it is new. */
  boolean add(Frame frame) {
    for (int i = 0; i < onAPath.size(); i++) {
      Frame outer = onAPath.get(i);
      if (outer.expected == frame.expected && outer.actual == frame.actual) {
        outer.closedCycle = true;
        return false;
      }
    }
    return pairs.add(frame.expected, frame.actual, frame.options);
  }

  /** The number of pairs so far, which is a mark for {@link #forgetSince}. */
  int count() {
    return pairs.size();
  }

  void forgetSince(int mark) {
    pairs.truncate(mark);
  }

  void openOnAPath(Frame frame) {
    refuted.truncate(0); // its exceptions may now help them
    frame.assumptionsAtStart = count();
    onAPath.add(frame);
  }

  /** What was found equal only thanks to a frame's exceptions need not be so by another way. */
  void leave(Frame frame) {
    if (onAPath.remove(frame) && frame.closedCycle) {
      forgetSince(frame.assumptionsAtStart);
    }
  }

  /** The number of open frames on a path, which is a mark for {@link #abandonFramesFrom}. */
  int framesOnAPath() {
    return onAPath.size();
  }

  void abandonFramesFrom(int mark) {
    onAPath.subList(mark, onAPath.size()).clear();
  }

  /** Whether an expected value is one that the walk is inside, with a template's paths on it. */
  boolean isAncestorOnAPath(Object expected) {
    return onAPath.stream().anyMatch(frame -> frame.expected == expected);
  }
}
