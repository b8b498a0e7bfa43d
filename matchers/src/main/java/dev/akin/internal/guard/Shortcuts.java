package dev.akin.internal.guard;

/** Lets Akin's tests switch every shortcut and index off, to show that they only save time. */
public final class Shortcuts {
  private static boolean off;

  private Shortcuts() {}

  public static boolean areOn() {
    return !off;
  }

  /** Runs code with none of them. It is for a test that has the JVM to itself. */
  public static void without(Runnable code) {
    off = true;
    try {
      code.run();
    } finally {
      off = false;
    }
  }
}
