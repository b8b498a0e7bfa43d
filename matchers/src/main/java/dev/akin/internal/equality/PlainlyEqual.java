package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Plainness;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A quick yes for two small trees of plain objects, lists and maps, with no frames and nothing
 * remembered. A no says nothing: the walk then judges, and asks again about each part.
 */
final class PlainlyEqual {
  /** These bound the call stack, and what a cycle or a much shared part can cost. */
  private static final int MOST_LEVELS = 6;

  private static final int MOST_PARTS = 200;

  private static final int MOST_PAIRED = 8;

  private final Walk walk;
  private int parts;
  private boolean overridden;
  private long wasted;

  PlainlyEqual(Walk walk) {
    this.walk = walk;
  }

  /** Asks about two values whose own place's options have had their say. */
  boolean holds(Object expected, Shape shape, Object actual, Options options) {
    // In a graph that is seldom plain, the tries cost no more than the walk does.
    if (wasted > MOST_PARTS + walk.visits() || !options.compares() || !Shortcuts.areOn()) {
      return false;
    }
    parts = 0;
    overridden = false;
    int warnings = walk.report().warningCount();
    if (!same(expected, shape, actual, options, MOST_LEVELS)) {
      wasted += Math.min(parts, MOST_PARTS);
      walk.report().dropWarningsFrom(warnings);
      return false;
    }
    walk.countVisits(parts);
    if (overridden) {
      walk.countOverride();
    }
    return true;
  }

  /**
   * Whether each of a few plain leaves has an item of its own. For those, the first that fits will
   * do.
   */
  static boolean pairUp(List<?> expected, List<?> items, boolean exact) {
    if (items.size() > MOST_PAIRED || (exact && items.size() != expected.size())) {
      return false;
    }
    int taken = 0;
    for (int e = 0; e < expected.size(); e++) {
      int at = 0;
      while (at < items.size()
          && ((taken >> at & 1) != 0 || !SameFields.areSame(expected.get(e), items.get(at)))) {
        at++;
      }
      if (at == items.size()) {
        return false;
      }
      taken |= 1 << at;
    }
    return true;
  }

  private boolean same(Object expected, Shape shape, Object actual, Options options, int levels) {
    Shape other = shape.orThatOf(actual);
    if (levels == 0
        || shape.plainness() != other.plainness()
        || shape.plainness() == Plainness.NONE
        || shape.mayHaveStandIns(walk.mocksExist)
        || (other != shape && other.mayHaveStandIns(walk.mocksExist))) {
      return false;
    } else if (shape.plainness() == Plainness.LIST) {
      return sameItems(itemsOf(expected), itemsOf(actual), options, levels - 1);
    } else if (shape.plainness() == Plainness.MAP) {
      // The JIT can inline what a HashMap is asked, where it cannot for any Map.
      return (expected instanceof HashMap<?, ?> wanted && actual instanceof HashMap<?, ?> found)
          ? sameEntries(wanted, found, options, levels - 1)
          : sameEntries((Map<?, ?>) expected, (Map<?, ?>) actual, options, levels - 1);
    } else if (shape.plainness() == Plainness.LEAF) {
      return other == shape && expected.equals(actual);
    }
    return other == shape
        && !options.namesItems()
        && !options.isLeaf(expected, shape)
        && sameMembers(expected, shape, actual, options, levels - 1);
  }

  private boolean sameMembers(
      Object expected, Shape shape, Object actual, Options options, int levels) {
    Member[] members = shape.members();
    long open = options.ruledMembers(shape) | shape.sameFields().open(expected, actual);
    parts += members.length;
    for (int i = 0; open != 0 && i < members.length; i++) {
      Member member = members[i];
      if (SameFields.isOpen(open, i)
          && !sameMember(
              member.read(expected),
              member.read(actual),
              options.atMember(member),
              member,
              levels)) {
        return false;
      }
    }
    return parts <= MOST_PARTS;
  }

