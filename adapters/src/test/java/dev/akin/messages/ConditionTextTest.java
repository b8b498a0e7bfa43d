package dev.akin.messages;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expectTrue;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.support.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The source and the values of a condition are right or absent. Each case is a method of a class
 * that is compiled here.
 */
class ConditionTextTest {
  @TempDir Path module;

  private static final String SOURCE =
      Javac.IMPORTS
          + """
      public class Cases {
        record Stock(int onHand) { boolean empty() { return onHand == 0; } }
        static int least = 7;
        String secret = "s3cret";
        Stock stock = new Stock(3);
        int calls;
        public void plain() { long wanted = 5; String unit = "kg"; expectTrue(() -> stock.onHand() >= wanted && unit.isEmpty() && least > 0); }
        public void twoOnALine() { int n = calls; expect(1).toSatisfy(x -> x > n).toSatisfy(x -> x < n); }
        public void severalLines() {
          int limit = calls + 2;
          expect(List.of(1, 5))
              .toAllSatisfy(
                  weight ->
                      weight > 0 // -> "
                          && weight <= limit);
        }
        public void block() { expectTrue(() -> { return calls == 9; }); }
        public void longBlock() { expectTrue(() -> { calls++; return calls == 9; }); }
        public void variable() {
          Predicate<Integer> large = x -> x > 10;
          Predicate<Integer> small = x -> x < 10;
          expect(20).toSatisfy(large).toSatisfy(small);
        }
        public void reassigned() {
          Predicate<Integer> test = x -> x > 10;
          if (calls > 0) { test = x -> x > 11; }
          expect(1).toSatisfy(test);
        }
        public void chosen() { expect(1).toSatisfy(calls == 0 ? x -> x > 10 : x -> x > 11); }
        public void helper() { check(x -> x > calls); }
        private void check(Predicate<Integer> test) { expect(0).toSatisfy(test); }
        public void reference() { expect(List.of(stock)).toAnySatisfy(Stock::empty); }
        public void bound() { Stock other = new Stock(4); expectTrue(other::empty); }
        public void nested() { List<Integer> all = List.of(1); expectTrue(() -> all.stream().anyMatch(x -> x > 2)); }
        public void shadowed() { int calls = stock.onHand(); expectTrue(() -> List.of(1).stream().anyMatch(x -> x + least < this.calls - calls)); }
        public void indexed() { expect(List.of(1)).toAllSatisfy((item, index) -> item == index); }
        public void filter() { int most = calls; expect(List.of(1, 2)).filtering(x -> x < most).toAnySatisfy(x -> x > 0); }
        public void retried() { expectEventually(Duration.ZERO, () -> ++calls).toSatisfy(x -> x == 1).toSatisfy(x -> x > 0); }
        public void escaped() { String text = "\\u001b[2J"; expectTrue(() -> text.equals("%s\t")); }
        public void inALambda() { Runnable later = () -> expect(stock.onHand()).toEqual(0); later.run(); }
      }
      """;

  private Path source;

  private void build(String compiler, String debug) throws IOException {
    source =
        Files.writeString(
            Files.createDirectories(module.resolve("src/test/java")).resolve("Cases.java"), SOURCE);
    String[] arguments = {
      debug,
      "-nowarn",
      "-proc:none",
      "-source",
      "17",
      "-target",
      "17",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      Files.createDirectories(module.resolve("target/test-classes")).toString(),
      source.toString()
    };
    java.io.StringWriter log = new java.io.StringWriter();
    java.io.PrintWriter out = new java.io.PrintWriter(log);
    assertTrue(
        compiler.equals("ecj")
            ? BatchCompiler.compile(arguments, out, out, null)
            : java.util.spi.ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments)
                == 0,
        log::toString);
  }

  private String messageOf(String method) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {module.resolve("target/test-classes").toUri().toURL()},
            getClass().getClassLoader())) {
      Object cases = loader.loadClass("Cases").getConstructor().newInstance();
      String message =
          assertThrows(
                  java.lang.reflect.InvocationTargetException.class,
                  () -> cases.getClass().getMethod(method).invoke(cases))
              .getCause()
              .getMessage();
      assertFalse(message.contains("s3cret"), message);
      return message.replaceAll("\\s+", " ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void theSourceAndTheValues(String compiler) throws Exception {
    build(compiler, "-g");
    assertHas(
        "stock.onHand() >= wanted && unit.isEmpty() && least > 0 is false: stock: Stock{onHand: 3} ",
        messageOf("plain"));

    assertHas("least: 7", messageOf("plain"));
    assertHas("for which x < n but was: 1", messageOf("twoOnALine"));
    assertHas(
        "[1] expected: a value for which weight > 0 && weight <= limit but was: 5 in the condition: limit: 2",
        messageOf("severalLines"));
    assertEquals("calls == 9 is false: calls: 0", messageOf("block"));
    assertHas("{ calls++; return calls == 9; } is false", messageOf("longBlock"));
    assertHas("for which x < 10", messageOf("variable"));
    assertHas("for which Stock::empty holds", messageOf("reference"));
    assertEquals("other::empty is false: other: Stock{onHand: 4}", messageOf("bound"));
    assertHas("all.stream().anyMatch(x -> x > 2) is false", messageOf("nested"));
    assertHas("this.calls: 0 ", messageOf("shadowed"));
    assertHas("least: 7", messageOf("shadowed"));
    assertHas(" calls: 3", messageOf("shadowed"));
    assertHas("for which item == index", messageOf("indexed"));
    assertHas("for which x < most, with most: 0", messageOf("filter"));
    assertHas("text.equals(\"%s\\t\") is false: ", messageOf("escaped"));
    assertHas("\"\\u001b[2J\"", messageOf("escaped"));
    assertHas("stock.onHand() differs", messageOf("inALambda"));
    for (String doubt : List.of("reassigned", "chosen", "helper", "retried")) {
      assertHas("a value that satisfies the predicate", messageOf(doubt));
    }
    assertHas("wanted: 5 unit: \"kg\"", messageOf("plain"));
  }

  @Test
  void withNoNamesOfVariablesOrNoLines() throws Exception {
    build("javac", "-g:source,lines");
    assertHas(
        "least > 0 is false: stock: Stock{onHand: 3} it uses: 5 it uses: \"kg\"",
        messageOf("plain"));
    build("javac", "-g:none");
    assertHas("the condition is false: stock: Stock{onHand: 3} it uses: 5", messageOf("plain"));
    assertHas("Stock::empty", messageOf("reference"));
  }

  @Test
  void aStaleOrMissingSourceIsLeftOut() throws Exception {
    build("javac", "-g");
    FileTime written = Files.getLastModifiedTime(source);
    Files.writeString(source, SOURCE.replace(">= wanted", "<= wanted"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    assertHas("the condition is false: stock: Stock{onHand: 3} wanted: 5", messageOf("plain"));
    Files.setLastModifiedTime(
        Files.writeString(source, SOURCE.replace("isEmpty", "isBlank").replace("== 9", "== 8")),
        written);
    assertHas("the condition is false", messageOf("plain"));
    assertHas("the condition is false", messageOf("block"));
    Files.delete(source);
    assertEquals("the condition is false: calls: 0", messageOf("block"));
  }

  @Test
  void showingAValueCallsNoMockAndRunsNothingAgain() {
    List<?> mock = org.mockito.Mockito.mock(List.class);
    AtomicInteger runs = new AtomicInteger();
    assertFailsWith("runs", () -> expectTrue(() -> runs.incrementAndGet() > 1 && mock != null));
    assertEquals(1, runs.get());
    org.mockito.Mockito.verifyNoInteractions(mock);
  }
}
