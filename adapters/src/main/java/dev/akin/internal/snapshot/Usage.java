package dev.akin.internal.snapshot;

import dev.akin.internal.snapshotfile.Key;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The snapshots of a class that any context uses while a runner goes through that class. */
public final class Usage {
  private static final Set<Usage> WATCHING = ConcurrentHashMap.newKeySet();

  private final Class<?> testClass;

  /** The keys of entries, and the paths of own files. */
  private final Set<Object> used = ConcurrentHashMap.newKeySet();

  private Usage(Class<?> testClass) {
    this.testClass = testClass;
  }

  /** Starts to watch, until {@link #stop}. */
  public static Usage watch(Class<?> testClass) {
    Usage usage = new Usage(testClass);
    WATCHING.add(usage);
    return usage;
  }

  public void stop() {
    WATCHING.remove(this);
  }

  static void note(Class<?> testClass, Object snapshot) {
    WATCHING.stream()
        .filter(usage -> usage.testClass == testClass)
        .forEach(usage -> usage.used.add(snapshot));
  }

  boolean includes(Object snapshot) {
    return used.contains(snapshot);
  }

  /** The names of the tests that have used an entry. */
  Set<String> tests() {
    return used.stream()
        .filter(Key.class::isInstance)
        .map(key -> ((Key) key).test())
        .collect(Collectors.toSet());
  }
}