  /** One call for all the items, since in a real suite no call on a List can be inlined. */
  private static @Nullable Object @Nullable [] itemsOf(Object list) {
    return list instanceof ArrayList<?> own
        ? (own.size() > MOST_PARTS ? null : own.toArray())
        : ((List<?>) list).size() > MOST_PARTS ? null : ((List<?>) list).toArray();
  }

  private boolean sameItems(
      @Nullable Object @Nullable [] expected,
      @Nullable Object @Nullable [] actual,
      Options options,
      int levels) {
    if (expected == null
        || actual == null
        || expected.length != actual.length
        || expected.length > MOST_PARTS - parts) {
      return false;
    }
    parts += expected.length;
    overridden |= options.ignoresOrder() || options.allowsExtraItems();
    Shape flat = null;
    for (int i = 0; i < expected.length; i++) {
      Object item = expected[i];
      Object other = actual[i];
      // The items mostly share a class, of which the first has shown that its fields decide.
      if (flat != null
          && item != null
          && other != null
          && item.getClass() == flat.type()
          && other.getClass() == flat.type()
          && flat.sameFields().open(item, other) == 0) {
        parts += flat.members().length;
      } else if (!samePart(item, other, options.atIndex(i), null, levels)) {
        return false;
      } else if (i == 0
          && !options.hasRules()
          && !options.ignoresNulls()
          && item != null
          && !Scalars.isCommon(item)) {
        Shape shape = walk.shapeOf(item);
        flat = shape.plainness() == Plainness.OBJECT ? shape : null;
      }
    }
    return parts <= MOST_PARTS;
  }

  /**
   * Only a HashMap is asked for a key: another map may find it in another case, or reorder itself.
   */
  private boolean sameEntries(Map<?, ?> expected, Map<?, ?> actual, Options options, int levels) {
    int size = expected.size();
    if (size != actual.size() || size > MOST_PARTS - parts) {
      return false;
    }
    parts += size;
    overridden |= options.allowsExtraMembers();
    Iterator<? extends Map.Entry<?, ?>> others =
        actual.getClass() == HashMap.class ? null : actual.entrySet().iterator();
    for (Map.Entry<?, ?> entry : expected.entrySet()) {
      if (!(entry.getKey() instanceof String key)) {
        return false;
      }
      Map.Entry<?, ?> next = others == null ? null : others.next();
      Object other = next == null ? actual.get(key) : next.getValue();
      boolean hasKey =
          next == null ? other != null || actual.containsKey(key) : key.equals(next.getKey());
      if (!hasKey || !sameMember(entry.getValue(), other, options.atKey(key), null, levels)) {
        return false;
      }
    }
    return true;
  }

  private boolean sameMember(
      @Nullable Object expected,
      @Nullable Object actual,
      Options options,
      @Nullable Member member,
      int levels) {
    if (options.ignoresAsNull(expected, declaredType(member))) {
      overridden = true;
      return true;
    }
    return samePart(expected, actual, options, member, levels);
  }

  private boolean samePart(
      @Nullable Object expected,
      @Nullable Object actual,
      Options options,
      @Nullable Member member,
      int levels) {
    if (options.hasRules() && options.hasRuleFor(expected, declaredType(member))) {
      overridden = true;
      return options.checksNothing()
          || meetsItsRule(expected, actual, options, declaredType(member));
    } else if (SameFields.areSame(expected, actual)) {
      return true;
    }
    return expected != null
        && actual != null
        && !(expected instanceof Check)
        && same(
            expected,
            member == null ? walk.shapeOf(expected) : member.shapeOf(expected),
            actual,
            options,
            levels);
  }

  private static Class<?> declaredType(@Nullable Member member) {
    return member == null ? Object.class : member.declaredType();
  }

  /** Only a built-in check of one value is run here, since the walk may have to run it again. */
  private boolean meetsItsRule(
      @Nullable Object sample, @Nullable Object actual, Options options, Class<?> declared) {
    if (!options.endsAtAMatcher()
        || !(Overrides.expecting(sample, options, declared) instanceof ScalarCheck<?> check)
        || check == sample) {
      return false;
    }
    try {
      return check.run(actual, walk.report().quiet());
    } catch (CheckException e) {
      return false; // the walk meets it too, and knows the path
    }
  }
}
