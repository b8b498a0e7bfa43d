package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import dev.akin.internal.value.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places at which an expected item is plain, and hashes what it has there. An actual item
 * can pair with it only if it has the same hash at those places.
 */
public final class Anchors {
  private static final int MOST_VISITS = 200;
  private static final int DEEP_LEVELS = 8;

  /** One way into an actual value. Equal hops read the same, so their items can share an index. */
  public interface Hop {
    /** The part, or {@link NamedMembers#MISSING}. */
    @Nullable Object from(Object owner);
  }

  /** The hops from an item to a place, last first. */
  private record Route(@Nullable Route before, Hop hop) {
    @Nullable Object from(@Nullable Object item, SecondLook secondLook) {
      Object owner = before == null ? item : before.from(item, secondLook);
      if (owner == null || owner == NamedMembers.MISSING) {
        return NamedMembers.MISSING;
      }
      if (hop instanceof ByMember) {
        secondLook.allowsHashing(owner, Shape.of(owner));
      }
      return hop.from(owner);
    }
  }

  /** A place, and how to hash what is there. */
  record Anchor(@Nullable Route route, Fingerprints prints) {}

  private final Walk walk;
  private final boolean deep;
  private final Fingerprints.Reach reach;
  private final List<Object> enclosing = new ArrayList<>();
  private final List<Anchor> found = new ArrayList<>();
  private List<Anchor> last = List.of();
  private @Nullable Route route;
  private long hash;
  private int visits;
  private boolean sawParts;

  Anchors(Walk walk, boolean deep) {
    this.walk = walk;
    this.deep = deep;
    this.reach =
        !deep
            ? Fingerprints.Reach.SURFACE
            : walk.trials().wentDeep() ? Fingerprints.Reach.FAR : Fingerprints.Reach.DEEP;
  }

  /** The anchors of an expected item: the same list as for the item before, if they are equal. */
  List<Anchor> of(@Nullable Object item, Options options) {
    found.clear();
    hash = 0;
    visits = 0;
    here(item, options);
    last = found.equals(last) ? last : List.copyOf(found);
    return last;
  }

  /** The hash of the last expected item. */
  long hash() {
    return hash;
  }

  /** The hash of an actual item at an expected item's anchors. */
  long hashOf(@Nullable Object item, List<Anchor> anchors) {
    long sum = 0;
    for (int i = 0; i < anchors.size(); i++) {
      Anchor anchor = anchors.get(i);
      Object value = anchor.route() == null ? item : anchor.route().from(item, walk.secondLook());
      sum = Fingerprints.mix(sum, anchor.prints().of(value, reach));
    }
    return sum;
  }

  /** Whether a deeper look could tell more items apart. */
  boolean sawParts() {
    return sawParts;
  }

  /** Says that what a hop leads to must meet an expected value. */
  public void at(Hop hop, @Nullable Object expected, Options options) {
    Route outer = route;
    route = new Route(outer, hop);
    here(expected, options);
    route = outer;
  }

  /** Says that the value itself must meet an expected value. */
  public void here(@Nullable Object given, Options options) {
    if (++visits > MOST_VISITS) {
      return;
    } else if (given instanceof Entry entry) {
      at(Side.KEY, entry.key(), options.forKeys());
      at(Side.VALUE, entry.value(), options.atKey(entry.key()));
      return;
    } else if (options.hasRules() && isOverruled(given, options)) {
      return;
    }
    Object expected = EqualityTable.standIn(given, Shape.of(given), options);
    Shape shape = Shape.of(expected);
    if (shape.isMatcher() && !options.matchersArePlain()) {
      if (expected instanceof Anchored anchored) {
        anchored.offer(this);
      }
      return;
    }
    boolean leaf = options.isLeaf(expected, shape);
    sawParts |= !leaf;
    if (leaf || !(options.hasRules() || options.allowsExtraMembers())) {
      Fingerprints prints = walk.fingerprints(options);
      long print = prints.of(expected, reach);
      if (print != Fingerprints.OPEN) {
        found.add(new Anchor(route, prints));
        hash = Fingerprints.mix(hash, print);
        return;
      }
    }
    if (expected != null
        && enclosing.size() < (deep ? DEEP_LEVELS : 1)
        && enclosing.stream().noneMatch(outer -> outer == expected)
        && !walk.assumptions().isAncestorOnAPath(expected)
        && walk.secondLook().allowsHashing(expected, shape)) {
      enclosing.add(expected);
      inside(expected, shape, options);
      enclosing.remove(enclosing.size() - 1);
    }
  }

