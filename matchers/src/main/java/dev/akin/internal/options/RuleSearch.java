package dev.akin.internal.options;

import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a path with {@code **} leads from a value to some place of interest. It visits each
 * part once for each position in the paths, however often it is asked.
 */
public final class RuleSearch {
  private static final class Node {
    final Object value;
    final Options options;
    final List<Node> parents = new ArrayList<>(1);
    boolean leadsThere;

    Node(Object value, Options options) {
      this.value = value;
      this.options = options;
    }
  }

  private final Predicate<Options> ofInterest;
  private final Map<Options, IdentityHashMap<Object, Node>> nodes = new HashMap<>();

  private RuleSearch(Predicate<Options> ofInterest) {
    this.ofInterest = ofInterest;
  }

  public static RuleSearch toChecks() {
    return new RuleSearch(options -> options.compares() || options.replacement() != null);
  }

  public static RuleSearch toAnyRule() {
    return new RuleSearch(Options::isNamed);
  }

  public boolean from(@Nullable Object value, Options options) {
    if (value == null || Shape.of(value).kind() == Kind.SCALAR) {
      return false;
    }
    Deque<Node> open = new ArrayDeque<>();
    Node start = node(value, options, open);
    for (Node node = open.poll(); node != null; node = open.poll()) {
      Object standIn = StandIns.of(node.value);
      for (Iterator<Part> parts = Part.allOf(Shape.of(standIn).isMatcher() ? null : standIn);
          parts.hasNext() && !node.leadsThere; ) {
        Part part = parts.next();
        Options below = node.options.at(part.step());
        if (part.step() != null && ofInterest.test(below)) {
          mark(node);
        } else if (part.value() != null
            && !below.checksNothing()
            && (below.hasAnyDepthPath() || below.hasPaths())
            && Shape.of(part.value()).kind() != Kind.SCALAR) {
          Node child = node(part.value(), below, open);
          child.parents.add(node);
          if (child.leadsThere) {
            mark(node);
          }
        }
      }
    }
    return start.leadsThere;
  }

  private Node node(Object value, Options options, Deque<Node> open) {
    return nodes
        .computeIfAbsent(options, unseen -> new IdentityHashMap<>())
        .computeIfAbsent(
            value,
            unseen -> {
              open.add(new Node(value, options));
              return open.getLast();
            });
  }

  private static void mark(Node found) {
    Deque<Node> open = new ArrayDeque<>(List.of(found));
    for (Node node = open.poll(); node != null; node = open.poll()) {
      if (!node.leadsThere) {
        node.leadsThere = true;
        open.addAll(node.parents);
      }
    }
  }
}
