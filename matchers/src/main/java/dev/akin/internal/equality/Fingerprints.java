package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hashes of plain values by structure: values that the walk finds equal have equal hashes. */
final class Fingerprints {
  /** The hash of a value that holds a matcher, and so may equal values of any hash. */
  static final long OPEN = 0;

  /** How far a hash looks along links that lead to a cycle. */
  private static final int CYCLIC_DEPTH = 6;

  private static final long UNHASHED = 1;

  /** Odd, as every hash is, and out of the reach of a 32-bit one. */
  private static final long NULL = Long.MAX_VALUE;

  private final Options options;
  private @Nullable IdentityHashMap<Object, Node> nodes;

  Fingerprints(Options options) {
    this.options = options;
  }

  static long mix(long a, long b) {
    long mixed = ((a * 0x9E3779B97F4A7C15L) ^ b) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  /** The hash of a value and the leaves directly in it; or, if deep, of all that it leads to. */
  long of(@Nullable Object given, boolean deep) {
    if (Leaves.isCommon(given) && !options.ignoresClasses()) {
      return scalar(requireNonNull(given));
    }
    Object value = EqualityTable.standIn(given, Shape.of(given), options);
    Shape shape = Shape.of(value);
    if (value == null || !hasParts(value, shape)) {
      return shallow(value, shape);
    }
    return deep ? explore(value).hash(CYCLIC_DEPTH) : surface(value, shape);
  }

  private long surface(Object value, Shape shape) {
    Node node = new Node(seed(shape));
    if (shape.kind() == Kind.OBJECT) {
      for (Member member : shape.members()) {
        node.add(scalar(member.name()), shallow(member.read(value)));
      }
    } else {
      for (Iterator<Part> parts = Part.allOf(value); parts.hasNext(); ) {
        Part part = parts.next();
        if (counts(part, shape)) {
          node.add(label(part, shape), shallow(part.value()));
        }
      }
    }
    return node.hash(0);
  }

  /** Hashes all that a value leads to, depth first, on a stack of its own. */
  private Node explore(Object root) {
    IdentityHashMap<Object, Node> known = nodes == null ? new IdentityHashMap<>() : nodes;
    // If users' code throws, no half-made node may be found later.
    nodes = null;
    Deque<Visit> stack = new ArrayDeque<>();
    Node rootNode = known.containsKey(root) ? known.get(root) : open(root, UNHASHED, known, stack);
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
      if (counts(part, visit.shape())) {
        long label = label(part, visit.shape());
        Object value = EqualityTable.standIn(part.value(), Shape.of(part.value()), options);
        if (value == null || !hasParts(value, Shape.of(value))) {
          visit.node().add(label, shallow(value, Shape.of(value)));
        } else if (known.containsKey(part.value())) {
          visit.node().add(label, known.get(part.value()));
        } else {
          // Kept under the original too, since an adapter may make a new stand-in each time.
          known.put(part.value(), open(value, label, known, stack));
        }
      }
    }
    nodes = known;
    return rootNode;
  }

  private Node open(
      Object value, long label, IdentityHashMap<Object, Node> known, Deque<Visit> stack) {
    Shape shape = Shape.of(value);
    Node node = new Node(seed(shape));
    known.put(value, node);
    stack.push(new Visit(node, shape, Part.allOf(value), label));
    return node;
  }

  private boolean hasParts(Object value, Shape shape) {
    return !options.isLeaf(value, shape) && (!shape.isMatcher() || options.matchersArePlain());
  }

  /** A subclass's own fields count only against the same class, so no hash may include them. */
  private static boolean counts(Part part, Shape shape) {
    if (shape.kind() == Kind.OBJECT || !(part.step() instanceof Step.Name name)) {
      return true;
    }
    return Arrays.asList(shape.members()).indexOf(shape.member(name.word()))
        < shape.sharedMembers();
  }

