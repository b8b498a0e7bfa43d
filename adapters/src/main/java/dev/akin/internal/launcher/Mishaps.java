package dev.akin.internal.launcher;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Passes on what JUnit tells no extension, such as a container of dynamic tests that fails. It
 * names no type of the launcher, which may be absent.
 */
public final class Mishaps {
  private static final Map<String, Runnable> WATCHERS = new ConcurrentHashMap<>();

  private Mishaps() {}

  /** Has code run whenever something below a unique id does not pass. */
  public static void watch(String id, Runnable watcher) {
    WATCHERS.put(id, watcher);
  }

  public static void stopWatching(String id) {
    WATCHERS.remove(id);
  }

  static void happened(String id) {
    WATCHERS.forEach(
        (above, watcher) -> {
          if (id.startsWith(above)) {
            watcher.run();
          }
        });
  }
}
