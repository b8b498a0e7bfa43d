package dev.akin.internal.sourceedit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaSourceTest {
  private static String rewritten(String text, String literal) {
    JavaSource source = new JavaSource(text.getBytes(UTF_8));
    int line = (int) text.substring(0, text.indexOf('(')).lines().count();
    return new String(
        source.with(Map.of(source.argumentsOn(line, literal).get(0), "new~"), false), UTF_8);
  }

  @Test
  void onlyTheLiteralThatWasCompiledIsFound() {
    String text = "toMatchInlineSnapshot(\"aé\")";
    JavaSource known = new JavaSource(text.getBytes(UTF_8));
    assertEquals(1, known.argumentsOn(1, "aé").size());
    assertEquals(List.of(), known.argumentsOn(1, "aè"));
    JavaSource ofUnknownEncoding = new JavaSource(text.getBytes(ISO_8859_1));
    assertEquals(1, ofUnknownEncoding.argumentsOn(1, "aè").size());
    assertEquals(List.of(), ofUnknownEncoding.argumentsOn(1, "bé"));
  }

  @Test
  void aBlockKeepsItsIndentWhateverItsBlankLinesHave() {
    assertEquals(
        "toMatchInlineSnapshot(\"\"\"\n  new~\"\"\")",
        rewritten("toMatchInlineSnapshot(\"\"\"\n  a\n\n  b\"\"\")", "a\n\nb"));
  }

  @Test
  void aNewBlockEndsItsLinesAsTheNearestLineDoes() {
    assertEquals(
        "a\r toMatchInlineSnapshot(\"\"\"\r     new~\"\"\")",
        rewritten("a\r toMatchInlineSnapshot()", null));
    assertEquals(
        "a\r toMatchInlineSnapshot(\"\"\"\r\n     new~\"\"\")\r\n",
        rewritten("a\r toMatchInlineSnapshot()\r\n", null));
  }

  @Test
  void aLiteralThatWouldNotCompileHasNoValue() {
    assertNull(TextBlock.valueOf("\"\\q\""));
  }

  @Test
  void aConstantsSizeIsInBytes() {
    assertEquals(
        List.of(1L, 2L, 2L, 3L),
        Stream.of("\u007f", "\u0080", "\u07ff", "\u0800").map(TextBlock::sizeOf).toList());
  }
}
