package dev.akin.internal.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.options.Options;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PairSetTest {
  @Test
  void theNewestPairsCanBeTakenBackAtAnySize() {
    for (int count : new int[] {3, 6, 7, 100, 5000}) {
      List<Object> items = Stream.generate(Object::new).limit(count).toList();
      Object other = new Object();
      PairSet set = new PairSet();
      items.forEach(item -> assertTrue(set.add(item, other, Options.STRICT)));
      items.forEach(
          item ->
              assertFalse(
                  set.add(item, other, Options.STRICT)
                      || set.contains(other, item, Options.STRICT)
                      || set.contains(item, item, Options.STRICT)
                      || set.contains(item, other, Options.LOOSE)));
      set.truncate(count / 2);
      assertEquals(count / 2, set.size());
      for (int i = 0; i < count; i++) {
        assertEquals(i >= count / 2, set.add(items.get(i), other, Options.STRICT));
      }
    }
  }
}
