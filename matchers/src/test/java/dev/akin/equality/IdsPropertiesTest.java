package dev.akin.equality;

import static dev.akin.Matchers.like;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.core.Printer;
import dev.akin.core.Template;
import dev.akin.internal.guard.Shortcuts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** Look-alikes in nested containers, where only the ids decide, against the plain reference. */
class IdsPropertiesTest {
  private static Object value(Random random, int depth, IntUnaryOperator ids, Random shuffle) {
    int kind = depth == 0 ? 0 : depth == 3 ? 2 : random.nextInt(4);
    if (kind == 0) {
      return ids.applyAsInt(random.nextInt(3));
    } else if (kind == 1) {
      OptionsReference.Node node = new OptionsReference.Node();
      node.id = value(random, 0, ids, shuffle);
      node.next = value(random, depth - 1, ids, shuffle);
      return node;
    }
    List<Object> items = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      items.add(value(random, depth - 1, ids, shuffle));
    }
    if (shuffle != null && shuffle.nextInt(6) == 0) {
      items.add(shuffle.nextInt(items.size()), shuffle.nextInt(4));
    }
    if (shuffle != null && shuffle.nextInt(3) == 0) {
      Collections.shuffle(items, shuffle);
    }
    return items;
  }

  @Test
  void aTemplateFindsARenamingWhereverThereIsOne() {
    int passes = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random noise = new Random(seed * 7919L);
      long form = noise.nextLong();
      int shift = noise.nextInt(4);
      Object sample = value(new Random(form), 3, id -> id, null);
      Object actual =
          value(
              new Random(form),
              3,
              id -> (id + shift + (noise.nextInt(12) == 0 ? 1 : 0)) % 4,
              noise);
      OptionsReference reference = new OptionsReference();
      reference.relaxed.addAll(
          List.of(
                  List.of("ids", "order"),
                  List.of("ids", "extraItems"),
                  List.of("ids", "order", "extraItems"))
              .get(seed % 3));
      Template<Object> ordered = seed % 3 == 1 ? like(sample) : like(sample).ignoringOrder();
      Template<Object> template =
          (seed % 3 == 0 ? ordered : ordered.ignoringExtraItems()).withIds(Integer.class);
      boolean verdict = reference.holds(sample, actual);
      String label = "seed " + seed + ": " + template + " on " + Printer.print(actual);
      assertEquals(verdict, template.matches(actual), label);
      assertEquals(verdict, template.check(actual).message().isEmpty(), label);
      Shortcuts.without(() -> assertEquals(verdict, template.matches(actual), label));
      passes += verdict ? 1 : 0;
    }
    assertEquals(1500, passes, 1000, "both verdicts are common");
  }
}
