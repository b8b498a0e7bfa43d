package dev.akin.internal.bridge;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** The small services that the adapters rely on. */
class ServicesTest {
  @Test
  void words() {
    assertEquals("[1, 2, ... 98 more]", Words.print(list(100, i -> i + 1), 6));
    assertEquals("1, \"a\"", Words.list(List.of(1, "a")));
    assertEquals("\\u001b", Words.visible("\u001b"));
    assertEquals("a\n\"\u00a0", Words.unquoted(Words.quoted("a\n\"\u00a0")));
    assertNull(Words.unquoted("\"a\"].b[\"c\""));
    assertNull(Words.unquoted("\"a"));
    assertEquals("abc...", Words.cut("abcdefghij", 3));
    assertEquals(1, Words.boundary("a😀", 2));
    assertEquals(
        "1 call, 2 calls, 2s",
        String.join(
            ", ",
            Words.count(1, "call"),
            Words.count(2, "call"),
            Words.duration(Duration.ofSeconds(2))));
  }

  @Test
  void positionsCountEachSortOfLineEndOnce() {
    assertEquals("line 4, column 2", Words.position("a\r\nb\rc\nde", 8));
  }

  @Test
  void suggestions() {
    assertEquals(
        "; did you mean \"width\"?", Words.suggestion("widht", List.of("height", "width")));
    assertEquals(
        "; did you mean \"nameOfTheOwner\"?", Words.suggestion("nam", List.of("nameOfTheOwner")));
    assertEquals("; the names are ab", Words.suggestion("xy", List.of("ab")));
    assertHas("n19 and 2 more", Words.suggestion("qqqq", list(22, i -> "n" + i)));
    assertTrue(Words.suggestion("qqqq", list(20, i -> "n" + i)).endsWith("n19"));
  }

  @Test
  void types() {
    assertEquals(
        "Integer, an Integer",
        Types.name(Integer.class) + ", " + Types.noun(Types.boxed(int.class)));
    Function<Class<?>, List<Boolean>> traits =
        Types.cached(
            type ->
                List.of(
                    Types.isJdk(type),
                    Types.isLeaf(type),
                    Types.isMatcher(type),
                    Types.inherits(type, "java.lang.Number")));
    assertEquals(List.of(true, true, false, true), traits.apply(Integer.class));
    assertEquals(List.of(false, false, true, false), traits.apply(equalTo(1).getClass()));
    assertSame(traits.apply(Integer.class), traits.apply(Integer.class));
    assertHas("opens java.util;", Types.opensAdvice(List.class, getClass().getModule()));
    assertEquals(1, Types.methods(Runnable.class, method -> method.getName().equals("run")).size());
  }

  @Test
  void values() throws ParseException {
    assertEquals(Arrays.asList(1, null), Values.copy(new Object[] {1, null}, "items"));
    assertEquals(List.of(1), Values.drain(List.of(1).iterator()));
    assertEquals(Map.of("city", "a", "zip", "b"), Values.fields(new Shop.Address("a", "b")));
    assertEquals("a", Values.withoutMark("\ufeffa"));
    assertEquals("é", Values.decode("é".getBytes(StandardCharsets.UTF_16)));
    assertTrue(Values.holdsAMatcher(List.of(Map.of("a", anything()))));
    assertFalse(Values.holdsAMatcher(List.of(Map.of("a", 1))));
  }

  @Test
  void numbersAreReadAsTheSmallestTypeThatHoldsThem() {
    assertEquals(
        List.of(
            Integer.MAX_VALUE,
            2147483648L,
            Long.MIN_VALUE,
            new BigInteger("9223372036854775808"),
            -0.5,
            100.0,
            0.30000000000000004,
            new BigDecimal("0.10000000000000001"),
            new BigDecimal("1e400"),
            new BigDecimal("1e-400")),
        Stream.of(
                "2147483647",
                "2147483648",
                "-9223372036854775808",
                "9223372036854775808",
                "-.5",
                "1E2",
                "0.30000000000000004",
                "0.10000000000000001",
                "1e400",
                "1e-400")
            .map(Values::parseNumber)
            .toList());
    for (String text : List.of("1.5f", "1.5d", "0x1.8p1", "1.5 ")) {
      assertThrows(NumberFormatException.class, () -> Values.parseNumber(text), text);
    }
    assertEquals("1.0E23", Values.numberText(Double.parseDouble("1e23")));
    assertTrue(Values.isFinite(1));
    assertFalse(Values.isFinite(Double.NaN));
  }

  @Test
  void errorsAndLimits() {
    assertEquals(
        List.of(true, true, false),
        Stream.of(OutOfMemoryError.class, TestAbortedException.class, IOException.class)
            .map(Errors::isFatal)
            .toList());
    assertEquals(
        List.of(false, true),
        Stream.of(OutOfMemoryError.class, TestAbortedException.class)
            .map(Errors::isAbort)
            .toList());
    assertThrows(OutOfMemoryError.class, () -> Errors.rethrowIfFatal(new OutOfMemoryError()));
    Errors.requireJsonLevel(1000);
    assertUndecided("1,000 levels", () -> Errors.requireJsonLevel(1001));
    assertUndecided("a third of the heap", () -> Errors.requireHeap(Long.MAX_VALUE, "the JSON"));
  }

  @Test
  void aClassOutsideAkinsJarsHasNoVersion() {
    assertNull(Version.of(String.class));
    assertNull(Version.of(Test.class));
    assertNull(Version.of(getClass()));
  }

  @Test
  void aLibrarysValuesAreComparedByTheirStandIns() {
    Function<String, Object> amount = text -> new TreeAdapter.Amount(new BigDecimal(text));
    assertEqual(() -> amount.apply("1.0"), () -> amount.apply("1.00"));
    assertDiffer(() -> amount.apply("1"), () -> amount.apply("2"));
    assertEquals("Amount[value=1]", Printer.print(amount.apply("1")));
    assertEqual(() -> new TreeAdapter.Bag(List.of(1, 2)), () -> new TreeAdapter.Bag(List.of(2, 1)));
    assertPasses(ofLength(2), new TreeAdapter.Bag(List.of(1, 2)));
    assertDiffer(() -> new TreeAdapter.Handle("a"), () -> new TreeAdapter.Handle("a"));
    assertDiffer(
        () -> new TreeAdapter.Message("A", Map.of()), () -> new TreeAdapter.Message("B", Map.of()));
  }

  @Test
  void aJsonNodesMembersComeBeforeThoseOfItsClass() {
    Object node = TreeJson.node("id", new TreeAdapter.Node(7));
    Matcher<?> map = a(Map.class);
    assertPasses(
        allOf(
            objectWith("id", 7),
            propertyAt("id", 7),
            objectWith("content", map),
            propertyAt("content", map)),
        node);
    assertPasses(
        allOf(objectWith("content", 1), propertyAt("content", 1)), TreeJson.node("content", 1));
    assertFalse(objectWith("other", anything()).matches(node));
    assertPasses(like(node).ignoring("id"), TreeJson.node("id", new TreeAdapter.Node(8)));
    assertPasses(
        like(node).ignoring("content[\"id\"]"), TreeJson.node("id", new TreeAdapter.Node(8)));
  }
}
