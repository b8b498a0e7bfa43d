package dev.akin.libraries;

import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;

import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Which collections that are neither lists nor sets have an order. */
class OrderOfCollectionsTest {
  private static <Q extends Queue<Integer>> Q filled(Q queue, Integer... items) {
    Collections.addAll(queue, items);
    return queue;
  }

  private static <M extends Map<DayOfWeek, Integer>> M week(M map, int first, int second) {
    map.put(DayOfWeek.MONDAY, first);
    map.put(DayOfWeek.FRIDAY, second);
    return map;
  }

  @Test
  void aQueueHasOneWhateverItsSpliteratorSays() {
    assertDiffer(
        () -> filled(com.google.common.collect.EvictingQueue.create(2), 1, 2),
        () -> filled(com.google.common.collect.EvictingQueue.create(2), 2, 1));
    assertEqual(
        () -> filled(com.google.common.collect.EvictingQueue.create(2), 0, 1, 2),
        () -> filled(new ArrayDeque<>(), 1, 2));
  }

  @Test
  void aPriorityQueueHasNoneHoweverItIsWrapped() {
    for (Supplier<Queue<Integer>> empty :
        List.<Supplier<Queue<Integer>>>of(
            PriorityQueue::new,
            PriorityBlockingQueue::new,
            com.google.common.collect.MinMaxPriorityQueue::create,
            () -> com.google.common.collect.Queues.synchronizedQueue(new PriorityQueue<>()),
            () -> Collections.checkedQueue(new PriorityQueue<>(), Integer.class))) {
      assertEqual(() -> filled(empty.get(), 1, 2, 3, 4), () -> filled(empty.get(), 1, 4, 3, 2));
    }
  }

  @Test
  void aViewOfAMapHasOneIfItsMapHas() {
    assertDiffer(
        () -> week(new EnumMap<>(DayOfWeek.class), 1, 2).values(),
        () -> week(new EnumMap<>(DayOfWeek.class), 2, 1).values());
    assertEqual(
        () -> week(new HashMap<>(), 1, 2).values(), () -> week(new HashMap<>(), 2, 1).values());
  }
}
