package dev.akin.internal.snapshot;

import static dev.akin.Matchers.equalTo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.snapshotfile.Entry;
import dev.akin.internal.snapshotfile.FileFormat;
import dev.akin.internal.snapshotfile.Key;
import dev.akin.internal.snapshottext.SnapshotWriter;
import dev.akin.internal.sourceedit.TextBlock;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Year;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FormatPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          "\r\n",
          " ",
          "  ",
          "\t",
          "\"",
          "\"\"\"",
          "\\",
          "\\n",
          "\\u0020",
          "|",
          "end",
          "snapshot \"a\" 1",
          "akin snapshots, format 1",
          "<<<<<<<",
          "\ud800",
          "\udc00",
          "\ufeff",
          "\u2028",
          "\u0085",
          "\u0000",
          "<masked>",
          "null",
          "1",
          "]",
          "}",
          ": ",
          "é");

  record Box(Object content) {}

  static final class Other {
    record Box(Object content) {}
  }

  private static String text(Random random, int most) {
    return random
        .ints(random.nextInt(most + 1), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static Object value(Random random, int depth) {
    int n = random.nextInt(2);
    Supplier<List<Object>> items =
        () -> Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(3)).toList();
    return switch (random.nextInt(depth == 0 ? 3 : 11)) {
      case 0, 1 -> text(random, 3);
      case 2 ->
          Arrays.asList(
                  null,
                  n,
                  (long) n,
                  (short) n,
                  (byte) n,
                  (float) n,
                  (double) n,
                  (char) ('0' + n),
                  BigDecimal.valueOf(n),
                  BigInteger.valueOf(n),
                  Year.of(n))
              .get(random.nextInt(11));
      case 3 -> items.get();
      case 4 -> items.get().toArray();
      case 5 -> new HashSet<>(items.get());
      case 6 -> Collections.singletonMap(value(random, depth - 1), value(random, depth - 1));
      case 7 -> Optional.ofNullable(value(random, depth - 1));
      case 8 -> Collections.unmodifiableCollection(items.get());
      case 9 -> new Box(value(random, depth - 1));
      default -> new Other.Box(value(random, depth - 1));
    };
  }

  private static String textOf(Object value) {
    return SnapshotWriter.PLAIN.write(value, 2).text();
  }

  @Property(seed = "1", tries = 500)
  void anyValueAndAnyNameRoundTrip(@ForAll long seed) {
    Random random = new Random(seed);
    SortedMap<Key, Entry> entries = new TreeMap<>();
    for (int i = 0; i < 4; i++) {
      int format = 1 + random.nextInt(2);
      entries.put(
          format == 2 && random.nextBoolean()
              ? new Key(text(random, 4), "\"" + text(random, 4))
              : new Key(text(random, 4), 1 + random.nextInt(12)),
          new Entry(SnapshotWriter.PLAIN.write(value(random, 3), format).text(), format, 1));
    }
    String text = new String(FileFormat.write(entries), UTF_8);
    for (String saved :
        List.of(
            text,
            "\ufeff" + text.strip().replace("\n", "\r\n"),
            "\n" + text.replace("\n", "\r\r\n"),
            text.replace("\n", "\r\n\r\n"))) {
      assertEquals(entries, FuzzedFile.withoutLines(FileFormat.read(saved.getBytes(UTF_8))));
    }
  }

  @Test
  @Tag("slow")
  void twoDifferentValuesNeverShareAText() {
    Map<String, Object> byText = new HashMap<>();
    for (int seed = 0; seed < 30_000; seed++) {
      Object value = value(new Random(seed * 7919L), 2);
      String text = textOf(value);
      assertEquals(text, textOf(value(new Random(seed * 7919L), 2)));
      byText.putIfAbsent(text, value);
      assertTrue(equalTo(byText.get(text)).matches(value), text);
    }
    assertTrue(byText.size() > 5000);
  }

  @Test
  void aDeepValueNeedsNoCallStack() {
    Object deep = 1;
    for (int i = 0; i < 3000; i++) {
      deep = List.of(deep);
    }
    assertEquals(6001, textOf(deep).lines().count());
  }

  @Test
  void eachModeInAndOutOfCi() {
    Map<String, List<String>> expected =
        Map.of(
            "", List.of("missing", ""),
            "record", List.of("missing source", "missing"),
            "update", List.of("missing updates upgrades source literal", "updates upgrades"),
            "prune", List.of("missing updates prunes source literal", "updates prunes"),
            "prune-unused",
                List.of("missing updates prunes unused source literal", "updates prunes unused"));
    expected.forEach(
        (setting, deeds) -> {
          assertEquals(deeds.get(0), deedsOf(Mode.of(setting, Map.of("HOME", "/"))));
          for (String no : List.of("false", "False", "0", "")) {
            assertEquals(deeds.get(0), deedsOf(Mode.of(setting, Map.of("CI", no))));
          }
          for (String variable :
              List.of("CI", "TF_BUILD", "TEAMCITY_VERSION", "JENKINS_URL", "CODEBUILD_BUILD_ARN")) {
            assertEquals(deeds.get(1), deedsOf(Mode.of(setting, Map.of(variable, "true"))));
          }
        });
  }

  private static String deedsOf(Mode mode) {
    return ((mode.writesMissing() ? "missing " : "")
            + (mode.updates() ? "updates " : "")
            + (mode.upgrades() ? "upgrades " : "")
            + (mode.prunes() ? "prunes " : "")
            + (mode.prunesUnused() ? "unused " : "")
            + (mode.writesSource(true) ? "source " : "")
            + (mode.writesSource(false) ? "literal" : ""))
        .strip();
  }

  @Property(seed = "2", tries = 500)
  void aTextBlockReadsBackAsItsText(@ForAll long seed, @ForAll boolean beyondAscii) {
    String text = SnapshotWriter.PLAIN.write(value(new Random(seed), 2), 2).lines();
    assertEquals(text, TextBlock.valueOf(TextBlock.of(text, "\t", "\r\n", beyondAscii)));
  }
}
