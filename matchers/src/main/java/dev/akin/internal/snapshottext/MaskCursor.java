package dev.akin.internal.snapshottext;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.PathCursor;
import dev.akin.internal.path.Step;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place in the value that is being written, with the masks that lead to it or through it. */
record MaskCursor(MemberPath path, List<Mask> masks, List<PathCursor> cursors) {
  static MaskCursor root(List<Mask> masks) {
    return new MaskCursor(
        MemberPath.ROOT, masks, PathCursor.atRoot(masks.stream().map(Mask::steps).toList()));
  }

  MaskCursor then(@Nullable Step step, boolean inJson) {
    return step == null
        ? this
        : new MaskCursor(
            path.then(inJson && step instanceof Step.Key member ? Step.named(member.key()) : step),
            masks,
            cursors.isEmpty() ? cursors : PathCursor.after(cursors, step));
  }

  /** The same place, which a mask may also reach by way of a JSON node's private field. */
  MaskCursor past(@Nullable String field) {
    return field == null || !names(field)
        ? this
        : new MaskCursor(
            path,
            masks,
            Stream.concat(
                    cursors.stream(), PathCursor.after(cursors, new Step.Name(field)).stream())
                .distinct()
                .toList());
  }

  /** The place within a key, which only ids by type reach. */
  MaskCursor inAKey() {
    return new MaskCursor(
        path,
        masks,
        cursors.stream().filter(cursor -> masks.get(cursor.path()).isByType()).toList());
  }

  /** The masks of one sort whose paths end here. */
  List<Mask> ending(Mask.Action action) {
    return cursors.isEmpty()
        ? List.of()
        : cursors.stream()
            .filter(PathCursor::hasEnded)
            .map(cursor -> masks.get(cursor.path()))
            .filter(mask -> mask.action() == action)
            .toList();
  }

  /** The masks that go on from here by some sort of step. */
  List<Mask> goingOnBy(Predicate<Step> sort) {
    return cursors.isEmpty()
        ? List.of()
        : cursors.stream()
            .filter(cursor -> !cursor.hasEnded() && sort.test(cursor.next()))
            .map(cursor -> masks.get(cursor.path()))
            .toList();
  }

  boolean names(String member) {
    return !goingOnBy(step -> member.equals(step.word())).isEmpty();
  }

  boolean namesItems() {
    return !goingOnBy(Step::namesItems).isEmpty();
  }
}
