package dev.akin.internal.equality;

import dev.akin.internal.options.Options;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Two values whose parts are being compared: one level of the walk's own stack. */
abstract class Frame {
  final Object expected;
  final Object actual;
  final Options options;

  @Nullable Frame parent;

  /** The frame around it: its parent, or in a trial the frame that began the trial. */
  @Nullable Frame enclosing;

  /** The path to these values, once a difference has needed it. */
  @Nullable MemberPath path;

  /** Whether the walk has noted this pair, and whether it had already met it. */
  boolean entered;

  boolean repeated;

  /**
   * For a frame with a template's paths: whether a cycle led back to it, and where its assumptions
   * begin.
   */
  boolean closedCycle;

  int assumptionsAtStart;

  Frame(Object expected, Object actual, Options options) {
    this.expected = expected;
    this.actual = actual;
    this.options = options;
  }

  /** Visits parts while the walk {@link Walk#isAt is at} it, and returns whether none is left. */
  abstract boolean advance(Walk walk);

  /** The step to the part being visited; null if it adds none. */
  abstract @Nullable Step step();

  /** The path to the two values themselves. */
  final MemberPath pathToWhole() {
    return parent == null ? MemberPath.ROOT : parent.pathToPart();
  }

  /**
   * The path to the part being visited. Each frame keeps its own, so deep paths share their heads.
   */
  final MemberPath pathToPart() {
    Deque<Frame> unknown = new ArrayDeque<>();
    Frame known = this;
    while (known.path == null && known.parent != null) {
      unknown.push(known);
      known = known.parent;
    }
    MemberPath place = (known.path == null ? MemberPath.ROOT : known.path).then(known.step());
    for (Frame frame : unknown) {
      frame.path = place;
      place = place.then(frame.step());
    }
    return place;
  }
}
