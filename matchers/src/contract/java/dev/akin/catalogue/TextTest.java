package dev.akin.catalogue;

import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.stringContainingInOrder;
import static dev.akin.Matchers.stringEndingWith;
import static dev.akin.Matchers.stringEqualTo;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.Matchers.uuidString;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;

import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnnecessaryStringBuilder") // odd values are what is under test
class TextTest {
  @Test
  void substring() {
    contractOf(() -> stringMatching("a.c"))
        .describedAs("text containing \"a.c\"")
        .accepts("a.c", "-a.c-", new StringBuilder("a.c"))
        .rejects("abc", null)
        .explains(
            "A.C",
            "expected text containing \"a.c\" but was \"A.C\" (it would match ignoring case)")
        .explains(1, "expected text containing \"a.c\" but was 1 (an Integer, not text)");
    assertNeeds("substring", () -> stringMatching((String) null));
  }

  @Test
  void pattern() {
    contractOf(() -> stringMatching(Pattern.compile("b+c")))
        .describedAs("text matching /b+c/")
        .accepts("abbcd")
        .rejects("ac", "BC")
        .differsFrom(
            stringMatching(Pattern.compile("b+c", Pattern.DOTALL)),
            stringMatching(Pattern.compile("b")));
    contractOf(
            () ->
                stringMatching(Pattern.compile("^É\\S [A-Z]$")).ignoringCase().ignoringWhitespace())
        .accepts(" éa \n b ")
        .rejects("é  b");
    assertNeeds("pattern", () -> stringMatching((Pattern) null));
  }

  @Test
  void ignoringCaseAndWhitespace() {
    contractOf(() -> stringEqualTo("aB").ignoringCase()).accepts("Ab").rejects("Abab", "A", "");
    contractOf(() -> stringStartingWith("aB").ignoringCase()).accepts("Abc").rejects("cAb");
    contractOf(() -> stringMatching("TITLE Σ").ignoringCase())
        .describedAs("text containing \"TITLE Σ\" (ignoring case)")
        .accepts("a title ς", "title σa")
        .rejects("title  σ");
    contractOf(() -> stringMatching(" a \t b").ignoringWhitespace())
        .describedAs("text containing \" a \\t b\" (ignoring whitespace)")
        .accepts("a\n\nb")
        .rejects("ab", "A b");
    contractOf(() -> stringMatching("a b").ignoringWhitespace().ignoringCase())
        .describedAs("text containing \"a b\" (ignoring case and whitespace)")
        .accepts("A  B");
    contractOf(() -> stringMatching("a b"))
        .explains(
            "a  b",
            "expected text containing \"a b\" but was \"a  b\" (it would match ignoring whitespace)");
  }

  @Test
  void endsAndWholes() {
    contractOf(() -> stringStartingWith("ab"))
        .describedAs("text starting with \"ab\"")
        .accepts("abc")
        .rejects("cab", " ab");
    contractOf(() -> stringEndingWith("ab").ignoringCase())
        .describedAs("text ending with \"ab\" (ignoring case)")
        .accepts("cAB")
        .rejects("abc");
    assertHas(
        "...\"" + "x".repeat(79) + "y\" (1000 characters)",
        stringEndingWith("z").check("x".repeat(999) + "y").message());
    contractOf(() -> stringEqualTo("a b"))
        .describedAs("text equal to \"a b\"")
        .accepts(new StringBuilder("a b"))
        .rejects("a b c", 1)
        .explains("a\u00a0b", "expected \"a b\" but was \"a\\u00a0b\" (has a no-break space)");
    contractOf(() -> stringEqualTo("a b").ignoringWhitespace()).accepts(" a \t b\n").rejects("ab");
  }

  @Test
  void piecesInOrder() {
    contractOf(() -> stringContainingInOrder("ab", "BA").ignoringCase())
        .describedAs("text containing, in order, [\"ab\", \"BA\"] (ignoring case)")
        .accepts("abba", "AB-BA")
        .rejects("aba", "ba ab");
    assertHas("no \"c\" after \"a\"", stringContainingInOrder("a", "c").check("ca").message());
    assertHas("(no \"a\")", stringContainingInOrder("a", "c").check("c").message());
    assertNeeds("substrings", () -> stringContainingInOrder("a", null));
  }

  @Test
  void nonBlankAndUuid() {
    contractOf(() -> nonBlankString())
        .describedAs("text that is not blank")
        .accepts("a", " a ", new StringBuilder("a"))
        .rejects("", " \t\n", "\u2003");
    String id = "123e4567-e89b-12d3-a456-426614174000";
    contractOf(() -> uuidString())
        .describedAs("a UUID string")
        .accepts(id, id.toUpperCase(Locale.ROOT))
        .rejects(
            "1-1-1-1-1",
            id + "\n",
            id.replace('-', 'a'),
            id.replace('e', 'g'),
            id.replace('1', '\u0661'),
            UUID.fromString(id));
  }
}
