package dev.akin.internal.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Compares any two Numbers by value. A float or double counts as the shortest decimal that reads
 * back as it. Doubles settle the clear cases, and BigDecimal the close ones.
 */
public final class Numbers {
  /** Up to here, a double holds each whole number, and its shortest decimal is that number. */
  private static final double EXACT = 1e15;

  private static final double MILLION = 1e6;
  private static final double DOUBLE_ERROR = 1e-14;

  private Numbers() {}

  public static boolean isNaN(Number number) {
    return !isExact(number) && Double.isNaN(number.doubleValue());
  }

  public static boolean isFinite(Number number) {
    return isExact(number) || Double.isFinite(number.doubleValue());
  }

  /** Equality by value, under which NaN is the same as NaN. */
  public static boolean same(Number a, Number b) {
    return (isNaN(a) || isNaN(b)) ? isNaN(a) == isNaN(b) : compare(a, b) == 0;
  }

  /** A hash that agrees with {@link #same}. */
  public static long hash(Number number) {
    boolean direct = number instanceof Double || isLong(number) || !isFinite(number);
    return Double.doubleToLongBits(
        (direct ? number.doubleValue() : decimal(number).doubleValue()) + 0.0);
  }

  /** Orders two numbers, neither of them NaN. */
  public static int compare(Number a, Number b) {
    if (isLong(a) && isLong(b)) {
      return Long.compare(a.longValue(), b.longValue());
    } else if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
      return x.compareTo(y);
    } else if (!isFinite(a) || !isFinite(b)) {
      return Double.compare(isFinite(a) ? 0 : a.doubleValue(), isFinite(b) ? 0 : b.doubleValue());
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    if ((a instanceof Float && b instanceof Float)
        || (isDouble(a) && isDouble(b))
        || Math.abs(x - y) > error(a, x) + error(b, y)) {
      return Double.compare(x + 0.0, y + 0.0);
    }
    return decimal(a).compareTo(decimal(b));
  }