  private long seed(Shape shape) {
    Kind kind = shape.kind();
    if (options.ignoresClasses() && kind != Kind.WRAPPER && kind != Kind.ERROR) {
      return Boolean.hashCode(kind.hasItems());
    }
    return kind.hasItems() || kind == Kind.MAP
        ? kind.name().hashCode()
        : shape.family().getName().hashCode();
  }

  private long label(Part part, Shape shape) {
    if (part.step() instanceof Step.Name name) {
      return scalar(name.word());
    } else if (part.step() instanceof Step.Key key) {
      Object standIn = EqualityTable.standIn(key.key(), Shape.of(key.key()), options);
      Shape keyShape = Shape.of(standIn);
      boolean byFields =
          standIn != null
              && keyShape.kind() == Kind.OBJECT
              && !options.ignoresClasses()
              && hasParts(standIn, keyShape);
      return byFields ? surface(requireNonNull(standIn), keyShape) : shallow(standIn, keyShape);
    }
    boolean positional =
        shape.kind().isIndexed() && !options.ignoresClasses() && !options.ignoresOrder();
    return positional && part.step() instanceof Step.Index index ? odd(index.index()) : UNHASHED;
  }

  private long shallow(@Nullable Object given) {
    if (Leaves.isCommon(given) && !options.ignoresClasses()) {
      return scalar(requireNonNull(given));
    }
    Object value = EqualityTable.standIn(given, Shape.of(given), options);
    return shallow(value, Shape.of(value));
  }

  /** The hash of a leaf; all values that have parts share one. */
  private long shallow(@Nullable Object value, Shape shape) {
    if (value == null) {
      return NULL;
    } else if (shape.isMatcher() && !options.matchersArePlain()) {
      return OPEN;
    } else if (options.ignoresClasses() && value instanceof Number number) {
      return odd(Numbers.hash(number));
    } else if (options.ignoresClasses() && value instanceof CharSequence text) {
      return scalar(text.toString());
    }
    return shape.kind() == Kind.SCALAR || (shape.kind() == Kind.OPAQUE && shape.isHashable())
        ? scalar(value)
        : UNHASHED;
  }

  private static long scalar(Object value) {
    return value instanceof Long number ? odd(number) : (((long) value.hashCode() << 1) | 1);
  }

  /** Any number as a hash. */
  private static long odd(long number) {
    return mix(number, 0) | 1;
  }

  private record Visit(Node node, Shape shape, Iterator<Part> parts, long label) {}

  private record Link(long label, Node node) {}

  /**
   * One value. Parts that lead to no cycle are summed in whole; the others stay as links, and are
   * followed only to a fixed depth, which is the same however a cycle is unrolled.
   */
  private static final class Node {
    private long sum;
    private boolean holdsMatcher;
    private boolean finished;
    private List<Link> cyclic = List.of();
    private long @Nullable [] byDepth;

    Node(long seed) {
      this.sum = seed;
    }

    void add(long label, long hash) {
      holdsMatcher |= label == OPEN || hash == OPEN;
      sum += mix(label, hash);
    }

    void add(long label, Node part) {
      if (part.finished && part.cyclic.isEmpty()) {
        add(label, part.hash(0));
      } else {
        holdsMatcher |= label == OPEN;
        cyclic = cyclic.isEmpty() ? new ArrayList<>() : cyclic;
        cyclic.add(new Link(label, part));
      }
    }

    long hash(int depth) {
      if (holdsMatcher || depth == 0 || cyclic.isEmpty()) {
        return holdsMatcher ? OPEN : odd(sum);
      }
      long[] known = byDepth == null ? new long[CYCLIC_DEPTH + 1] : byDepth;
      if (byDepth == null) {
        Arrays.fill(known, 2); // no hash is even, apart from OPEN
        byDepth = known;
      }
      if (known[depth] == 2) {
        Node whole = new Node(sum);
        cyclic.forEach(link -> whole.add(link.label(), link.node().hash(depth - 1)));
        known[depth] = whole.hash(0);
      }
      return known[depth];
    }
  }
}
