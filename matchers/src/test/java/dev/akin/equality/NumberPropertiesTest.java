package dev.akin.equality;

import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.fractionalNumber;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.numberGreaterThanOrEqualTo;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.numberLessThanOrEqualTo;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.wholeNumber;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Every pair of number types against exact arithmetic on the decimals that they were written as.
 */
class NumberPropertiesTest {
  private record Written(Number number, BigDecimal exact) {}

  /** A decimal in each type that holds it; a double holds any 15 digits, and a float any 6. */
  private static List<Written> forms(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    List<Number> forms = new ArrayList<>(List.of(value));
    if (plain.precision() <= 15) {
      forms.add(Double.parseDouble(value.toString()));
    }
    if (plain.precision() <= 6) {
      forms.add(Float.parseFloat(value.toString()));
    }
    if (plain.scale() <= 0) {
      BigInteger whole = value.toBigIntegerExact();
      forms.add(whole);
      Stream.<Number>of(
              whole.longValue(),
              whole.intValue(),
              whole.shortValue(),
              whole.byteValue(),
              new AtomicLong(whole.longValue()))
          .filter(narrow -> BigInteger.valueOf(narrow.longValue()).equals(whole))
          .forEach(forms::add);
    }
    return forms.stream().map(number -> new Written(number, value)).toList();
  }

  private static BigDecimal decimal(Random random) {
    return BigDecimal.valueOf(
        random.nextLong() >> random.nextInt(64), random.nextBoolean() ? 0 : random.nextInt(12) - 4);
  }

  @Property(seed = "1", tries = 1500)
  void verdictsAgreeWithExactArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal target = decimal(random);
    BigDecimal delta = random.nextInt(3) == 0 ? BigDecimal.ZERO : decimal(random).abs();
    BigDecimal nudge =
        BigDecimal.valueOf(random.nextInt(3) - 1, random.nextInt(3) * random.nextInt(12));
    BigDecimal value = target.add(random.nextBoolean() ? delta : delta.negate()).add(nudge);
    int order = value.compareTo(target);
    for (Written actual : forms(value)) {
      Number a = actual.number();
      boolean whole = value.stripTrailingZeros().scale() <= 0;
      boolean odd = whole && value.toBigInteger().testBit(0);
      assertEquals(
          List.of(value.signum() > 0, value.signum() < 0, whole, !whole, odd, whole && !odd),
          Stream.of(
                  positiveNumber(),
                  negativeNumber(),
                  wholeNumber(),
                  fractionalNumber(),
                  oddNumber(),
                  evenNumber())
              .map(m -> m.matches(a))
              .toList(),
          a::toString);
      for (Written bound : forms(target)) {
        Number b = bound.number();
        assertEquals(
            List.of(order > 0, order >= 0, order < 0, order <= 0, order == 0, order == 0),
            Stream.of(
                    numberGreaterThan(b),
                    numberGreaterThanOrEqualTo(b),
                    numberLessThan(b),
                    numberLessThanOrEqualTo(b),
                    numberBetween(b, b),
                    looselyEqualTo(b))
                .map(m -> m.matches(a))
                .toList(),
            () -> a + " against " + b);
        assertEquals(
            order == 0,
            looselyEqualTo(Set.of(b, "x")).matches(Set.of(a, "x")),
            "equal numbers hash alike");
        for (Written most : forms(delta)) {
          assertEquals(
              value.subtract(target).abs().compareTo(most.exact()) <= 0,
              numberCloseTo(b, most.number()).matches(a),
              () -> a + " within " + most + " of " + b);
        }
      }
    }
  }
}
