package dev.akin.internal.result;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which item a path goes through, since a position alone sends the reader counting. */
final class ItemLabel {
  private static final int MOST_MEMBERS_READ = 40;

  /** One of the first few items is found at a glance. */
  private static final int FEW = 3;

  /** Names that tell an item from its neighbours, the likeliest first. */
  private static final List<String> IDENTIFYING =
      List.of("id", "uuid", "key", "code", "sku", "number", "name", "title", "email");

  private ItemLabel() {}

  /**
   * "the one with id: 137", for the outermost and the innermost item that is hard to find; else
   * empty text. In a DOM tree, the names of the nodes.
   */
  static String along(MemberPath path) {
    List<Step> steps = path.steps();
    String nodes =
        steps.stream()
            .map(ItemLabel::nodeNameAt)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("/"));
    List<Integer> items =
        IntStream.range(0, steps.size() - 1)
            .filter(i -> itemOf(steps.get(i)) != null)
            .boxed()
            .toList();
    String labels =
        items.isEmpty() || !nodes.isEmpty()
            ? ""
            : Stream.of(items.get(0), items.get(items.size() - 1))
                .distinct()
                .map(i -> of(steps.get(i), steps.subList(i + 1, steps.size())))
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(", and in it that with "));
    return !nodes.isEmpty()
        ? "the node " + nodes
        : labels.isEmpty() ? "" : "the one with " + labels;
  }

  private static @Nullable String nodeNameAt(Step step) {
    return step instanceof Step.Index index
            && index.item() != null
            && Shape.of(index.item()).family().getName().equals("org.w3c.dom.Node")
        ? String.valueOf(Shape.of(index.item()).members()[0].read(index.item()))
        : null;
  }

  private static @Nullable Object itemOf(Step step) {
    if (step instanceof Step.Index index) {
      return index.index() < FEW ? null : index.item();
    }
    return step instanceof Step.Item item ? item.item() : null;
  }

  private static String of(Step toItem, List<Step> toDifference) {
    Map<String, String> members = new LinkedHashMap<>();
    Map<String, String> beside = new HashMap<>();
    try {
      addLeaves(itemOf(toItem), "", members);
      addLeaves(toItem instanceof Step.Index index ? index.neighbour() : null, "", beside);
    } catch (RuntimeException e) {
      return ""; // a label only helps, and must not hide the failure
    }
    // What the neighbour has too, or what differs, tells nothing.
    members.entrySet().removeAll(beside.entrySet());
    members.remove(toDifference.get(0).word());
    members.remove(
        toDifference.get(0).word()
            + "."
            + toDifference.get(Math.min(1, toDifference.size() - 1)).word());
    boolean hasOwn = members.keySet().stream().anyMatch(name -> !name.contains("."));
    members.keySet().removeIf(name -> hasOwn && name.contains("."));
    List<String> names =
        IDENTIFYING.stream()
            .flatMap(
                word ->
                    members.keySet().stream()
                        .filter(name -> name.equals(word) || name.endsWith("." + word)))
            .limit(1)
            .toList();
    return (names.isEmpty() ? members.keySet().stream().limit(2) : names.stream())
        .map(name -> Escapes.cut(name, 40) + ": " + members.get(name))
        .collect(Collectors.joining(", "));
  }

  /** The leaves in a value, and those one level further down, in words. */
  private static void addLeaves(@Nullable Object value, String prefix, Map<String, String> into) {
    Iterator<Part> parts =
        Part.allOf(value != null && StandIns.ifUnloaded(value) == null ? StandIns.of(value) : null);
    for (int read = 0; read < MOST_MEMBERS_READ && parts.hasNext(); read++) {
      Part part = parts.next();
      String name = part.step() == null ? null : part.step().word();
      if (name != null && part.value() != null && Shape.of(part.value()).kind().isLeaf()) {
        into.put(prefix + name, ValuePrinter.of(part.value(), 40));
      } else if (name != null && prefix.isEmpty() && !Shape.of(part.value()).kind().hasItems()) {
        addLeaves(part.value(), name + ".", into);
      }
    }
  }
}