  /** Whether a template's option keeps the sample's value from deciding here. */
  private boolean isOverruled(@Nullable Object sample, Options options) {
    PathRule replacement = options.replacement();
    if (replacement != null) {
      here(replacement.expected(), options.withinReplacement());
      return true;
    }
    // A null may be covered through its declared type, which is not known here.
    if (sample == null || options.skips()) {
      return true;
    }
    TypeRule type = options.typeRule(sample, Object.class);
    if (type != null
        && type.matcher() == null
        && !options.hasPaths()
        && !Shape.of(sample).isMatcher()
        && Shape.of(sample).isHashable()) {
      at(Side.HASH_CODE, Urls.withoutLookUp(sample).hashCode(), Options.STRICT);
    }
    return type != null;
  }

  private void inside(Object expected, Shape shape, Options options) {
    if (shape.kind() == Kind.MAP) {
      Entries entries = Entries.of(expected, options);
      for (int i = 0; entries.hasPlainKeys() && i < Math.min(entries.size(), MOST_VISITS); i++) {
        at(
            new ByKey(entries.key(i), options.allowsExtraMembers()),
            entries.value(i),
            options.atKey(entries.key(i)));
      }
    } else if (shape.kind().isIndexed() && !options.ignoresOrder()) {
      List<?> items = Items.of(expected);
      for (int i = 0; i < Math.min(items.size(), MOST_VISITS); i++) {
        at(new ByIndex(i), items.get(i), options.atIndex(i));
      }
    } else {
      for (int i = 0; i < shape.sharedMembers(); i++) {
        Member member = shape.members()[i];
        if (Fingerprints.isLazy(member, shape)) {
          continue;
        }
        at(
            new ByMember(shape.family(), member, options.allowsExtraMembers()),
            member.read(expected),
            options.atMember(member));
      }
    }
  }

  private enum Side implements Hop {
    KEY,
    VALUE,
    HASH_CODE;

    @Override
    public @Nullable Object from(Object owner) {
      return this == HASH_CODE
          ? (Object) Urls.withoutLookUp(owner).hashCode()
          : this == KEY ? ((Entry) owner).key() : ((Entry) owner).value();
    }
  }

  private record ByIndex(int index) implements Hop {
    @Override
    public @Nullable Object from(Object owner) {
      Object source = requireNonNull(StandIns.of(owner));
      List<?> items = Shape.of(source).kind().hasItems() ? Items.of(source) : List.of();
      return index < items.size() ? items.get(index) : NamedMembers.MISSING;
    }
  }

  private record ByMember(Class<?> family, Member member, boolean partial) implements Hop {
    @Override
    public @Nullable Object from(Object owner) {
      Object source = requireNonNull(StandIns.of(owner));
      if (Shape.of(source).family() == family) {
        return member.read(source);
      }
      return (partial && !(source instanceof Map))
          ? NamedMembers.fieldElseGetter(owner, member.name())
          : new ByKey(member.name(), partial).from(owner);
    }
  }

  private record ByKey(@Nullable Object key, boolean partial) implements Hop {
    @Override
    public @Nullable Object from(Object owner) {
      Object source = requireNonNull(StandIns.toRead(owner));
      if (!(source instanceof Map<?, ?> map)) {
        Member member = key instanceof String name ? Shape.of(source).member(name) : null;
        return partial
            ? NamedMembers.read(source, key)
            : member == null ? NamedMembers.MISSING : member.read(source);
      }
      Object value = NamedMembers.read(map, key);
      if (value == NamedMembers.MISSING && !Entries.of(map, Options.STRICT).hasPlainKeys()) {
        throw new CheckException("only the walk can tell which of these keys is meant");
      }
      return value;
    }
  }
}