  /** The sign of a number that is not NaN. */
  public static int signum(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal.signum();
    }
    return number instanceof BigInteger integer
        ? integer.signum()
        : (int) Math.signum(number.doubleValue());
  }

  /** Whether two numbers are at most delta apart. Only the first may be NaN. */
  public static boolean within(Number a, Number b, Number delta) {
    return (a instanceof Double x
            && b instanceof Double y
            && delta instanceof Double most
            && most - Math.abs(x - y)
                > (Math.abs(x) + Math.abs(y) + most) * DOUBLE_ERROR + 3.0 * Float.MIN_NORMAL)
        || areWithin(a, b, delta);
  }

  private static boolean areWithin(Number a, Number b, Number delta) {
    double x = a.doubleValue();
    double y = b.doubleValue();
    double most = delta.doubleValue();
    double slack = most - Math.abs(x - y);
    // An infinity or NaN anywhere makes this comparison false.
    if (Math.abs(slack) > error(a, x) + error(b, y) + error(delta, most)) {
      return slack > 0;
    } else if (isNaN(a)) {
      return false;
    } else if (compare(a, b) == 0) {
      return true;
    } else if (!isFinite(a) || !isFinite(b)) {
      return false;
    } else if (!isFinite(delta)) {
      return true;
    } else if (isSmallWhole(a) && isSmallWhole(b) && isSmallWhole(delta)) {
      return slack >= 0;
    } else if (isMillionths(a) && isMillionths(b) && isMillionths(delta)) {
      return Math.abs(Math.rint(x * MILLION) - Math.rint(y * MILLION)) <= Math.rint(most * MILLION);
    }
    // Rounding away from zero at delta's precision keeps the verdict, and a huge exponent cheap.
    BigDecimal limit = decimal(delta);
    return decimal(a)
            .subtract(decimal(b), new MathContext(limit.precision(), RoundingMode.UP))
            .abs()
            .compareTo(limit)
        <= 0;
  }

  /** The exact value of a finite number. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    } else if (isLong(number)) {
      return BigDecimal.valueOf(number.longValue());
    } else if (number instanceof Double || number instanceof Float) {
      return shortest(number);
    }
    // Another library's Number: its text may have digits that a double would lose.
    try {
      BigDecimal written = new BigDecimal(number.toString());
      if (written.doubleValue() == number.doubleValue()) {
        return written;
      }
    } catch (NumberFormatException e) {
      return shortest(number.doubleValue());
    }
    return shortest(number.doubleValue());
  }

  /**
   * Reads a decimal: a whole one as the smallest of Integer, Long and BigInteger, and one with a
   * point or an exponent as a Double, or a BigDecimal where a Double would lose digits.
   */
  public static Number parse(String text) {
    if (text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
      if (text.length() < 10) {
        return Integer.valueOf(text);
      } else if (text.length() < 19) {
        long value = Long.parseLong(text);
        return (int) value == value ? (Number) (int) value : (Number) value;
      }
      BigInteger whole = new BigInteger(text);
      if (whole.bitLength() < Integer.SIZE) {
        return whole.intValue();
      }
      return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
    }
    if (isShortDecimal(text)) {
      return Double.valueOf(text);
    }
    BigDecimal exact = new BigDecimal(text);
    double near = Double.parseDouble(text);
    boolean surelyHeld = exact.precision() <= 15 && Math.abs(near) >= Double.MIN_NORMAL;
    return (Double.isFinite(near) && (surelyHeld || shortest(near).compareTo(exact) == 0))
        ? (Number) near
        : exact;
  }

  /** Whether text is a point among at most 15 digits, all of which a double holds. */
  private static boolean isShortDecimal(String text) {
    boolean plain = text.length() <= 16;
    for (int i = 0; plain && i < text.length(); i++) {
      char c = text.charAt(i);
      plain = (c >= '0' && c <= '9') || c == '.' || (c == '-' && i == 0);
    }
    return plain;
  }

  /** The number as text that is the same on every JDK. */
  public static String text(Number number) {
    if (!(number instanceof Double || number instanceof Float)
        || !isFinite(number)
        || number.doubleValue() == 0) {
      return number.toString();
    }
    BigDecimal value = shortest(number);
    int exponent = value.precision() - value.scale() - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    BigDecimal digits = plain ? value : value.scaleByPowerOfTen(-exponent);
    return digits.setScale(Math.max(1, digits.scale())).toPlainString()
        + (plain ? "" : "E" + exponent);
  }

  /** Before JDK 19, toString may give more digits than it needs, or not the nearest ones. */
  private static BigDecimal shortest(Number binary) {
    BigDecimal exact = new BigDecimal(binary.doubleValue());
    BigDecimal best = new BigDecimal(binary.toString());
    for (int digits = best.stripTrailingZeros().precision(); digits > 0; digits--) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      BigDecimal candidate =
          readsAs(nearest, binary)
              ? nearest
              : exact.round(new MathContext(digits, RoundingMode.UP));
      if (!readsAs(candidate, binary)) {
        break;
      }
      best = candidate;
    }
    return best.stripTrailingZeros();
  }

  private static boolean readsAs(BigDecimal decimal, Number binary) {
    String text = decimal.toString();
    return binary instanceof Float
        ? Float.parseFloat(text) == binary.floatValue()
        : Double.parseDouble(text) == binary.doubleValue();
  }

  /** A generous bound on how far a number is from its double, with room for one subtraction. */
  private static double error(Number number, double approximation) {
    return Math.abs(approximation) * (number instanceof Float ? 1e-6 : DOUBLE_ERROR)
        + Float.MIN_NORMAL;
  }

  public static boolean isLong(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte;
  }

  private static boolean isExact(Number number) {
    return isLong(number) || number instanceof BigDecimal || number instanceof BigInteger;
  }

  private static boolean isDouble(Number number) {
    return number instanceof Double || isSmallWhole(number);
  }

  private static boolean isSmallWhole(Number number) {
    return (isLong(number) || number instanceof Double)
        && Math.abs(number.doubleValue()) < EXACT
        && Math.rint(number.doubleValue()) == number.doubleValue();
  }

  /** Whether its decimal is a whole number of millionths, as prices and most measurements are. */
  private static boolean isMillionths(Number number) {
    double millionths = Math.rint(number.doubleValue() * MILLION);
    return isDouble(number)
        && Math.abs(millionths) < EXACT
        && millionths / MILLION == number.doubleValue();
  }
}
