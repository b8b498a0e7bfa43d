package dev.akin.internal.value;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value and the way to it.
 *
 * @param path from the value that a check or a search began with
 * @param value what is there
 */
public record Located(MemberPath path, @Nullable Object value) {
  public Located then(@Nullable Step step, @Nullable Object part) {
    return new Located(path.then(step), part);
  }

  /** This value and all that the walk would see below it, in reading order, a shared part once. */
  public Iterable<Located> andDescendants() {
    return andDescendants(Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  /** The same, but for what an earlier search has seen; the set goes by identity. */
  public Iterable<Located> andDescendants(Set<Object> seen) {
    return () -> new Descent(this, seen);
  }

  private static final class Descent implements Iterator<Located> {
    private final Set<Object> seen;
    private final Deque<Map.Entry<Located, Iterator<Part>>> open = new ArrayDeque<>();
    private @Nullable Located next;

    /** Opened only when more is asked for, so that a search reads nothing below its hit. */
    private @Nullable Located last;

    Descent(Located root, Set<Object> seen) {
      this.seen = seen;
      next = seen.add(root.value) ? root : null;
    }

    @Override
    public boolean hasNext() {
      if (last != null) {
        descendInto(last);
        last = null;
      }
      while (next == null && !open.isEmpty()) {
        Iterator<Part> parts = open.element().getValue();
        if (!parts.hasNext()) {
          open.pop();
          continue;
        }
        Part part = parts.next();
        Shape shape = Shape.of(part.value());
        if ((shape.kind().isLeaf() && shape.members().length == 0) || seen.add(part.value())) {
          next = open.element().getKey().then(part.step(), part.value());
        }
      }
      return next != null;
    }

    private void descendInto(Located owner) {
      Object value = StandIns.of(owner.value);
      Shape shape = Shape.of(value);
      String opens = shape.opensAdvice();
      if (opens != null) {
        throw Undecided.under(owner.path, new CheckException(opens));
      } else if (!shape.isMatcher() && !(value instanceof CharSequence)) {
        open.push(Map.entry(owner, Part.allOf(value)));
      }
    }

    @Override
    public Located next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      last = requireNonNull(next);
      next = null;
      return last;
    }
  }
}
