package dev.akin.internal.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void textIsReadAsTheSmallestTypeThatLosesNoDigit() {
    Map<String, Number> read =
        Map.ofEntries(
            Map.entry("999999999", 999_999_999),
            Map.entry("2147483647", Integer.MAX_VALUE),
            Map.entry("-2147483648", Integer.MIN_VALUE),
            Map.entry("2147483648", 2_147_483_648L),
            Map.entry("9223372036854775807", Long.MAX_VALUE),
            Map.entry("9223372036854775808", BigInteger.ONE.shiftLeft(63)),
            Map.entry("0000000000000000001", 1),
            Map.entry("-0.5", -0.5),
            Map.entry("9007199254740.99", 9007199254740.99),
            Map.entry("9.000000000000001", new BigDecimal("9.000000000000001")),
            Map.entry("1e400", new BigDecimal("1e400")),
            Map.entry("1.5e-400", new BigDecimal("1.5e-400")),
            Map.entry("1E2", 100.0));
    read.forEach((text, number) -> assertEquals(number, Numbers.parse(text), text));
    for (String malformed : List.of("1.5d", "1.5 ", "1.-5", ".", "0x1.0p1")) {
      assertThrows(NumberFormatException.class, () -> Numbers.parse(malformed), malformed);
    }
  }
}
