package dev.akin.equality;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.contract.Samples.list;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.core.Printer;
import dev.akin.core.Template;
import dev.akin.equality.OptionsReference.Node;
import dev.akin.equality.OptionsReference.Rule;
import dev.akin.equality.OptionsReference.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Any options combine, in any container and in any order of calls. */
class OptionsPropertiesTest {
  /** Makes a value from a seed; with noise, one that departs from it here and there. */
  private static final class Maker {
    final Random form;
    final Random noise;
    final boolean cycles;
    final List<Object> made = new ArrayList<>();

    Maker(long seed, Random noise, boolean cycles) {
      this.form = new Random(seed);
      this.noise = noise;
      this.cycles = cycles;
    }

    boolean departs() {
      return noise != null && noise.nextInt(14) == 0;
    }

    Object leaf() {
      int kind = form.nextInt(4);
      int number = form.nextInt(3) + (departs() ? 1 : 0);
      return Arrays.<Object>asList(null, number, (double) number, (long) number)
          .get(departs() ? noise.nextInt(4) : kind);
    }

    Object value(int depth) {
      int kind = depth == 0 ? 0 : form.nextInt(9);
      return switch (kind) {
        case 0 -> leaf();
        case 1, 2, 3 -> items(depth, kind == 3);
        case 4 -> Optional.of(node(depth));
        case 5 -> {
          Map<String, Object> map = new HashMap<>();
          map.put(departs() ? "other" : "id", leaf());
          map.put("next", value(depth - 1));
          if (departs()) {
            map.put("more", 1);
          }
          yield map;
        }
        case 6 -> made.isEmpty() ? leaf() : made.get(form.nextInt(made.size()));
        default -> node(depth);
      };
    }

    Node node(int depth) {
      Node node = departs() ? new View() : new Node();
      if (cycles) {
        made.add(node);
      }
      node.id = leaf();
      node.next = value(depth - 1);
      if (!cycles) {
        made.add(node);
      }
      return node;
    }

    Object items(int depth, boolean set) {
      List<Object> items = list(form.nextInt(4), i -> value(depth - 1));
      if (departs()) {
        items.add(noise.nextInt(items.size() + 1), 9);
      }
      if (noise != null && noise.nextInt(7) == 0) {
        Collections.reverse(items);
      }
      Set<Object> byIdentity = Collections.newSetFromMap(new IdentityHashMap<>());
      items.stream()
          .map(item -> item instanceof Number ? Arrays.asList(item) : item)
          .forEach(byIdentity::add);
      return set ? byIdentity : items;
    }
  }

  private static Template<Object> plus(
      Template<Object> template, int option, OptionsReference reference) {
    Map<String, Supplier<Template<Object>>> calls = new LinkedHashMap<>();
    calls.put("order", template::ignoringOrder);
    calls.put("extraItems", template::ignoringExtraItems);
    calls.put("extraMembers", template::ignoringExtraMembers);
    calls.put("classes", template::ignoringClasses);
    calls.put("nulls", template::ignoringNulls);
    calls.put("close", () -> template.withEach(Double.class, sample -> numberCloseTo(sample, 1)));
    calls.put("tolerance", () -> template.withTolerance(1));
    calls.put("ids", () -> template.withIds(Integer.class));
    calls.put("ignore .*/id", () -> template.ignoring("**.id"));
    calls.put("number .*/id", () -> template.with("**.id", a(Number.class)));
    calls.put("order .*/next", () -> template.ignoringOrder("**.next"));
    calls.put("extraItems .*/next", () -> template.ignoringExtraItems("**.next"));
    calls.put("ignore /id", () -> template.ignoring("id"));
    calls.put("ignore /next.*/id", () -> template.ignoring("next.**.id"));
    calls.put("order /next", () -> template.ignoringOrder("next"));
    String name = List.copyOf(calls.keySet()).get(option);
    try {
      Template<Object> more = calls.get(name).get();
      String[] words = name.split(" ", -1);
      if (words.length == 1) {
        reference.relaxed.add(name);
        reference.doubles = name.matches("close|tolerance") ? name : reference.doubles;
      } else {
        reference.rules.add(new Rule(words[0], Pattern.compile(words[1])));
      }
      return more;
    } catch (IllegalArgumentException noSuchContainer) {
      return template;
    }
  }

  @Test
  void templatesAgreeWithAPlainReference() {
    assertAgreement(0, 1500);
  }

  @Test
  @Tag("slow")
  void andSoTheyDoInRarerCases() {
    assertAgreement(1500, 20_000);
  }

  private static void assertAgreement(int firstSeed, int endSeed) {
    int passes = 0;
    for (int seed = firstSeed; seed < endSeed; seed++) {
      Random random = new Random(seed * 7919L);
      boolean cycles = random.nextBoolean();
      long form = random.nextLong();
      Object sample = new Maker(form, null, cycles).node(4);
      Object actual = new Maker(form, random, cycles).node(4);
      OptionsReference reference = new OptionsReference();
      Template<Object> template = like(sample);
      // On a cycle a fixed path has a rule of its own, which the table tests hold.
      for (int count = random.nextInt(7); count > 0; count--) {
        template = plus(template, random.nextInt(cycles ? 12 : 15), reference);
      }
      boolean verdict = reference.holds(sample, actual);
      String label =
          "seed "
              + seed
              + " "
              + reference.relaxed
              + reference.rules
              + " "
              + Printer.print(sample)
              + " on "
              + Printer.print(actual);
      assertEquals(verdict, template.matches(actual), label);
      assertEquals(verdict, template.check(actual).passed(), label);
      assertEquals(verdict, !not(template).check(actual).passed(), label);
      passes += verdict ? 1 : 0;
    }
    assertEquals(0.5, (double) passes / (endSeed - firstSeed), 0.25, "both verdicts are common");
  }
}
