package dev.akin.equality;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.propertyAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import dev.akin.core.Mismatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphPropertiesTest {
  @Property(seed = "1", tries = 500)
  void aGraphEqualsItsDeepCopy(@ForAll long seed) {
    assertEquals("", equalTo(new Graphs(seed, -1).root).check(new Graphs(seed, -1).root).message());
    assertTrue(looselyEqualTo(new Graphs(seed, -1).root).matches(new Graphs(seed, -1).root));
  }

  @Property(seed = "2", tries = 1000)
  void oneChangeIsFoundAtItsPath(@ForAll long seed, @ForAll int pick) {
    Graphs original = new Graphs(seed, -1);
    Object changed = new Graphs(seed, Math.floorMod(pick, original.leaves)).root;
    assertFalse(equalTo(original.root).matches(changed));
    assertFalse(equalTo(changed).matches(original.root));
    assertFalse(looselyEqualTo(original.root).matches(changed));
    List<Mismatch> mismatches = equalTo(original.root).check(changed).mismatches();
    assertFalse(mismatches.isEmpty());
    if (mismatches.stream().noneMatch(mismatch -> mismatch.path().contains("{...}"))) {
      assertEquals(1, mismatches.size(), mismatches::toString);
      assertEquals("\"changed\"", mismatches.get(0).actual());
      assertTrue(propertyAt(mismatches.get(0).path(), "changed").matches(changed));
    }
  }

  @Property(seed = "3", tries = 500)
  void theVerdictIsTheSameFromBothSidesAndBothMethods(
      @ForAll long seed, @ForAll byte one, @ForAll byte other) {
    Object a = new Graphs(seed, one).root;
    Object b = new Graphs(seed + (other & 1), other).root;
    for (Function<Object, Matcher<Object>> factory :
        List.<Function<Object, Matcher<Object>>>of(Matchers::equalTo, Matchers::looselyEqualTo)) {
      boolean verdict = factory.apply(a).matches(b);
      assertEquals(verdict, factory.apply(b).matches(a));
      assertEquals(verdict, factory.apply(a).check(b).passed());
    }
  }

  @Property(seed = "4", tries = 300)
  void anIndexLosesNoPairThatATrialWouldFind(@ForAll long seed) {
    Random random = new Random(seed);
    List<Long> seeds =
        random
            .longs(6, seed / 2, seed / 2 + 4)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    List<Object> expected =
        seeds.stream()
            .map(s -> new Graphs(s, -1).root)
            .map(
                root ->
                    switch (random.nextInt(4)) {
                      case 0 -> new Graphs.Pair(((Graphs.Pair) root).first(), anything());
                      case 1 -> objectWith("first", ((Graphs.Pair) root).first());
                      case 2 -> looselyEqualTo(root);
                      default -> root;
                    })
            .toList();
    Collections.shuffle(seeds, random);
    assertEquals(
        "",
        inAnyOrder(expected)
            .check(seeds.stream().map(s -> new Graphs(s, -1).root).toList())
            .message());
  }
}
