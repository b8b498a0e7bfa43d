package dev.akin.internal.index;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.jdk.Urls;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.options.Entries;
import dev.akin.internal.options.KeyAndValue;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.Tolerance;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.KotlinCode;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places at which an expected item is plain, and hashes what it has there. An actual item
 * can pair with it only if it has the same hash at those places.
 */
public final class IndexKeys {
  /**
   * How far into an item to look. Each further look is taken only where the last leaves a choice.
   */
  enum Detail {
    FIRST(1, 200),
    SECOND(8, 200),
    THIRD(64, 20_000);

    final int levels;
    final int visits;

    Detail(int levels, int visits) {
      this.levels = levels;
      this.visits = visits;
    }
  }

  /** One way into an actual value. Equal hops read the same, so their items can share an index. */
  public interface PartReader {
    /** The part, or {@link NamedMembers#MISSING}. */
    @Nullable Object from(Object owner);
  }

  /** A reader that finds nothing in a map that lacks its key. */
  public interface KeyReader extends PartReader {
    @Nullable Object key();
  }

  /** The hops from an item to a place, last first. */
  record Route(@Nullable Route before, PartReader reader) {
    // Written out, here and in IndexKey: linking a record's own costs a fresh JVM tens of
    // milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Route that
          && reader.equals(that.reader)
          && Objects.equals(before, that.before);
    }

    @Override
    public int hashCode() {
      return 31 * Objects.hashCode(before) + reader.hashCode();
    }

