package dev.akin.internal.path;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How far a walk through a value has come along one of several paths. Templates and masks keep a
 * list of these for each place, and so agree on what a path names.
 *
 * @param path which of the paths it is
 * @param passed how many of its steps lie behind
 */
public record PathCursor(int path, List<Step> steps, int passed) {
  /** The cursors at the root, in the order of their paths. */
  public static List<PathCursor> atRoot(List<List<Step>> paths) {
    Set<PathCursor> cursors = new LinkedHashSet<>();
    for (int path = 0; path < paths.size(); path++) {
      new PathCursor(path, paths.get(path), 0).addTo(cursors);
    }
    return List.copyOf(cursors);
  }

  /** The cursors one step further in. */
  public static List<PathCursor> after(List<PathCursor> cursors, Step step) {
    Set<PathCursor> moved = new LinkedHashSet<>();
    for (PathCursor cursor : cursors) {
      if (!cursor.hasEnded() && cursor.next().selects(step)) {
        (cursor.next() instanceof Step.AnyDepth ? cursor : cursor.onward()).addTo(moved);
      }
    }
    return List.copyOf(moved);
  }

  /** As {@code **} may stand for no step at all, a cursor at one is also past it. */
  private void addTo(Set<PathCursor> cursors) {
    if (cursors.add(this) && !hasEnded() && next() instanceof Step.AnyDepth) {
      onward().addTo(cursors);
    }
  }

  private PathCursor onward() {
    return new PathCursor(path, steps, passed + 1);
  }

  /** Whether its path names this very place. */
  public boolean hasEnded() {
    return passed == steps.size();
  }

  public Step next() {
    return steps.get(passed);
  }

  /** Whether it has come to a {@code **}, and so may go on to any depth. */
  public boolean isAtAnyDepth() {
    return Step.anyDepthIn(steps.subList(0, passed + 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PathCursor that && path == that.path && passed == that.passed;
  }

  @Override
  public int hashCode() {
    return 31 * path + passed;
  }
}
