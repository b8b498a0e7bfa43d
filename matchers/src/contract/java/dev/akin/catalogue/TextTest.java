package dev.akin.catalogue;

import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertNeeds;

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
}
