package dev.akin.equality;

import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.itemsInAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.positiveNumber;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Template;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Small trees of plain values take a shortcut, which must never say yes where the walk would not.
 */
class PlainTreesTest {
  record Row(Object id, BigDecimal sum, List<Object> parts) {}

  private static Row row(Object id, String sum, Object... parts) {
    return new Row(id, new BigDecimal(sum), Arrays.asList(parts));
  }

  private static Map<String, Object> hashed(String key, Object value) {
    Map<String, Object> map = new HashMap<>();
    map.put(key, value);
    return map;
  }

  @Test
  void aDifferenceAnywhereIsFound() {
    Map<String, Object> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("A", 1);
    List<List<Object>> pairs =
        List.of(
            List.of(row(1, "1.0"), row(1, "1.00")),
            List.of(row(1f, "1"), row((short) 1, "1")),
            List.of(row(1, "1", "a"), row(1, "1", "a", "b")),
            List.of(row(1, "1", List.of()), row(1, "1", Map.of())),
            List.of(hashed("a", null), hashed("b", null)),
            List.of(hashed("a", 1), new HashMap<>(Map.of("a", 1, "b", 2))),
            List.of(Map.of("a", 1), anyCase),
            List.of(Map.of(1, 1), Map.of(2, 1)));
    for (List<Object> pair : pairs) {
      assertFalse(equalTo(pair.get(0)).matches(pair.get(1)), pair::toString);
      assertFalse(equalTo(pair.get(1)).matches(pair.get(0)), pair::toString);
    }
  }

  @Test
  void rulesHoldOnceAClassIsMetOften() {
    Template<Row> template = like(row(-1, "1", 2)).withType(Integer.class, positiveNumber());
    for (int i = 0; i < 6000; i++) {
      assertTrue(template.matches(row(1, "1", 3)));
      assertFalse(template.matches(row(-1, "1", 2)));
      assertFalse(template.with("sum", negativeNumber()).matches(row(1, "1", 2)));
    }
  }

  @Test
  void eachOfAFewLeavesNeedsAnItemOfItsOwn() {
    assertTrue(arrayWith("a", "a").matches(List.of("b", "a", "a")));
    assertFalse(arrayWith("a", "a").matches(List.of("a", "b")));
    assertFalse(itemsInAnyOrder("a").matches(List.of("a", "a")));
    assertFalse(arrayWith("a", "a").matches(List.of("b", "c", "a")));
    assertFalse(arrayWith("a", "b", "b").matches(List.of("b", "c", "a")));
  }

  @Test
  void aTreeThatIsTooDeepOrCyclicIsLeftToTheWalk() {
    List<Object> one = new ArrayList<>();
    List<Object> other = new ArrayList<>();
    one.add(one);
    other.add(other);
    assertTrue(equalTo(one).matches(other));
    Supplier<Object> deep =
        () -> Stream.<Object>iterate(1, List::of).skip(100_000).findFirst().orElseThrow();
    assertTrue(equalTo(deep.get()).matches(deep.get()));
  }
}
