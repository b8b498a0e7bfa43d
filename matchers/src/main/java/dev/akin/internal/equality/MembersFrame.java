package dev.akin.internal.equality;

import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Finding;
import dev.akin.internal.value.Caching;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Compares two values of one class, or one family of JDK holders, member by member. */
final class MembersFrame extends Frame {

  private final Operands both;
  private final Shape shape;
  private final int count;
  private final int overridesBefore;
  private final int findingsBefore;
  private long open = SameFields.ALL;
  private int current = -1;
  private @Nullable Boolean equalsHolds;

  /** For a container that is none of the JDK's, its items, and whether they say all of it. */
  private @Nullable Operands items;

  private boolean itemsSayAll;

  /** Whether both objects have been hashed and printed, to fill their caches. */
  boolean used;

  MembersFrame(Operands both, Walk walk) {
    super(both.expected(), both.actual(), both.options());
    this.both = both;
    this.shape = both.shape();
    this.count = both.commonMembers();
    this.overridesBefore = walk.overrides();
    this.findingsBefore = walk.report().count();
  }

  Shape shape() {
    return shape;
  }

  boolean equalsHolds() {
    if (equalsHolds == null) {
      equalsHolds = OwnEquals.agrees(expected, actual);
    }
    return equalsHolds;
  }

  /** Leaves out the members that are storage. */
  MembersFrame only(long stillOpen) {
    open = stillOpen;
    return this;
  }

  /** Has the items compared after the members. */
  MembersFrame thenItems(Operands lists, boolean sayAll) {
    items = lists;
    itemsSayAll = sayAll;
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
      } else if (current == count + 1 && shape.kind().isContainer()) {
        if (walk.report().count() == findingsBefore
            && HiddenState.differByEquals(both, foundNothing(walk))) {
          addByEquals(walk, expected, actual, "hidden");
        }
      } else if (current == count + 1 && items != null) {
        if (!itemsSayAll && shape.needsEqualsToo() && foundNothing(walk)) {
          askEquals(walk, expected, actual);
        }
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
    if (wanted == null && shape.isOptional()) {
      return;
    }
    Options there = options.atMember(member);
    if (member.name().isEmpty()) {
      walk.visit(wanted, member.read(actual), there, member.declaredType());
    } else if (member.mayRestateContents()
        && there.replacement() == null
        && member.restatesContentsOf(expected)
        && member.restatesContentsOf(actual)) {
      walk.countVisits(1);
    } else if (member.caching() != Caching.NONE) {
      Dismissals.visitField(walk, this, member, there);
    } else {
      walk.visitMember(wanted, member.read(actual), there, member.declaredType());
    }
  }

  private void finish(Walk walk) {
    if (shape.kind().isContainer() || items != null) {
      Frame contents = EqualityTable.contents(walk, items == null ? both : items);
      if (contents == null) {
        walk.differ(expected, actual);
      } else {
        contents.entered = walk.enter();
        walk.descend(contents);
      }
    } else if (shape.needsEqualsToo() && foundNothing(walk) && askEquals(walk, expected, actual)) {
      HiddenState.compareItems(walk, both);
    }
  }

  /** Whether all so far was equal, and with no help from a template's rules. */
  private boolean foundNothing(Walk walk) {
    return !options.hasPaths()
        && walk.overrides() == overridesBefore
        && walk.report().count() == findingsBefore;
  }

  /**
   * Has the last word on two objects with equal fields, whose {@code equals} may read transient
   * ones.
   */
  static boolean askEquals(Walk walk, Object expected, Object actual) {
    boolean equal = OwnEquals.holds(expected, actual);
    if (!equal) {
      addByEquals(walk, expected, actual, "transient");
    }
    return equal;
  }

  private static void addByEquals(Walk walk, Object expected, Object actual, String unseen) {
    walk.add(
        Finding.of(
            () ->
                new Facts(
                    ValuePrinter.of(expected),
                    ValuePrinter.of(actual),
                    "the fields shown are equal, but "
                        + Classes.name(expected.getClass())
                        + ".equals, which can see "
                        + unseen
                        + " ones too, tells them apart")));
  }

  @Override
  @Nullable Step step() {
    return current < count ? shape.members()[current].step() : null;
  }
}
