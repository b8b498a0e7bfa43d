package dev.akin.docs;

import static dev.akin.Matchers.like;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.json.JsonWriter;
import dev.akin.support.Javac;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each row of the tables for AssertJ and Truth in both libraries, on a value that passes and
 * on one that fails.
 */
class MigrationTablesTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `(\\.[^`]*)` \\| `(\\.[^`]*)` \\| `([^`]*)` \\| `([^`]*)` \\|");
  @TempDir Path folder;

  private void assertRowsAgree(String heading, String entry, int least) throws Throwable {
    String page = Files.readString(Path.of("../docs/migrating.md"));
    int start = page.indexOf(heading);
    List<MatchResult> rows =
        ROW.matcher(page.substring(start, page.indexOf("\n## ", start))).results().toList();
    assertTrue(rows.size() >= least);
    StringBuilder calls = new StringBuilder();
    for (MatchResult row : rows) {
      for (int value : new int[] {3, 4}) {
        for (String call :
            List.of(
                entry + "(" + row.group(value) + ")" + row.group(1),
                "expect(" + row.group(value) + ")" + row.group(2))) {
          calls.append(
              String.format("ends(%b, () -> %s, %s);%n", value == 3, call, JsonWriter.write(call)));
        }
      }
    }
    String source =
        Javac.IMPORTS
            + Stream.of(
                    "java.nio.charset.StandardCharsets.UTF_8",
                    "org.assertj.core.api.Assertions.tuple",
                    "org.xmlunit.matchers.CompareMatcher.isIdenticalTo",
                    "org.xmlunit.matchers.HasXPathMatcher.hasXPath")
                .map(name -> "import static " + name + ";\n")
                .collect(Collectors.joining())
            + "public class Rows extends dev.akin.docs.Examples implements org.junit.jupiter.api.function.Executable { public void execute() {\n"
            + calls
            + "} static void ends(boolean well, Runnable check, String label) { try { check.run(); } catch (AssertionError e) { if (well) throw new AssertionError(label, e); return; } if (!well) throw new AssertionError(label); }}";
    try (URLClassLoader loader = Javac.load(folder, Map.of("Rows", source))) {
      ((Executable) loader.loadClass("Rows").getConstructor().newInstance()).execute();
    }
  }

  @Test
  void assertJ() throws Throwable {
    assertRowsAgree("## From AssertJ", "org.assertj.core.api.Assertions.assertThat", 40);
  }

  @Test
  void truth() throws Throwable {
    assertRowsAgree("## From Truth", "com.google.common.truth.Truth.assertThat", 20);
  }

  @Test
  void xmlUnit() throws Throwable {
    assertRowsAgree("## From XMLUnit", "org.xmlunit.assertj3.XmlAssert.assertThat", 2);
  }

  enum Weekday {
    MONDAY
  }

  record Holder(Object value) {}

  private static void assertOpposite(boolean inAkin, Object actual, Object expected) {
    assertEquals(
        inAkin,
        like(new Holder(expected)).ignoringClasses().matches(new Holder(actual)),
        "Akin on " + actual);
    assertEquals(
        inAkin,
        org.assertj.core.api.Assertions.catchThrowable(
                () ->
                    org.assertj.core.api.Assertions.assertThat(new Holder(actual))
                        .usingRecursiveComparison()
                        .isEqualTo(new Holder(expected)))
            != null,
        "AssertJ on " + actual);
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // users' values
  void theFourOppositeVerdicts() {
    assertOpposite(false, Weekday.MONDAY, DayOfWeek.MONDAY);
    assertOpposite(false, List.of(1), Set.of(1));
    assertOpposite(false, new Date(1000), new java.sql.Timestamp(1000));
    assertOpposite(true, new Integer[] {1}, List.of(1));
  }
}
