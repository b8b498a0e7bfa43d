package dev.akin.internal.equality;

import dev.akin.internal.guard.Shortcuts;
import java.util.Arrays;

/** Compares stretches of two arrays of one primitive type, without boxing their items. */
final class Primitives {
  private Primitives() {}

  static boolean areComparedBy(Frame frame) {
    Class<?> type = frame.expected.getClass();
    return Shortcuts.areOn()
        && type.isArray()
        && !(frame.expected instanceof Object[])
        && type == frame.actual.getClass()
        && !frame.options.hasRules();
  }

  /**
   * Settles as many of some positions as need no visit, and returns how many: those that are equal
   * or, where the report only counts from here on, all.
   */
  static int settle(Frame frame, int expected, int actual, int count, Walk walk) {
    int at = equalRun(frame, expected, actual, count);
    if (walk.report().isFull() && walk.hasFailed()) {
      int differing = 0;
      for (; at < count; at += equalRun(frame, expected + at, actual + at, count - at)) {
        differing++;
        at++;
      }
      walk.report().countMore(differing);
    }
    return at;
  }

  private static int equalRun(Frame frame, int e, int a, int count) {
    Object other = frame.actual;
    int at;
    if (frame.expected instanceof byte[] bytes) {
      at = Arrays.mismatch(bytes, e, e + count, (byte[]) other, a, a + count);
    } else if (frame.expected instanceof int[] ints) {
      at = Arrays.mismatch(ints, e, e + count, (int[]) other, a, a + count);
    } else if (frame.expected instanceof long[] longs) {
      at = Arrays.mismatch(longs, e, e + count, (long[]) other, a, a + count);
    } else if (frame.expected instanceof double[] doubles) {
      at = Arrays.mismatch(doubles, e, e + count, (double[]) other, a, a + count);
    } else if (frame.expected instanceof float[] floats) {
      at = Arrays.mismatch(floats, e, e + count, (float[]) other, a, a + count);
    } else if (frame.expected instanceof char[] chars) {
      at = Arrays.mismatch(chars, e, e + count, (char[]) other, a, a + count);
    } else if (frame.expected instanceof short[] shorts) {
      at = Arrays.mismatch(shorts, e, e + count, (short[]) other, a, a + count);
    } else {
      at =
          Arrays.mismatch(
              (boolean[]) frame.expected, e, e + count, (boolean[]) other, a, a + count);
    }
    return at < 0 ? count : at;
  }
}
