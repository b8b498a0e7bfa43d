package dev.akin.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.support.Javac;
import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class InlineSnapshotTest {
  private static final String HEAD =
      "import static dev.akin.expect.Expect.*;\nimport java.util.*;\npublic class Sample {\n  public static void run() {\n";
  private static final String TAIL = "  }\n}\n";

  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();
  @TempDir Path module;
  private Charset charset = UTF_8;

  record Line(String sku) {}

  private Path source() {
    return module.resolve("src/test/java/Sample.java");
  }

  private void write(String text) throws IOException {
    Files.createDirectories(source().getParent());
    Files.writeString(source(), text, charset);
  }

  private void compile() throws IOException {
    Path classes = Files.createDirectories(module.resolve("target/test-classes"));
    assertEquals(
        List.of(), Javac.compile(classes, Map.of("Sample", Files.readString(source(), charset))));
  }

  /** Runs what was last compiled, and returns its failure, or empty text. */
  private String run(String mode) throws Exception {
    folder.mode(mode);
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {module.resolve("target/test-classes").toUri().toURL()},
            getClass().getClassLoader())) {
      loader.loadClass("Sample").getMethod("run").invoke(null);
      return "";
    } catch (InvocationTargetException e) {
      return e.getCause().getMessage();
    }
  }

  /** Runs a file under update, checks that the result passes as it is, and returns it. */
  private String updated(String text) throws Exception {
    write(text);
    compile();
    assertEquals("", run("update"));
    compile();
    assertEquals("", run(""));
    return Files.readString(source(), charset);
  }

  private void assertLeftAlone(String reason, String body) throws Exception {
    write(HEAD + body + TAIL);
    compile();
    assertHas(reason, run("update"));
    assertEquals(HEAD + body + TAIL, Files.readString(source()));
  }

  @Test
  void aLiteralHoldsTheNotationHoweverItIsLaidOut() {
    expect(new Line("TEA-1"))
        .toMatchInlineSnapshot("Line{\n  sku: \"TEA-1\"\n}")
        .toMatchInlineSnapshot("\r\n  Line{ \r\n    sku: \"TEA-1\"\r\n  }\r\n")
        .not()
        .toMatchInlineSnapshot("Line{}");
    assertFailsWith(
        "+ 2 | sku: \"a\" 3 | } at: sku from: the inline snapshot",
        () -> expect(new Line("a")).toMatchInlineSnapshot("Line{\n  sku: \"b\"\n}"));
    assertThrows(CheckException.class, () -> expect(1).not().toMatchInlineSnapshot());
  }

  @Test
  void withNoArgumentItFailsWithTheTextBlockToPaste() {
    folder.mode("");
    assertTrue(
        failureOf(() -> expect(new Line("a\\")).toMatchInlineSnapshot())
            .getMessage()
            .endsWith("\n\n\"\"\"\n    Line{\n      sku: \"a\\\\\\\\\"\n    }\"\"\""));
    assertFailsWith(
        "too long for a Java literal", () -> expect("é".repeat(40_000)).toMatchInlineSnapshot());
  }

  @Test
  void writingChangesOnlyTheArguments() throws Exception {
    String before =
        """
            // toMatchInlineSnapshot() in a comment
            expect(List.of(1)).toMatchInlineSnapshot(); expect(")").toEqual(")");
            expect(2)
              .toMatchInlineSnapshot(/* old */ "3" );
            expect(4).toMatchInlineSnapshot(\"""
          5
          \""");
            expect(6).toMatchInlineSnapshot("6");
        """;
    String after =
        """
            // toMatchInlineSnapshot() in a comment
            expect(List.of(1)).toMatchInlineSnapshot(\"""
                [
                  1
                ]\"""); expect(")").toEqual(")");
            expect(2)
              .toMatchInlineSnapshot(/* old */ \"""
                  2\""" );
            expect(4).toMatchInlineSnapshot(\"""
          4\""");
            expect(6).toMatchInlineSnapshot("6");
        """;
    assertEquals(HEAD + after + TAIL, updated(HEAD + before + TAIL));
  }

  @Test
  void theFileKeepsItsEncodingLineEndsAndTabs() throws Exception {
    for (Charset encoding : List.of(UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16)) {
      charset = encoding;
      String head = HEAD.replace("\n", "\r\n") + "\t\texpect(\"é\").toMatchInlineSnapshot(";
      assertEquals(
          head
              + "\"\"\"\r\n\t\t\t\""
              + (encoding.equals(StandardCharsets.ISO_8859_1) ? "\\u00e9" : "é")
              + "\\\"\"\"\");\r\n}}",
          updated(head + "\"è\");\r\n}}"));
    }
  }

  @Test
  void anyValueIsEscapedAndParallelTestsShareTheFile() throws Exception {
    String values =
        Stream.of(
                "\\\"\\\"\\\"\\\"\\n\\\"\\\"\\\" ",
                "\\\\u0041\\\\",
                "\\\\\\u00e9\\ud800\\t\\0",
                "*/ $1 %s \\n\\n",
                "")
            .map(text -> "() -> expect(\"" + text + "\").toMatchInlineSnapshot()")
            .collect(Collectors.joining(",\n"));
    assertFalse(
        updated(
                HEAD
                    + "List.<Runnable>of("
                    + values
                    + ").parallelStream().forEach(Runnable::run);"
                    + TAIL)
            .contains("Snapshot()"));
  }

  @Test
  void recordFillsInButNeverReplaces() throws Exception {
    write(
        HEAD
            + "for (int i = 0; i < 2; i++) expect(1).toMatchInlineSnapshot();\nexpect(2).toMatchInlineSnapshot(\"3\");"
            + TAIL);
    compile();
    assertHas("to accept it", run("record"));
    assertHas("1\"\"\");\nexpect(2).toMatchInlineSnapshot(\"3\")", Files.readString(source()));
  }

  @Test
  void whereThereIsDoubtNothingIsWritten() throws Exception {
    for (String argument : List.of("", "\"0\"", "\"1\"", "\"7\"")) {
      assertLeftAlone(
          argument.equals("\"1\"")
              ? "two different values"
              : "two different values, as in a loop; this value's text is below\n\n\"\"\"\n    1\"\"\"",
          "for (int i = 0; i < 2; i++) expect(i).toMatchInlineSnapshot(" + argument + ");");
    }
    assertLeftAlone(
        "one plain literal", "String text = \"2\"; expect(1).toMatchInlineSnapshot(text);");
    assertLeftAlone(
        "two such calls",
        "String k = \"1\"; expect(5).toMatchInlineSnapshot(k); expect(1).toMatchInlineSnapshot(\"1\");");
    assertLeftAlone(
        "two different values",
        "for (int i = 0; ; i++) try { if (i > 0) break; } finally {\nexpect(i).toMatchInlineSnapshot(); }");
    assertLeftAlone(
        "two such calls", "expect(1).toMatchInlineSnapshot(); expect(2).toMatchInlineSnapshot();");
    Files.writeString(source(), Files.readString(source()).replace("(2)", "(3)"));
    Files.setLastModifiedTime(source(), FileTime.from(Instant.now().plusSeconds(60)));
    assertHas("has changed since it was compiled", run("update"));
    Files.delete(source());
    assertHas("was not found", run("update"));
  }

  @Test
  void whatIsWrittenOrTakenBackIsReported() throws Exception {
    write(
        HEAD
            + "expect(1).toMatchInlineSnapshot(\"0\");\nfor (int i = 0; i < 2; i++) expect(i).toMatchInlineSnapshot();"
            + TAIL);
    compile();
    assertEquals(
        List.of(
            "the inline snapshot on line 5 (rewritten)",
            "the inline snapshot on line 6 (new)",
            "the inline snapshot on line 6, since this call has been given two different values, as in a loop"),
        Lenient.logOf(() -> run("update")).stream()
            .map(entry -> entry.replaceFirst(".*\n  ", ""))
            .toList());
  }

  @Test
  void aSourceThatWasOnlyTouchedIsUpdated() throws Exception {
    write(HEAD + "expect(1).toMatchInlineSnapshot();" + TAIL);
    compile();
    Files.setLastModifiedTime(source(), FileTime.from(Instant.now().plusSeconds(60)));

    assertEquals("", run("update"));
    assertHas("1\"\"\");", Files.readString(source()));
  }

  @Test
  void whatIsNotAsciiIsEscapedUnlessALiteralShowsTheEncoding() throws Exception {
    String call = "    expect(\"caf\\u00e9\").toMatchInlineSnapshot();\n";
    assertHas("\"caf\\u00e9\\\"\"\"\"", updated("// ©\n" + HEAD + call + TAIL));
    assertHas("\"café\\\"\"\"\"", updated(HEAD + "    String sign = \"©\";\n" + call + TAIL));
  }

  @Test
  void aCallThatIsInDoubtIsLeftAlone() throws Exception {
    assertLeftAlone(
        "method reference",
        "    Runnable first = expect(1)::toMatchInlineSnapshot; first.run(); expect(2).toMatchInlineSnapshot();\n");
    assertLeftAlone("Unicode escape", "    expect(\"\\u005c\"\").toMatchInlineSnapshot();\n");
    assertLeftAlone("too long", "    expect(\"a\".repeat(65_533)).toMatchInlineSnapshot();\n");
  }

  @Test
  void aReadOnlySourceIsLeftAloneEvenByRoot() throws Exception {
    write(HEAD + "    expect(1).toMatchInlineSnapshot();\n" + TAIL);
    compile();
    assertTrue(source().toFile().setReadOnly());
    assertHas("read-only", run("update"));
  }
}