    static @Nullable Object follow(
        @Nullable Route route, @Nullable Object item, Indexing indexing) {
      Object owner = route == null ? item : follow(route.before, item, indexing);
      if (route == null) {
        return item;
      } else if (owner == null || owner == NamedMembers.MISSING) {
        return NamedMembers.MISSING;
      } else if (route.reader instanceof PartReaders.ByMember) {
        indexing.note(owner, Shape.of(owner));
      }
      return route.reader.from(owner);
    }
  }

  /**
   * A place, and how to hash what is there.
   *
   * @param prints for a value that is hashed as a whole; null for a container in any order
   * @param inEachItem for such a container, the keys that all its expected items have
   */
  record IndexKey(@Nullable Route route, @Nullable Fingerprints prints, List<IndexKey> inEachItem) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof IndexKey that
          && prints == that.prints
          && Objects.equals(route, that.route)
          && inEachItem.equals(that.inEachItem);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * Objects.hashCode(route) + Objects.hashCode(prints)) + inEachItem.hashCode();
    }
  }

  private static final int MOST_ITEMS_SOUGHT = 4;

  private final Indexing indexing;
  private final Detail look;
  private final Fingerprints.Depth reach;
  private final List<Object> enclosing = new ArrayList<>();
  private List<IndexKey> found = new ArrayList<>();
  private long[] hashes = new long[8];
  private List<IndexKey> last = List.of();
  private @Nullable Route route;
  private int visits;
  private boolean sawMore;

  /** The loose keys of the last expected item; null unless they are asked for. */
  private @Nullable List<LooseKey.Hashed> loose;

  private boolean sawLoose;

  IndexKeys(Indexing indexing, Detail look) {
    this.indexing = indexing;
    this.look = look;
    this.reach =
        look == Detail.FIRST
            ? Fingerprints.Depth.SURFACE
            : indexing.wentDeep() ? Fingerprints.Depth.FAR : Fingerprints.Depth.DEEP;
  }

  /** The keys of an expected item: the same list as for the item before, if they are equal. */
  List<IndexKey> of(@Nullable Object item, Options options) {
    found.clear();
    visits = 0;
    visit(item, options);
    indexing.countSteps(visits);
    last = found.equals(last) ? last : List.copyOf(found);
    return last;
  }

  /** The hash of the last expected item. */
  long hash() {
    long sum = 0;
    for (int i = 0; i < found.size(); i++) {
      sum = Fingerprints.mix(sum, hashes[i]);
    }
    return sum;
  }

  /** The hash of an actual item at an expected item's keys. */
  long hashOf(@Nullable Object item, List<IndexKey> keys) {
    long sum = 0;
    for (int i = 0; i < keys.size(); i++) {
      IndexKey key = keys.get(i);
      Object value = Route.follow(key.route, item, indexing);
      sum =
          Fingerprints.mix(
              sum,
              key.prints != null
                  ? key.prints.of(value, reach)
                  : sumOverItems(value, key.inEachItem));
    }
    return sum;
  }

  private long sumOverItems(@Nullable Object container, List<IndexKey> keys) {
    long sum = 0;
    for (Object item : PartReaders.itemsOf(container)) {
      sum += Fingerprints.odd(hashOf(item, keys));
    }
    return sum;
  }

  /** Whether a further look could tell more items apart. */
  boolean sawMore() {
    return sawMore;
  }

  /** Whether some item has had a loose key. */
  boolean sawLoose() {
    return sawLoose;
  }

  List<LooseKey.Hashed> looseKeysOf(@Nullable Object item, Options options) {
    List<LooseKey.Hashed> keys = new ArrayList<>();
    loose = keys;
    of(item, options);
    loose = null;
    return keys;
  }

  @Nullable Object follow(@Nullable Route way, @Nullable Object item) {
    return Route.follow(way, item, indexing);
  }

  /** Says that the value itself must be within a tolerance of another. */
  public void near(Object target, Tolerance tolerance) {
    sawLoose = true;
    LooseKey.Hashed key =
        loose == null
            ? null
            : new LooseKey.Near(route, tolerance, Options.STRICT.in(dialect())).at(target);
    if (loose != null && key != null) {
      loose.add(key);
    }
  }

  private void offerLooseKeys(OffersIndexKeys matcher) {
    int plain = found.size();
    matcher.offer(this);
    found.subList(plain, found.size()).clear();
  }

  private void amongOthers(Object container, Options options) {
    sawLoose = true;
    List<?> items = loose == null || !options.compares() ? List.of() : Items.of(container);
    for (int i = 0; loose != null && i < Math.min(items.size(), MOST_ITEMS_SOUGHT); i++) {
      IndexKeys inner = new IndexKeys(indexing, look);
      inner.enclosing.addAll(enclosing);
      List<IndexKey> keys =
          inner.of(items.get(i), options.at(Step.item(Items.isOrdered(container), i, null)));
      loose.add(new LooseKey.Hashed(new LooseKey.Among(route, keys), inner.hash()));
    }
  }

  /** The rules for the actual items. */
  public Dialect dialect() {
    return indexing.dialect();
  }

  /** Says that what a reader leads to must meet an expected value, as {@code equalTo} judges. */
  public void at(PartReader reader, @Nullable Object expected) {
    visitAt(reader, expected, Options.STRICT.in(dialect()));
  }

  /** Says that the value itself must meet an expected value. */
  public void here(@Nullable Object expected, Options options) {
    visit(expected, options.in(dialect()));
  }

  private void visitAt(PartReader reader, @Nullable Object expected, Options options) {
    Route outer = route;
    route = new Route(outer, reader);
    visit(expected, options);
    route = outer;
  }

  private void visitMember(PartReader reader, @Nullable Object expected, Options options) {
    if (!options.ignoresAsNull(expected, Object.class)) {
      visitAt(reader, expected, options);
    }
  }

  private void visit(@Nullable Object given, Options options) {
    if (++visits > look.visits) {
      sawMore = true;
      return;
    } else if (given instanceof KeyAndValue entry) {
      visitAt(PartReaders.Side.KEY, entry.key(), options.forKey(entry.key()));
      visitMember(PartReaders.Side.VALUE, entry.value(), options.atKey(entry.key()));
      return;
    } else if (options.hasRules() && isOverruled(given, options)) {
      return;
    }
    Object expected = options.standIn(given, Shape.of(given));
    Shape shape = Shape.of(expected);
    if (shape.isMatcher() && !options.matchersArePlain()) {
      if (expected instanceof OffersIndexKeys anchored && options.compares()) {
        anchored.offer(this);
      }
      return;
    }
    boolean leaf = options.isLeaf(expected, shape);
    if (!leaf && route != null && KotlinCode.isValueClass(shape.type())) {
      return; // a member may hold only what the class wraps
    }
    sawMore |= !leaf && look == Detail.FIRST;
    if (leaf && options.toleranceFor(expected) != null) {
      near(
          Objects.requireNonNull(expected), Objects.requireNonNull(options.toleranceFor(expected)));
      return;
    } else if (leaf ? options.compares() : options.comparesWholeValues()) {
      Fingerprints prints = indexing.fingerprints(options);
      long print = prints.of(expected, reach);
      if (print != Fingerprints.OPEN) {
        add(new IndexKey(route, prints, List.of()), print);
        return;
      }
    }
    if (expected != null && !leaf && mayEnter(expected, shape)) {
      enclosing.add(expected);
      inside(expected, shape, options);
      enclosing.remove(enclosing.size() - 1);
    }
  }

  private void add(IndexKey key, long hash) {
    hashes = found.size() < hashes.length ? hashes : Arrays.copyOf(hashes, 2 * hashes.length);
    hashes[found.size()] = hash;
    found.add(key);
  }

  private boolean mayEnter(Object expected, Shape shape) {
    sawMore |= enclosing.size() == look.levels;
    for (Object outer : enclosing) {
      if (outer == expected) {
        return false;
      }
    }
    return enclosing.size() < look.levels
        && !indexing.isAncestorOnAPath(expected)
        && shape.lazyAccessor() == null
        && !shape.isGenerated();
  }

  /** Whether a template's option keeps the sample's value from deciding here. */
  private boolean isOverruled(@Nullable Object sample, Options options) {
    PathRule replacement = options.replacement();
    if (replacement != null && replacement.action() == PathRule.Action.REPLACE) {
      visit(replacement.expected(), options.withinReplacement());
    }
    Object renamed = sample != null && options.hasIds() ? indexing.renamed(sample, options) : null;
    if (renamed != null) {
      visit(renamed, options.forKeys().forId(renamed));
    }
    TypeRule type = replacement != null ? null : options.typeRule(sample, Object.class);
    Object rule = replacement != null ? replacement.expected() : type;
    if (rule instanceof TypeRule derived
        && derived.action() == TypeRule.Action.DERIVE
        && sample instanceof Number) {
      sawLoose = true;
      if (loose != null && derived.matcherFor(sample) instanceof OffersIndexKeys matcher) {
        offerLooseKeys(matcher);
      }
    }
    // A null may be covered through its declared type, which is not known here.
    if (replacement != null || sample == null || options.checksNothing()) {
      return true;
    }
    if (type != null
        && type.usesEquals()
        && !indexing.holdsANamedPlace(sample, options)
        && !Shape.of(sample).isMatcher()
        && Shape.of(sample).isHashable()) {
      visitAt(PartReaders.Side.HASH_CODE, Urls.withoutLookUp(sample).hashCode(), Options.STRICT);
    }
    return type != null;
  }

  private void inside(Object expected, Shape shape, Options options) {
    if (shape.kind() == Kind.MAP) {
      Entries entries = Entries.of(expected, options);
      for (int i = 0; entries.hasPlainKeys() && i < entries.size() && visits <= look.visits; i++) {
        visitMember(
            new PartReaders.ByKey(entries.key(i), options.readsByName()),
            entries.value(i),
            options.atKey(entries.key(i)));
      }
    } else if (expected instanceof Iterable && !shape.kind().hasItems() && options.namesItems()) {
      return; // its storage does not count, and only a trial can tell which fields those are
    } else if (!shape.kind().hasItems()) {
      indexing.note(expected, shape);
      for (int i = 0; i < shape.sharedMembers(); i++) {
        Member member = shape.members()[i];
        if (indexing.hashes(member, shape)) {
          visitMember(
              new PartReaders.ByMember(shape.family(), member, options.readsByName()),
              member.read(expected),
              options.atMember(member));
        }
      }
    } else if (options.allowsExtraItems()) {
      amongOthers(expected, options);
    } else if (shape.kind().isIndexed() && !options.ignoresOrder()) {
      List<?> items = Items.of(expected);
      for (int i = 0; i < items.size() && visits <= look.visits; i++) {
        visitAt(new PartReaders.ByIndex(i), items.get(i), options.atIndex(i));
      }
    } else if (options.compares()) {
      inAnyOrder(Items.of(expected), Items.isOrdered(expected), options);
    }
  }

  /**
   * Whichever way the items pair, the sum of their hashes at the keys that all of them have is the
   * same.
   */
  private void inAnyOrder(List<?> items, boolean positioned, Options options) {
    List<LooseKey.Hashed> outerLoose = loose;
    loose = null;
    List<IndexKey> outerFound = found;
    long[] outerHashes = hashes;
    Route outerRoute = route;
    found = new ArrayList<>();
    hashes = new long[8];
    route = null;
    List<Map<IndexKey, Long>> ofEach = new ArrayList<>();
    for (Object item : items) {
      found.clear();
      visit(item, options.at(Step.item(positioned, ofEach.size(), null)));
      Map<IndexKey, Long> own = new LinkedHashMap<>();
      for (int i = 0; i < found.size(); i++) {
        own.put(found.get(i), hashes[i]);
      }
      ofEach.add(own);
    }
    loose = outerLoose;
    found = outerFound;
    hashes = outerHashes;
    route = outerRoute;
    List<IndexKey> common =
        ofEach.isEmpty()
            ? List.of()
            : ofEach.get(0).keySet().stream()
                .filter(key -> ofEach.stream().allMatch(own -> own.containsKey(key)))
                .toList();
    long sum = 0;
    for (Map<IndexKey, Long> own : ofEach) {
      long hash = 0;
      for (IndexKey key : common) {
        hash = Fingerprints.mix(hash, requireNonNull(own.get(key)));
      }
      sum += Fingerprints.odd(hash);
    }
    add(new IndexKey(route, null, common), sum);
  }
}
