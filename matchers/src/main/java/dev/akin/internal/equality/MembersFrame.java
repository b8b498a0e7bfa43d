package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Compares two values of one class, or one family of JDK holders, member by member. */
final class MembersFrame extends Frame {
  private static final int LEVELS_ASKED = 6;

  private final Operands both;
  private final Shape shape;
  private final int count;
  private final int overridesBefore;
  private final int findingsBefore;
  private long open = SameFields.ALL;
  private int current = -1;

  MembersFrame(Operands both, Walk walk) {
    super(both.expected(), both.actual(), both.options());
    this.both = both;
    this.shape = both.shape();
    this.count = both.commonMembers();
    this.overridesBefore = walk.overrides();
    this.findingsBefore = walk.report().count();
  }

  /** Leaves out the members that a {@link SameFields} has settled. */
  MembersFrame only(long stillOpen) {
    open = stillOpen;
    return this;
  }

  @Override
  boolean advance(Walk walk) {
    Member[] members = shape.members();
    while (walk.isAt(this)) {
      if (++current < count) {
        visit(members[current], walk);
      } else if (current == count) {
        finish(walk);
      } else {
        return true;
      }
    }
    return false;
  }

  private void visit(Member member, Walk walk) {
    if (!SameFields.isOpen(open, current)) {
      walk.countVisits(1);
      return;
    }
    Object wanted = member.read(expected);
    // An empty Optional holds no null for a type rule or a path to find.
    if (wanted != null || !shape.isOptional()) {
      walk.visit(wanted, member.read(actual), options.atMember(member), member.declaredType());
    }
  }

  private void finish(Walk walk) {
    boolean reachedInside = options.hasPaths() || walk.overrides() != overridesBefore;
    if (shape.kind().hasItems() || shape.kind() == Kind.MAP) {
      // These were the fields of a class that extends a JDK collection; its contents remain.
      Frame contents = requireNonNull(EqualityTable.contents(walk, both));
      contents.entered = true;
      walk.descend(contents);
    } else if (shape.needsEqualsToo()
        && !reachedInside
        && walk.report().count() == findingsBefore) {
      askEquals(walk, expected, actual);
    }
  }

  /**
   * Has the last word on two objects with equal fields, whose {@code equals} may read transient
   * ones.
   */
  static void askEquals(Walk walk, Object expected, Object actual) {
    if (!Leaves.bothWays(expected, actual)) {
      walk.add(
          Finding.of(
              () ->
                  new Facts(
                      Line.of(expected),
                      Line.of(actual),
                      "the fields shown are equal, but "
                          + Classes.name(expected.getClass())
                          + ".equals, which can see transient ones too, tells them apart")));
    }
  }

  @Override
  @Nullable Step step() {
    return current < count ? shape.members()[current].step() : null;
  }

  /**
   * Points to usingEquals if the nearest enclosing class with its own equals sees no difference.
   */
  static void adviseOnEquals(@Nullable Frame top, Report report, int mark) {
    Frame frame = top;
    for (int level = 0; frame != null && level < LEVELS_ASKED; level++, frame = frame.parent) {
      if (frame instanceof MembersFrame owner
          && owner.shape.kind() == Kind.OBJECT
          && owner.shape.hasHandWrittenEquals()) {
        String name = Classes.name(owner.shape.type());
        Object expected = owner.expected;
        Object actual = owner.actual;
        if (!owner.options.hasPaths()) {
          report.note(
              mark,
              () ->
                  expected != actual && Leaves.bothWays(expected, actual)
                      ? name
                          + ".equals sees no difference; to rely on it, use like(...).usingEquals("
                          + name
                          + ".class)"
                      : "");
        }
        return;
      }
    }
  }
}
