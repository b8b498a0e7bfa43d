package dev.akin.internal.snapshottext;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in the value that is being written, with the masks that lead to it or through it. */
record MaskCursor(MemberPath path, List<Cursor> cursors) {
  /** A mask, and how many of its steps lie behind. */
  record Cursor(Mask mask, int step) {
    @Nullable Step next() {
      return step < mask.steps().size() ? mask.steps().get(step) : null;
    }
  }

  static MaskCursor root(List<Mask> masks) {
    List<Cursor> cursors = new ArrayList<>();
    masks.forEach(mask -> add(new Cursor(mask, 0), cursors));
    return new MaskCursor(MemberPath.ROOT, cursors);
  }

  MaskCursor then(@Nullable Step step, boolean inJson) {
    if (step == null) {
      return this;
    }
    List<Cursor> moved = cursors.isEmpty() ? cursors : new ArrayList<>();
    for (Cursor cursor : cursors) {
      Step next = cursor.next();
      if (next != null && next.selects(step)) {
        add(
            next instanceof Step.AnyDepth ? cursor : new Cursor(cursor.mask, cursor.step + 1),
            moved);
      }
    }
    return new MaskCursor(
        path.then(inJson && step instanceof Step.Key member ? Step.named(member.key()) : step),
        moved);
  }

  /** The same place, which a mask may also reach by way of a JSON node's private field. */
  MaskCursor past(@Nullable String field) {
    if (field == null || !names(field)) {
      return this;
    }
    List<Cursor> all = new ArrayList<>(cursors);
    then(new Step.Name(field), false).cursors.forEach(cursor -> add(cursor, all));
    return new MaskCursor(path, all);
  }

  MaskCursor withoutMasks() {
    return new MaskCursor(path, List.of());
  }

  /** Adds a cursor, and one past each {@code **} that it is at. */
  @SuppressWarnings("ReferenceEquality") // a mask's equals would run that of the user's value
  private static void add(Cursor cursor, List<Cursor> into) {
    if (into.stream().noneMatch(other -> other.step == cursor.step && other.mask == cursor.mask)) {
      into.add(cursor);
      if (cursor.next() instanceof Step.AnyDepth) {
        add(new Cursor(cursor.mask, cursor.step + 1), into);
      }
    }
  }

  /** The masks whose paths end here: those that only sort, or the others. */
  List<Mask> ending(boolean onlySorts) {
    return cursors.isEmpty()
        ? List.of()
        : cursors.stream()
            .filter(cursor -> cursor.next() == null && cursor.mask.onlySorts() == onlySorts)
            .map(Cursor::mask)
            .toList();
  }

  /** Whether a mask goes on to a member of this name. */
  boolean names(String member) {
    return cursors.stream()
        .map(Cursor::next)
        .anyMatch(next -> next != null && member.equals(next.word()));
  }

  /** Whether a mask goes on to some of the items here. */
  boolean namesItems() {
    return cursors.stream()
        .map(Cursor::next)
        .anyMatch(next -> next instanceof Step.Every || (next != null && next.number() != null));
  }

  /** The masks that ask for all that is here, and so hold if there is nothing. */
  List<Mask> wantingAll() {
    return cursors.stream()
        .filter(
            cursor ->
                cursor.next() instanceof Step.Every
                    || (cursor.next() instanceof Step.AnyDepth
                        && cursor.step == path.steps().size()))
        .map(Cursor::mask)
        .toList();
  }
}
