package dev.akin.internal.path;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.text.Escapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path into a value. It grows at either end in constant time, and becomes text only on demand.
 */
public final class MemberPath {
  public static final MemberPath ROOT = new MemberPath(null, null, null);

  private final @Nullable MemberPath head;
  private final @Nullable Step step;
  private final @Nullable MemberPath tail;

  private MemberPath(@Nullable MemberPath head, @Nullable Step step, @Nullable MemberPath tail) {
    this.head = head;
    this.step = step;
    this.tail = tail;
  }

  /** Reads a path as a user wrote it, or throws IllegalArgumentException. */
  public static MemberPath parse(String path) {
    return of(new PathParser(requireNonNull(path, "path")).steps());
  }

  /** The text of a literal that is quoted as a key in a path is, or null if it is none. */
  public static @Nullable String unquote(String literal) {
    try {
      List<Step> steps = new PathParser("[" + literal + "]").steps();
      return steps.size() == 1 ? steps.get(0).word() : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  public static MemberPath of(List<Step> steps) {
    MemberPath path = ROOT;
    for (Step step : steps) {
      path = path.then(step);
    }
    return path;
  }

  public MemberPath then(@Nullable Step next) {
    return next == null ? this : new MemberPath(this, next, null);
  }

  public MemberPath join(MemberPath rest) {
    return isRoot() ? rest : rest.isRoot() ? this : new MemberPath(this, null, rest);
  }

  /** Joins two paths that are already text. */
  public static String join(String head, String tail) {
    boolean bare = head.isEmpty() || tail.isEmpty() || tail.startsWith("[") || tail.startsWith("{");
    return head + (bare ? "" : ".") + tail;
  }

  public boolean isRoot() {
    return head == null;
  }

  /** The same way through JSON, whose keys are the names of members. */
  public MemberPath byNames() {
    return of(
        steps().stream()
            .map(step -> step instanceof Step.Key key ? Step.named(key.key()) : step)
            .toList());
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    Deque<MemberPath> pending = new ArrayDeque<>();
    for (MemberPath part = this; part != null; part = pending.poll()) {
      if (part.head != null) {
        pending.push(part.head);
      }
      if (part.tail != null) {
        pending.push(part.tail);
      }
      if (part.step != null) {
        steps.add(part.step);
      }
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The path as a message shows it: a very long one loses its middle. */
  public String abbreviated() {
    List<Step> steps = steps();
    int size = steps.size();
    if (size <= 30) {
      return Escapes.cut(text(steps), 500);
    }
    return Escapes.cut(text(steps.subList(0, 6)), 200)
        + " ...("
        + (size - 12)
        + " more steps)... "
        + Escapes.cut(text(steps.subList(size - 6, size)), 200);
  }

  @Override
  public String toString() {
    return text(steps());
  }

  private static String text(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(step.text());
    }
    return text.substring(!text.isEmpty() && text.charAt(0) == '.' ? 1 : 0);
  }
}
