package dev.akin.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  /** The code, with each masked character of a literal as # and each space as _. */
  private static String masked(String text, boolean kotlin) {
    return new SourceText(text, kotlin).code().replace('"', '#').replace(' ', '_');
  }

  private static List<String> callsOn(int line, String text) {
    return new SourceText(text, false)
        .callsOn(line).stream()
            .map(call -> call.name() + text.substring(call.open(), call.close() + 1))
            .toList();
  }

  private static String receiverOfLast(String text) {
    SourceText source = new SourceText(text, false);
    List<SourceText.Call> calls = source.callsOn(1);
    SourceText.Call receiver = source.receiverOf(calls.get(calls.size() - 1));
    return receiver == null ? null : receiver.name();
  }

  @Test
  void commentsAreBlank() {
    assertEquals("a___\nb___\rc___", masked("a//(\nb//(\rc//(", false));
    assertEquals("a____b_______c*/", masked("a/**/b/*/*(*/c*/", false));
    assertEquals("a__________b", masked("a/*/*(*/c*/b", true));
    assertEquals("a___", masked("a/*(", false));
  }

  @Test
  void javasLiteralsHoldNoCode() {
    assertEquals("a######b###c####d", masked("a\"\\\"//\"b'('c'\\''d", false));
    assertEquals("a############b", masked("a\"\"\"\n\\\"\"\"(\"\"\"b", false));
    assertEquals("a####b", masked("a\"${\"b", false));
    assertEquals("a###", masked("a\"(\\", false));
  }

  @Test
  void norDoKotlins() {
    assertEquals("a####b", masked("a\"\\\"\"b", true));
    assertEquals("a#######b", masked("a\"\"\"\\\"\"\"b", true));
    assertEquals("a########b", masked("a\"\"\"(\"\"\"\"b", true));
    assertEquals("a##########b", masked("a\"${{}\"}\"}\"b", true));
    assertEquals("a#####b####c", masked("a\"${}\"b`${`c", true));
    assertEquals("a####", masked("a\"${(", true));
  }

  @Test
  void aCallIsOnTheLineOfItsOpeningBracket() {
    String text = "a(b[0], {c ()})\r\nd(\r(1)); e(2)\nf(";
    assertEquals(List.of("a(b[0], {c ()})", "c()"), callsOn(1, text));
    assertEquals(List.of("d(\r(1))"), callsOn(2, text));
    assertEquals(List.of("e(2)"), callsOn(3, text));
    assertEquals(List.of(), callsOn(4, text));
    assertEquals(List.of(), callsOn(9, text));
    assertEquals(List.of("g()"), callsOn(1, " (g())"));
  }

  @Test
  void onlyACallIsAReceiver() {
    assertEquals("a", receiverOfLast("a(b()) . c()"));
    for (String text : List.of("c()", ".c()", "a.c()", "a() c()", "(a).c()", ").c()")) {
      assertNull(receiverOfLast(text), text);
    }
  }

  @Test
  void commasCountOnlyOutsideBrackets() {
    assertEquals(
        List.of(0, 9), new SourceText(",(,)[,]\"\",{,},", false).outsideBrackets(0, 13, ","));
  }

  @Test
  void oneLineKeepsOnlyTheSpacesBetweenWords() {
    String text = " a( b,\n  \"c  d\" /* e */ )\n .f + g";
    assertEquals("a(b, \"c  d\").f + g", new SourceText(text, false).oneLine(0, text.length()));
  }
}
