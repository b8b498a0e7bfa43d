package dev.akin.laws;

import static dev.akin.Matchers.distinctItems;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.itemsInAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.core.Template;
import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The laws of equality in docs/equality.md, on seeded values, with the shortcuts and without. */
class LawsTest {
  private static final int SEEDS = 300;

  private static final List<UnaryOperator<Template<Object>>> RELAXATIONS =
      List.of(
          Template::ignoringOrder,
          Template::ignoringExtraItems,
          Template::ignoringExtraMembers,
          Template::ignoringClasses,
          Template::ignoringNulls,
          template -> template.withTolerance(0.5),
          template -> template.withTolerance(Duration.ofSeconds(1)),
          LawsTest::withAnyIds,
          template -> template.ignoring("**.content"),
          template -> template.ignoring("**.text"),
          template -> template.ignoringOrder("**.left"),
          template -> template.ignoring("**[*].name"));

  private interface Law {
    void holds(Sample expected, Sample actual, boolean equal);
  }

  private static Template<Object> withAnyIds(Template<Object> template) {
    try {
      return template.withIds(Integer.class);
    } catch (IllegalArgumentException hasNone) {
      return template;
    }
  }

  /** Tries a law on an equal pair and an unequal one for each seed. */
  private static void forAll(Law law) {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (int changed :
          new int[] {
            Sample.UNCHANGED, new Random(seed).nextInt(new Sample(seed, 0, Sample.UNCHANGED).parts)
          }) {
        int given = seed;
        Runnable trial =
            () ->
                law.holds(
                    new Sample(given, 1, Sample.UNCHANGED),
                    new Sample(given, 2, changed),
                    changed == Sample.UNCHANGED);
        try {
          trial.run();
          Shortcuts.without(trial);
        } catch (AssertionError | CheckException e) {
          throw new AssertionError("seed " + seed + ", part " + changed + ": " + e.getMessage(), e);
        }
      }
    }
  }

  private static void assertVerdict(boolean verdict, Matcher<?> matcher, Object value) {
    assertEquals(verdict, matcher.matches(value), () -> matcher + " gives " + matcher.check(value));
  }

  @Test
  void aChangedPartFailsAndNegationIsTheComplement() {
    forAll(
        (expected, actual, equal) -> {
          assertEquals(!equal, not(expected.value).check(actual.value).passed());
          assertVerdict(equal, equalTo(expected.value), actual.value);
        });
  }

  @Test
  void neitherTheSidesNorTheWayOfAskingMatters() {
    forAll(
        (expected, actual, equal) -> {
          Result result = equalTo(expected.value).check(actual.value);
          assertEquals(equal, result.passed(), result::message);
          assertVerdict(equal, equalTo(actual.value), expected.value);
          assertVerdict(equal, equalTo(expected.value), actual.value);
        });
  }

  @Test
  void usingEitherValueFirstChangesNothing() {
    forAll(
        (expected, actual, equal) -> {
          assertVerdict(equal, equalTo(expected.used().value), actual.value);
          assertVerdict(equal, equalTo(expected.value), actual.used().value);
        });
  }

  @Test
  void valuesThatAreEqualAloneAreEqualAsItemsAndAsKeys() {
    forAll(
        (expected, actual, equal) ->
            assertVerdict(
                equal,
                itemsInAnyOrder(expected.value, List.of(1), 2),
                List.of(2, List.of(1), actual.value)));
    forAll(
        (expected, actual, equal) ->
            assertVerdict(equal, equalTo(asKey(expected.value)), asKey(actual.value)));
    forAll(
        (expected, actual, equal) ->
            assertVerdict(!equal, distinctItems(), List.of(expected.value, 1, actual.value)));
  }

  private static Map<Object, Object> asKey(Object value) {
    IdentityHashMap<Object, Object> map = new IdentityHashMap<>();
    map.put(List.of(), 1);
    map.put(value, 2);
    return map;
  }

  @Test
  void anOptionThatRelaxesKeepsAPass() {
    forAll(
        (expected, actual, equal) -> {
          Template<Object> template = like(expected.value);
          Random choice = new Random(expected.parts);
          for (int count = 0; equal && count < 3; count++) {
            template = RELAXATIONS.get(choice.nextInt(RELAXATIONS.size())).apply(template);
            assertVerdict(true, template, actual.value);
          }
        });
  }

  @Test
  void aCheckChangesNothingThatItsOwnerCouldSee() {
    forAll(
        (expected, actual, equal) -> {
          List<Object> before = List.of(expected.visibleState(), actual.visibleState());
          assertEquals(equal, equalTo(expected.value).check(actual.value).message().isEmpty());
          assertFalse(
              itemsInAnyOrder(expected.value, 1, 2)
                  .check(List.of(actual.value, 3))
                  .message()
                  .isEmpty());
          assertNotNull(textOf(actual.value));
          assertEquals(before, List.of(expected.visibleState(), actual.visibleState()));
        });
  }

  @Test
  void unequalValuesNeverShareASnapshotsText() {
    forAll(
        (expected, actual, equal) -> {
          String text = textOf(expected.value);
          assertTrue(equal || text.isEmpty() || !text.equals(textOf(actual.value)), text);
        });
  }

  /** Empty for a value that is refused. */
  private static String textOf(Object value) {
    try {
      return SnapshotWriter.PLAIN.write(value, SnapshotWriter.NEWEST_FORMAT).text();
    } catch (CheckException refused) {
      return "";
    }
  }
}
