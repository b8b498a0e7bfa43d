package dev.akin.internal.result;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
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
   * empty text.
   */
  static String along(MemberPath path) {
    List<Step> steps = path.steps();
    List<Integer> items =
        IntStream.range(0, steps.size() - 1)
            .filter(i -> itemOf(steps.get(i)) != null)
            .boxed()
            .toList();
    String labels =
        items.isEmpty()
            ? ""
            : Stream.of(items.get(0), items.get(items.size() - 1))
                .distinct()
                .map(i -> of(requireNonNull(itemOf(steps.get(i))), steps.get(i + 1)))
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(", and in it that with "));
    return labels.isEmpty() ? "" : "the one with " + labels;
  }

  private static @Nullable Object itemOf(Step step) {
    if (step instanceof Step.Index index) {
      return index.index() < FEW ? null : index.item();
    }
    return step instanceof Step.Item item ? item.item() : null;
  }

  private static String of(Object item, Step differing) {
    Map<String, String> members = new LinkedHashMap<>();
    try {
      Iterator<Part> parts =
          Part.allOf(StandIns.ifUnloaded(item) == null ? StandIns.of(item) : null);
      for (int read = 0; read < MOST_MEMBERS_READ && parts.hasNext(); read++) {
        Part part = parts.next();
        String name = part.step() == null ? null : part.step().word();
        if (name != null
            && !name.equals(differing.word())
            && part.value() != null
            && Shape.of(part.value()).kind().isLeaf()) {
          members.put(name, Escapes.cut(name, 40) + ": " + ValuePrinter.of(part.value(), 40));
        }
      }
    } catch (RuntimeException e) {
      return ""; // a label only helps, and must not hide the failure
    }
    return IDENTIFYING.stream()
        .map(members::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> members.values().stream().limit(2).collect(Collectors.joining(", ")));
  }
}
