package dev.akin.internal.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.core.CheckException;
import dev.akin.internal.bridge.TreeAdapter.Node;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each sort of value in each format. Users have stored these texts, so none may change. */
@SuppressWarnings({
  "JavaUtilDate",
  "serial",
  "UnnecessaryStringBuilder"
}) // odd values are what is under test
class NotationTest {
  record Setting(String getKey, String getValue, boolean locked)
      implements Map.Entry<String, String> {
    @Override
    public String setValue(String value) {
      throw new UnsupportedOperationException();
    }
  }

  static final class Results extends ArrayList<String> {
    final int total = 9;
  }

  static final class Refused extends IllegalStateException {
    final int code = 4;

    Refused() {
      super("no", new IOException("disk"));
    }
  }

  static final class Stamp extends Date {
    final String by = "a";

    Stamp() {
      super(0);
    }
  }

  static final class Transient {
    final transient int count = 1;
  }

  static final class Link {
    Object next = this;
  }

  /** It shares its simple name with another class. */
  record Address(int number) {}

  private final Page page = new Page();

  private static String textOf(Object value, int format) {
    try {
      return SnapshotWriter.PLAIN.write(value, format).text();
    } catch (CheckException e) {
      return e.getMessage().replaceAll("\\$\\$Lambda\\S*", "");
    }
  }

  private void show(String title, Object... values) {
    page.add(
        title,
        Arrays.stream(values)
            .map(
                value -> {
                  String first = textOf(value, 1);
                  String second = textOf(value, 2);
                  return first.equals(second)
                      ? first
                      : "--- format 1\n" + first + "\n--- format 2\n" + second + "\n---";
                })
            .collect(Collectors.joining("\n")));
  }

  @Test
  void leaves() throws IOException {
    Calendar strict = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.UK);
    strict.setTimeInMillis(0);
    strict.setLenient(false);
    show(
        "scalars",
        null,
        true,
        'c',
        1,
        1L,
        (short) 1,
        (byte) 1,
        0.1,
        1e21,
        1f,
        Double.NaN,
        DayOfWeek.MONDAY,
        int[].class,
        "a\t\"\u00a0\ud800");
    show("text with line ends", "\none \nback\\slash\r\nend");
    show("bytes", new byte[0], new byte[32], new byte[33]);
    show(
        "the JDK's texts",
        new BigDecimal("1.50"),
        BigInteger.TEN,
        new UUID(1, 2),
        Instant.EPOCH,
        ZoneId.of("Asia/Tokyo"),
        Duration.ofSeconds(90),
        new Date(0),
        strict,
        URI.create("a:b"),
        URI.create("file:/a").toURL(),
        Path.of("a", "b"),
        new File("a", "b"),
        Locale.UK,
        UTF_8,
        BitSet.valueOf(new long[] {5}));
    show("no text", new Object(), new Transient(), ZoneOffset.UTC.getRules());
    page.assertAsIn("stored-leaves.txt");
  }

  @Test
  void valuesWithParts() throws IOException {
    Results results = new Results();
    results.add("a");
    Link outer = new Link();
    outer.next = List.of(new Link(), outer);
    List<Integer> shared = List.of(1);
    show(
        "containers",
        new int[] {1},
        new Object[0],
        new LinkedHashSet<>(List.of("b", "a")),
        new ArrayDeque<>(List.of(2, 1)),
        new PriorityQueue<>(List.of(2, 10)),
        new TreeMap<>(Map.of(10, 1, 2, List.of())),
        Set.of(List.of(1, 2), List.of(1), List.of(1, 1)));
    show("a key with parts", Map.of(List.of("k"), "v"));
    show(
        "holders",
        Optional.of(1),
        Optional.empty(),
        OptionalLong.of(2),
        new AtomicInteger(3),
        new StringBuilder("a"),
        Pattern.compile("a+", Pattern.DOTALL),
        Map.entry(1, 2),
        new StringWriter().append("a"));
    show("errors", new Refused());
    show(
        "classes of the user's",
        results,
        new Setting("k", "v", true),
        new Stamp(),
        new Object() {
          final int field = 1;
        });
    show("cycles and shared parts", outer, List.of(shared, shared));
    show(
        "two classes of one name",
        List.of(new Address(1), new Shop.Address("a", "b"), new Shop.Item("a", 1, 1)));
    show(
        "a library's values",
        TreeJson.node(
            "b",
            new Node(List.of(new Node(1), new Node(1L), new Node(null), new Node("x\ny"))),
            "a b",
            TreeJson.node(),
            "a",
            new Node(Double.NaN)),
        new Node(null),
        new TreeAdapter.Message("shop.Ping", Map.of("n", 1)),
        new TreeAdapter.Bag(List.of(2, 1)),
        new TreeAdapter.Amount(BigDecimal.ONE),
        List.of(new TreeAdapter.Handle("h")));
    page.assertAsIn("stored-parts.txt");
  }
}
