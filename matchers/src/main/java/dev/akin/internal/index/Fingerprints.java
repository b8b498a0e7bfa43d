package dev.akin.internal.index;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.evidence.ContainerStorage;
import dev.akin.internal.jdk.Urls;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.scalar.Spellings;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Plainness;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hashes of plain values by structure: values that the walk finds equal have equal hashes. */
public final class Fingerprints {
  /** The hash of a value that holds a matcher, and so may equal values of any hash. */
  static final long OPEN = 0;

  private static final long UNHASHED = 1;

  /** Odd, as every hash is, and out of the reach of a 32-bit one. */
  private static final long NULL = Long.MAX_VALUE;

  private static final int KEY_LEVELS = 3;

  private final Options options;
  private int keyLevel;
  private @Nullable IdentityHashMap<Object, HashNode> nodes;

  private final Indexing indexing;

  Fingerprints(Options options, Indexing indexing) {
    this.options = options;
    this.indexing = indexing;
  }

  public static long mix(long a, long b) {
    long mixed = ((a * 0x9E3779B97F4A7C15L) ^ b) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  /**
   * The deep hash of each of some values, with no field that is a cache. Null if one holds a
   * matcher that would be run.
   */
  public static long @Nullable [] ofEach(List<?> values, Options options) {
    for (Set<Member> caches = Set.of(); ; ) {
      Indexing indexing = new Indexing(options.dialect(), caches);
      Fingerprints prints = indexing.fingerprints(options);
      long[] hashes = values.stream().mapToLong(value -> prints.of(value, Depth.DEEP)).toArray();
      caches = indexing.findCaches();
      if (caches.isEmpty()) {
        return Arrays.stream(hashes).anyMatch(hash -> hash == OPEN) ? null : hashes;
      }
    }
  }

  /** How much of a value a hash takes in. */
  public enum Depth {
    /** The value and the leaves directly in it. */
    SURFACE,
    /** All that it leads to, and a few steps along a cycle. */
    DEEP,
    /** The whole of any cycle too. */
    FAR
  }

  public long of(@Nullable Object given, Depth reach) {
    if (Scalars.isCommon(given) && !options.ignoresLeafClasses()) {
      return scalar(requireNonNull(given));
    }
    Object value = options.standIn(given, Shape.of(given));
    Shape shape = Shape.of(value);
    if (value == null || !hasParts(value, shape)) {
      return shallow(value, shape);
    }
    return switch (reach) {
      case SURFACE -> surface(value, shape);
      case DEEP -> explore(value).near();
      case FAR -> explore(value).far();
    };
  }

  private long surface(Object value, Shape shape) {
    HashNode node = new HashNode(seed(shape));
    if (shape.plainness() == Plainness.OBJECT) {
      indexing.note(value, shape);
      for (Member member : shape.members()) {
        if (indexing.hashes(member, shape)) {
          node.add(scalar(member.name()), shallow(member.read(value)));
        }
      }
    } else {
      for (Iterator<Part> parts = partsOf(value, shape); parts.hasNext(); ) {
        Part part = parts.next();
        node.add(label(part, shape), shallow(part.value()));
      }
    }
    return node.own();
  }

  /** Hashes all that a value leads to, depth first, on a stack of its own. */
  private HashNode explore(Object root) {
    IdentityHashMap<Object, HashNode> known = nodes == null ? new IdentityHashMap<>() : nodes;
    // If users' code throws, no half-made node may be found later.
    nodes = null;
    Deque<Visit> stack = new ArrayDeque<>();
    HashNode rootNode =
        known.containsKey(root) ? known.get(root) : open(root, UNHASHED, known, stack);
    for (Visit visit = stack.peek(); visit != null; visit = stack.peek()) {
      if (!visit.parts().hasNext()) {
        stack.pop();
        visit.node().finished = true;
        if (!stack.isEmpty()) {
          stack.element().node().add(visit.label(), visit.node());
        }
        continue;
      }
      Part part = visit.parts().next();

      long label = label(part, visit.shape());
      Object value = options.standIn(part.value(), Shape.of(part.value()));
      if (value == null || !hasParts(value, Shape.of(value))) {
        visit.node().add(label, shallow(value, Shape.of(value)));
      } else if (known.containsKey(part.value())) {
        visit.node().add(label, known.get(part.value()));
      } else {
        // Kept under the original too, since an adapter may make a new stand-in each time.
        known.put(part.value(), open(value, label, known, stack));
      }
    }
    nodes = known;
    return rootNode;
  }

  private HashNode open(
      Object value, long label, IdentityHashMap<Object, HashNode> known, Deque<Visit> stack) {
    Shape shape = Shape.of(value);
    HashNode node = new HashNode(seed(shape));
    known.put(value, node);
    stack.push(new Visit(node, shape, partsOf(value, shape), label));
    return node;
  }

  /** A lazy value may equal one with other contents, so all have one hash. */
  private boolean hasParts(Object value, Shape shape) {
    return !options.isLeaf(value, shape)
        && (!shape.isMatcher() || options.matchersArePlain())
        && (shape.lazyAccessor() == null || options.mixesKinds());
  }

  /**
   * The parts in which every equal value agrees. A subclass's own fields count only against the
   * same class, and so are none of them.
   */
  private Iterator<Part> partsOf(Object value, Shape shape) {
    indexing.note(value, shape);
    Member[] members =
        shape.kind() == Kind.OBJECT
            ? shape.members()
            : Arrays.copyOf(
                shape.members(), shape.isEmptyOptional(value) ? 0 : shape.sharedMembers());
    if (options.dialect().keepsClasses() && (shape.mayHoldCaches() || shape.isOtherContainer())) {
      members =
          Arrays.stream(members)
              .filter(member -> indexing.hashes(member, shape))
              .toArray(Member[]::new);
    }
    ContainerStorage storage =
        shape.isOtherContainer() && options.dialect().keepsClasses()
            ? ContainerStorage.of(value)
            : null;
    if (storage == null) {
      return Part.allOf(value, shape.kind(), members);
    }
    List<Part> parts = new ArrayList<>();
    Part.allOf(value, shape.kind(), members).forEachRemaining(parts::add);
    storage.items().forEach(item -> parts.add(new Part(null, item)));
    return parts.iterator();
  }

  private long seed(Shape shape) {
    Kind kind = shape.kind();
    if (shape.isGenerated()) {
      throw new CheckException("a proxy is not called for the sake of an index");
    }
    if (options.mixesKinds()
        && options.dialect().keepsClasses()
        && (kind == Kind.COLLECTION || shape.isOtherContainer() || shape.lazyAccessor() != null)) {
      throw new CheckException(
          "only the walk can tell which parts of this value count, and whether their order does");
    } else if (!options.dialect().keepsClasses()
        || (options.mixesKinds() && kind != Kind.WRAPPER && kind != Kind.ERROR)) {
      return Boolean.hashCode(kind.hasItems());
    }
    return kind.isContainer() || shape.isOtherContainer()
        ? kind.name().hashCode()
        : shape.family().getName().hashCode();
  }

  private long label(Part part, Shape shape) {
    if (part.step() instanceof Step.Name name) {
      return scalar(name.word());
    } else if (part.step() instanceof Step.Key key) {
      return keyHash(options.dialect().key(key.key()));
    } else if (!options.dialect().keepsClasses() && !shape.kind().isIndexed()) {
      return OPEN;
    } // it is matched with an array, in order or not
    return shape.kind().isIndexed()
            && !options.ignoresOrder()
            && part.step() instanceof Step.Index index
        ? odd(index.index())
        : UNHASHED;
  }

  /**
   * A key is hashed some levels deep, on the call stack. It keeps its order whatever the options.
   */
  private long keyHash(@Nullable Object key) {
    if (key instanceof String && !options.ignoresSpelling()) {
      return scalar(key);
    } else if (keyLevel == KEY_LEVELS) {
      return UNHASHED;
    }
    Fingerprints prints = new Fingerprints(options.forKeys(), indexing);
    prints.keyLevel = keyLevel + 1;
    Object standIn = prints.options.standIn(key, Shape.of(key));
    Shape shape = Shape.of(standIn);
    if (standIn == null || !prints.hasParts(standIn, shape)) {
      return prints.shallow(standIn, shape);
    }
    HashNode node = new HashNode(prints.seed(shape));
    for (Iterator<Part> parts = partsOf(standIn, shape); parts.hasNext(); ) {
      Part part = parts.next();
      node.add(prints.label(part, shape), prints.keyHash(part.value()));
    }
    return node.own();
  }

  private long shallow(@Nullable Object given) {
    if (Scalars.isCommon(given) && !options.ignoresLeafClasses()) {
      return scalar(requireNonNull(given));
    }
    Object value = options.standIn(given, Shape.of(given));
    return shallow(value, Shape.of(value));
  }

  /** The hash of a leaf; all values that have parts share one. */
  private long shallow(@Nullable Object value, Shape shape) {
    if (value == null) {
      return NULL;
    } else if (shape.isMatcher() && !options.matchersArePlain()) {
      return OPEN;
    } else if (options.ignoresSpelling() && options.isLeaf(value, shape)) {
      Object spelt = Spellings.valueOf(value);
      return spelt != value || shape.kind() == Kind.SCALAR ? scalar(spelt) : UNHASHED;
    } else if (options.ignoresLeafClasses() && value instanceof Number number) {
      return odd(Numbers.hash(number));
    } else if (options.ignoresLeafClasses() && value instanceof CharSequence text) {
      return scalar(options.dialect().leafToHash(text.toString()));
    }
    if (shape.isLambda()) {
      return scalar(shape.type());
    }
    return shape.kind() == Kind.SCALAR
            || (shape.kind() == Kind.OPAQUE && shape.isHashable() && !shape.isGenerated())
        ? scalar(options.dialect().leafToHash(Urls.withoutLookUp(value)))
        : UNHASHED;
  }

  private static long scalar(Object value) {
    return value instanceof Long number ? odd(number) : (((long) value.hashCode() << 1) | 1);
  }

  /** Any number as a hash. */
  static long odd(long number) {
    return mix(number, 0) | 1;
  }

  private record Visit(HashNode node, Shape shape, Iterator<Part> parts, long label) {}
}
