package dev.akin.internal.value;

import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.valueBetween;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.OddValues;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.checks.Range;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.number.ValueInRange;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.dialect.JsonDialect;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Generics;
import dev.akin.internal.result.Report;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.text.Spelling;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the adapters use to read numbers, types and errors. */
class ReadingTest {
  interface Source<T> extends Supplier<T> {}

  interface Names extends Runnable, Source<List<? extends CharSequence>[]> {}

  @Test
  void aNumberIsReadAsTheSmallestTypeThatHoldsIt() {
    assertEquals(
        List.of(
            7,
            Integer.MIN_VALUE,
            2147483648L,
            Long.MAX_VALUE,
            new BigInteger("9223372036854775808"),
            0.5,
            100.0,
            100.0,
            0.30000000000000004,
            new BigDecimal("9.000000000000001"),
            new BigDecimal("1e400"),
            new BigDecimal("1e-400")),
        Stream.of(
                "7",
                "-2147483648",
                "2147483648",
                "9223372036854775807",
                "9223372036854775808",
                ".5",
                "1e2",
                "1E2",
                "0.30000000000000004",
                "9.000000000000001",
                "1e400",
                "1e-400")
            .map(Numbers::parse)
            .toList());
  }

  @Test
  void typeVariablesAreFilledInThroughInterfaces() throws NoSuchMethodException {
    Type variable = Supplier.class.getMethod("get").getGenericReturnType();
    Type resolved = Generics.resolve(variable, Names.class);
    assertEquals(List[].class, Generics.erasure(resolved));
    assertEquals(
        CharSequence.class, Generics.erasure(Generics.argument(Generics.argument(resolved, 0), 0)));
    assertEquals(Object.class, Generics.erasure(Generics.resolve(variable, Source.class)));
    assertEquals(String.class, Generics.resolve(String.class, Names.class));
  }

  @Test
  void whatNoCheckMaySwallow() {
    OutOfMemoryError full = new OutOfMemoryError();
    assertSame(full, assertThrows(OutOfMemoryError.class, () -> Undecided.because("it", full)));
    assertHas(
        "it overflowed the stack", Undecided.because("it", new StackOverflowError()).getMessage());
    assertEquals(
        "it threw InterruptedException",
        Undecided.because("it", new InterruptedException()).reason());
    assertTrue(Thread.interrupted());
    assertEquals(
        "cannot check " + "a".repeat(200) + " ... " + "b".repeat(200) + ": why",
        new CheckException("a".repeat(201) + "b".repeat(200), "why", null).getMessage());
    assertHas(
        "add \"opens java.lang;\" to the module-info.java of java.base",
        Classes.opensAdvice(String.class));
    assertHas(
        "\"opens java.lang to java.sql;\"",
        Classes.opensAdvice(String.class, SQLException.class.getModule()));
  }

  @Test
  void theNearestName() {
    assertEquals("uuidString", Spelling.nearest("uui", List.of("uid", "uuidString"), 9));
    assertEquals("ac", Spelling.nearest("ab", List.of("abcde", "ad", "ac", 1), 9));
    assertEquals("sitting", Spelling.nearest("KITTEN", List.of("sitting"), 3));
    assertNull(Spelling.nearest("kitten", List.of("sitting"), 2));
    assertEquals("", Spelling.suggestion("a", List.of()));
  }

  @Test
  void jsonRulesTakeMapsAsObjects() {
    contractOf(() -> inJson(DeepEqual.unworded(Map.of("a", 1), false)))
        .describedAs("{\"a\": 1}")
        .accepts(Map.of("a", 1.0))
        .explains(
            new TreeMap<>(Map.of("a", 2.5, "b", 0)),
            "a: expected 1 but was 2.5",
            "b: expected no such member but was 0");
    contractOf(() -> inJson(DeepEqual.unworded(Map.of("x", 1), true)))
        .describedAs("{\"x\": 1}")
        .accepts(Map.of("x", 1L, "y", 2))
        .rejects(new OddValues.Point(1, 2));
    contractOf(() -> new Having<>(ByPath.inData("length"), 1))
        .accepts(Map.of("length", 1))
        .rejects("a");
    assertTrue(ByPath.of("a[*]").selectsMany() && !ByPath.of("a[0]").selectsMany());
    assertEquals(
        List.of(numberBetween(1, 2.5), valueBetween("a", "b")),
        List.of(
            ValueInRange.orNumbers(Range.between(1, 2.5)),
            ValueInRange.orNumbers(Range.between("a", "b"))));
    assertRefused("cannot be compared", () -> ValueInRange.orNumbers(Range.between(1, "b")));
    assertRefused(
        "a Number or a Comparable", () -> ValueInRange.orNumbers(Range.above(new Object(), true)));
  }

  private static Matcher<?> inJson(DeepEqual check) {
    return new InJson(check);
  }

  private record InJson(DeepEqual inner) implements Matcher<Object> {
    @Override
    public Result check(Object actual) {
      Report report = Report.full();
      report.within(JsonDialect.JSON, json -> inner.run(actual, json));
      return report.outcome();
    }

    @Override
    public String description() {
      return inner.description();
    }

    @Override
    public String toString() {
      return description();
    }
  }
}
