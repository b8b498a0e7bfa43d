package dev.akin.internal.stored;

import dev.akin.core.CheckException;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.Sizes;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Notation;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Format1Shape;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.StandIns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a value whole, in the same way on every run, and checks the masks as it comes to them. */
public final class SnapshotText {
  private final Literals literals;
  private final Report report;
  private final Set<Mask> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Integer> enclosing = new IdentityHashMap<>();
  private final Deque<Open> stack = new ArrayDeque<>();
  private long size;

  /** A place, with the masks whose first so many steps lead to it. */
  private record Place(MemberPath path, List<Mask> masks, int steps) {
    Place then(@Nullable Step step) {
      return step == null
          ? this
          : new Place(
              path.then(step),
              masks.isEmpty()
                  ? masks
                  : masks.stream().filter(mask -> mask.steps().get(steps).selects(step)).toList(),
              steps + 1);
    }
  }

  /** A value whose parts are being written. A map's entry has no value of its own. */
  private record Open(
      @Nullable Object value,
      Place place,
      Iterator<Part> parts,
      List<Block> blocks,
      boolean sorted) {}

  private SnapshotText(Literals literals, Report report) {
    this.literals = literals;
    this.report = report;
  }

  public static String of(@Nullable Object value, List<Mask> masks, Report report) {
    SnapshotText first = new SnapshotText(new Literals(Set.of()), report);
    String text = first.write(value, masks);
    Set<String> clashes = first.literals.clashes();
    return (clashes.isEmpty() || report.count() > 0)
        ? text
        : new SnapshotText(new Literals(clashes), report).write(value, masks);
  }

  private String write(@Nullable Object value, List<Mask> masks) {
    List<Block> root = new ArrayList<>();
    add(root, "", value, new Place(MemberPath.ROOT, masks, 0));
    for (Open open = stack.peek(); open != null; open = stack.peek()) {
      if (open.parts.hasNext()) {
        addPart(open, open.parts.next());
        continue;
      }
      stack.pop();
      enclosing.remove(open.value);
      if (open.sorted) {
        Collections.sort(open.blocks);
      }
    }
    for (Mask mask : masks) {
      if (!reached.contains(mask)) {
        report.add(
            Finding.missing(mask.expected())
                .withNote(
                    () ->
                        "the mask names no place in the snapshot"
                            + (value instanceof CharSequence
                                ? "; text has no parts, even if it is JSON; parse it into maps and lists first"
                                : mask.steps().contains(new Step.Every())
                                    ? "; an empty container has none"
                                    : ""))
                .under(mask.path()));
      }
    }
    return root.get(0).text() + literals.legend();
  }

  private void addPart(Open owner, Part part) {
    if (owner.value == null) {
      boolean key = part.step() instanceof Step.Item;
      add(
          owner.blocks,
          key ? "key: " : "value: ",
          part.value(),
          key ? new Place(owner.place.path, List.of(), 0) : owner.place);
      return;
    }
    Place place = owner.place.then(part.step());
    if (!(part.step() instanceof Step.Key entry)) {
      add(
          owner.blocks,
          part.step() instanceof Step.Name name ? Escapes.visible(name.word()) + ": " : "",
          part.value(),
          place);
    } else if (Format1Shape.of(StandIns.inFormat1(entry.key())).kind().isLeaf()) {
      add(owner.blocks, leaf(StandIns.inFormat1(entry.key()), place) + ": ", part.value(), place);
    } else {
      List<Block> sides = new ArrayList<>(2);
      append(owner.blocks, new Block("entry {", sides, "}"));
      stack.push(
          new Open(
              null,
              place,
              List.of(new Part(new Step.Item(null), entry.key()), new Part(null, part.value()))
                  .iterator(),
              sides,
              false));
    }
  }

  private void add(List<Block> into, String label, @Nullable Object given, Place place) {
    if (isMasked(given, place)) {
      append(into, new Block(label + "<masked>"));
      return;
    }
    Object value = StandIns.inFormat1(given);
    grow(
        value instanceof String text
            ? text.length()
            : value instanceof byte[] bytes ? 2L * bytes.length : 0);
    if (value instanceof String text && text.indexOf('\n') >= 0) {
      append(into, new Block(label + "\"\"\"", Literals.lines(text), "\"\"\""));
    } else if (value instanceof byte[] bytes && place.masks.isEmpty()) {
      append(into, new Block(label + "bytes [", Literals.hex(bytes), "]"));
    } else if (given == null || value == null || Format1Shape.of(value).kind().isLeaf()) {
      append(into, new Block(label + leaf(value, place)));
    } else if (enclosing.containsKey(given)) {
      append(into, new Block(label + "<cycle, " + (stack.size() - enclosing.get(given)) + " up>"));
    } else {
      String open = literals.open(value);
      List<Block> blocks = new ArrayList<>(4);
      append(into, new Block(label + open, blocks, Notation.close(open)));
      enclosing.put(given, stack.size());
      stack.push(
          new Open(
              given,
              place,
              Format1Shape.of(value).partsOf(value),
              blocks,
              value instanceof Map || !Items.isOrdered(value)));
    }
  }

  private boolean isMasked(@Nullable Object value, Place place) {
    boolean masked = false;
    for (Mask mask : place.masks) {
      if (mask.steps().size() == place.steps) {
        masked = true;
        reached.add(mask);
        Walk.testAt(place.path, mask.expected(), value, report);
      }
    }
    return masked;
  }

  private String leaf(@Nullable Object value, Place place) {
    try {
      return literals.leaf(value);
    } catch (CheckException e) {
      throw Undecided.under(place.path, e);
    }
  }

  private void append(List<Block> into, Block block) {
    grow(2L * stack.size() + 4 + Math.min(block.head.length(), 20));
    into.add(block);
  }

  /** Counts about what the text will take, to stop early; the file has the last word. */
  private void grow(long characters) {
    size += characters;
    if (size > Sizes.MOST_BYTES) {
      throw Sizes.tooLarge("the snapshot");
    }
  }
}
