package dev.akin.hamcrest;

import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.OddValues;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.support.Javac;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the table in docs/hamcrest.md, and runs each pair in it on the same values. */
@SuppressWarnings("UnnecessaryStringBuilder") // odd values are what is under test
public class HamcrestTableTest {
  private static final Path PAGE = Path.of("../docs/hamcrest.md");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `((\\w+)\\(.*)` \\| `(.*)` \\| `(.*)` \\|(.*)\\|$");

  /** A bean, for Hamcrest's introspection. */
  public static final class Bean {
    public int getX() {
      return 1;
    }
  }

  /** Where a listed difference may show, given the value and our verdict on it. */
  private static final Map<String, BiPredicate<Object, Boolean>> DIFFERENCES =
      Map.of(
          "decimals", (value, ours) -> ours && value.equals(1.1),
          "pairing", (value, ours) -> value instanceof Iterable || value instanceof Object[],
          "members", (value, ours) -> ours && (value instanceof Record || value instanceof Map),
          "fields", (value, ours) -> ours && value instanceof StringBuilder,
          "identity", (value, ours) -> ours && value instanceof String,
          "whitespace", (value, ours) -> value.toString().contains(ours ? "\u2003" : "\u00a0"));

  private static List<Object> values() {
    List<Object> values = new ArrayList<>(OddValues.all());
    values.removeIf(
        value ->
            value instanceof ArrayList
                || (value != null && value.getClass().getSimpleName().equals("Unprintable")));
    Collections.addAll(
        values,
        1.1,
        0.95,
        1.2,
        new Bean(),
        Map.of("x", 1),
        new StringBuilder("ab"),
        new String("ab".toCharArray()),
        "\u2003",
        "a\u2003b",
        "a\u00a0b",
        Integer.class,
        List.of("ab", "ac"),
        List.of("ab"),
        new String[] {"ab", "ac"});
    Random random = new Random(1);
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(5), 0, 6)
                .mapToObj(i -> "abABc ".substring(i, i + 1))
                .collect(Collectors.joining());
    for (int i = 0; i < 400; i++) {
      List<Object> items =
          Stream.generate(() -> random.nextInt(4) > 0 ? (Object) random.nextInt(3) : text.get())
              .limit(random.nextInt(4))
              .toList();
      Collections.addAll(
          values,
          text.get(),
          random.nextInt(5),
          random.nextDouble() * 2,
          items,
          items.toArray(),
          new LinkedHashSet<>(items),
          items.stream()
              .distinct()
              .collect(Collectors.toMap(item -> item, item -> random.nextInt(3))));
    }
    return values;
  }

  @Test
  void everyFactoryIsOnThePage() throws IOException {
    Set<String> listed =
        ROW.matcher(Files.readString(PAGE))
            .results()
            .map(row -> row.group(2))
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> factories =
        Arrays.stream(org.hamcrest.Matchers.class.getMethods())
            .filter(m -> Modifier.isStatic(m.getModifiers()))
            .map(Method::getName)
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(factories, listed);
  }

  @Test
  void eachPairAgreesButForItsListedDifferences(@TempDir Path folder) throws Exception {
    String page = Files.readString(PAGE);
    List<MatchResult> rows = ROW.matcher(page).results().toList();
    Map<String, String> sources =
        Map.of(
            "Theirs",
                "import static org.hamcrest.Matchers.*;\n"
                    + source("Theirs", rows, row -> row.group(1)),
            "Ours",
                "import static dev.akin.Matchers.*;\nimport static org.hamcrest.Matchers.hasXPath;\nimport static org.hamcrest.Matchers.eventFrom;\n"
                    + source("Ours", rows, row -> "equalTo(" + row.group(3) + ")"),
            "Types", source("Types", rows, row -> row.group(4) + ".class"));
    List<String> problems = new ArrayList<>();
    try (URLClassLoader loader = Javac.load(folder, sources)) {
      Object[] theirs = (Object[]) loader.loadClass("Theirs").getField("ALL").get(null);
      Object[] ours = (Object[]) loader.loadClass("Ours").getField("ALL").get(null);
      Object[] types = (Object[]) loader.loadClass("Types").getField("ALL").get(null);
      for (int i = 0; i < rows.size(); i++) {
        String problem =
            compare(
                (org.hamcrest.Matcher<?>) theirs[i],
                (Matcher<?>) ours[i],
                (Class<?>) types[i],
                rows.get(i).group(5).strip());
        if (!problem.isEmpty()) {
          problems.add(rows.get(i).group(1) + ": " + problem);
        }
      }
    }
    assertEquals(List.of(), problems);
    DIFFERENCES.keySet().forEach(difference -> assertHas("- **" + difference + "**", page));
  }

  private static String compare(
      org.hamcrest.Matcher<?> theirs, Matcher<?> ours, Class<?> type, String difference) {
    boolean differed = false;
    for (Object value : values()) {
      boolean verdict = ours.matches(value);
      if ((value == null || type.isInstance(value)) && verdict != theirs.matches(value)) {
        if (difference.isEmpty() || !DIFFERENCES.get(difference).test(value, verdict)) {
          return "ours says " + verdict + " on " + Printer.print(value);
        }
        differed = true;
      }
    }
    return differed == difference.isEmpty() ? "the listed difference never shows" : "";
  }

  @Test
  void eachDifferenceGoesTheWayThatThePageSays() {
    assertTrue(
        numberCloseTo(1, 0.1).matches(1) && !org.hamcrest.Matchers.closeTo(1, 0.1).matches(1));
    assertTrue(
        inAnyOrder(List.of(stringMatching("a"), stringMatching("b"))).matches(List.of("ab", "ac")));
    assertTrue(
        org.hamcrest.Matchers.hasItems(1, 1).matches(List.of(1))
            && !containerWith(1, 1).matches(List.of(1)));
  }

  private static String source(
      String name, List<MatchResult> rows, Function<MatchResult, String> cell) {
    return "import java.util.*;\nimport java.util.regex.Pattern;\n@SuppressWarnings({\"deprecation\", \"unchecked\"}) public class "
        + name
        + " { static final Object sample = new "
        + Bean.class.getCanonicalName()
        + "(); public static final Object[] ALL = {"
        + rows.stream().map(cell).collect(Collectors.joining(",\n"))
        + "}; }";
  }
}
