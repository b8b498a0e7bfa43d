package dev.akin.junit;

import dev.akin.core.CheckException;
import dev.akin.internal.snapshotname.TestRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.InvocationInterceptor;

/** The dynamic tests of one factory, which share its context but not its numbers. */
final class DynamicTests {
  private final TestRun factory;
  private final Thread factoryThread = Thread.currentThread();

  /** By position, as {@code [2, 1]} for the first test of the second container. */
  private final NavigableMap<int[], TestRun> seen = new TreeMap<>(Arrays::compare);

  private final AtomicInteger takenByEnded = new AtomicInteger();
  private final Set<TestRun> running = ConcurrentHashMap.newKeySet();

  @SuppressWarnings("ThreadLocalUsage") // it says which test of this one factory
  private final InheritableThreadLocal<@Nullable TestRun> onThread = new InheritableThreadLocal<>();

  DynamicTests(TestRun factory) {
    this.factory = factory;
    factory.countAfter(takenByEnded::get);
  }

  /** Runs one test, given whether all of them run, one after another. */
  void run(int[] position, boolean inTurn, InvocationInterceptor.Invocation<Void> test)
      throws Throwable {
    TestRun run = factory.dynamic(TestNames.textOf(position));
    run.countAfter(() -> factory.taken() + (inTurn ? takenByEnded.get() : likelyBefore(position)));
    synchronized (this) {
      seen.put(position, run);
    }
    TestRun outer = onThread.get(); // a pool's thread that waits may take up another test meanwhile
    running.add(run);
    onThread.set(run);
    try {
      test.proceed();
    } finally {
      onThread.set(outer);
      running.remove(run);
      takenByEnded.addAndGet(run.taken());
    }
  }

  /** The test that this thread works for. */
  TestRun current() {
    TestRun own = onThread.get();
    List<TestRun> all = List.copyOf(running);
    if (own != null && all.contains(own)) {
      return own;
    } else if (all.isEmpty() || Thread.currentThread().equals(factoryThread)) {
      return factory;
    } else if (all.size() > 1) {
      throw new CheckException(
          "several dynamic tests are running, and this thread belongs to none of them; take the snapshot on the test's own thread");
    }
    return all.get(0);
  }

  /** What the tests before a position have taken, where one that has not ended counts for one. */
  private synchronized int likelyBefore(int[] position) {
    int taken = 0;
    List<Set<Integer>> started = new ArrayList<>();
    for (int index : position) {
      taken += index - 1;
      started.add(new HashSet<>());
    }
    for (Map.Entry<int[], TestRun> earlier : seen.headMap(position).entrySet()) {
      int level = Arrays.mismatch(earlier.getKey(), position);
      TestRun run = earlier.getValue();
      taken += running.contains(run) ? Math.max(1, run.taken()) : run.taken();
      taken -= started.get(level).add(earlier.getKey()[level]) ? 1 : 0;
    }
    return taken;
  }
}
