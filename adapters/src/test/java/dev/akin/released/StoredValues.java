package dev.akin.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Maps;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.HttpCookie;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Date;
import java.util.EventObject;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.mockito.Mockito;

/** The values of the frozen snapshot file. Their classes' names and fields are part of it. */
@SuppressWarnings({
  "JavaUtilDate",
  "ClassCanBeStatic",
  "serial",
  "UnnecessaryStringBuilder"
}) // odd values are what is under test
final class StoredValues {
  enum Door {
    OPEN
  }

  record Line(String sku, double price) {}

  record Setting(String getKey, String getValue, boolean locked)
      implements Map.Entry<String, String> {
    @Override
    public String setValue(String value) {
      throw new UnsupportedOperationException();
    }
  }

  final class Inner {
    final String name = outerName;
    Inner self = this;
  }

  static class Base {
    final int size = 1;
  }

  static final class Cached extends Base {
    final String name = "a";
    private int hash;
    private String text;
    private volatile String upper;
    transient int reads;
    final AtomicReference<Object> lazy = new AtomicReference<>();

    @Override
    public boolean equals(Object other) {
      return other instanceof Cached that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      hash = name.hashCode();
      return hash;
    }

    @Override
    public String toString() {
      text = "cached " + name;
      return text;
    }
  }

  static final class Page extends ArrayList<String> {
    final int total = 9;
  }

  static final class Tagged extends AbstractList<String> {
    final String tag = "t";

    public String getTag() {
      return tag;
    }

    @Override
    public String get(int index) {
      return "a";
    }

    @Override
    public int size() {
      return 1;
    }
  }

  static final class Basket implements Iterable<String> {
    final List<String> lines = List.of("tea");
    final String status = "open";

    @Override
    public Iterator<String> iterator() {
      return lines.iterator();
    }
  }

  static final class Stamp extends Date {
    final String by = "a";
  }

  static final class Placed extends EventObject {
    final String order = "a";

    Placed() {
      super("shop");
    }
  }

  static final class Refused extends IllegalStateException {
    final int code = 4;

    Refused() {
      super("no", new IOException("disk"));
    }
  }

  private final String outerName;

  StoredValues(String outerName) {
    this.outerName = outerName;
  }

  private static Object local(int captured) {
    class Local {
      final String own = "o";

      int captured() {
        return captured;
      }
    }
    return new Local();
  }

  Map<String, Object> stored() throws Exception {
    Cached used = new Cached();
    assertNotEquals(used.toString().length(), used.hashCode());
    Page page = new Page();
    page.add("a");
    Properties defaults = new Properties();
    defaults.setProperty("base", "1");
    Properties properties = new Properties(defaults);
    properties.setProperty("own", "2");
    String json = "{\"a\": 1, \"b\": [\"x\", true, null, 1.5, 12345678901]}";
    Map<String, Object> values = new LinkedHashMap<>();
    values.put(
        "scalars",
        Arrays.asList(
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
            Door.OPEN,
            int[].class,
            "a\t\"\u00a0\ud800"));
    values.put("text", "one \n\ntwo\r\nend");
    values.put(
        "containers",
        List.of(
            new int[] {1},
            new byte[40],
            new Object[0],
            Set.of("b", "a"),
            new ArrayDeque<>(List.of(2, 1)),
            new PriorityQueue<>(List.of(2, 1)),
            Map.of(new Line("a", 1), 1, "k", List.of())));
    values.put(
        "holders",
        List.of(
            Optional.of(1),
            Optional.empty(),
            OptionalLong.of(2),
            new AtomicInteger(3),
            new StringBuilder("a"),
            Pattern.compile("a+", Pattern.DOTALL),
            Map.entry(1, 2)));
    values.put(
        "texts of the JDK",
        List.of(
            new BigDecimal("1.50"),
            BigInteger.TEN,
            new UUID(1, 2),
            Instant.EPOCH,
            LocalDate.EPOCH.atStartOfDay(ZoneId.of("Asia/Tokyo")),
            Duration.ofSeconds(90),
            new Date(0),
            URI.create("a:b"),
            URI.create("file:/a").toURL(),
            Path.of("a", "b"),
            Locale.UK,
            UTF_8,
            BitSet.valueOf(new long[] {5})));
    values.put("errors", List.of(new Refused(), new java.sql.SQLException("a", "b", 3)));
    values.put("inner and local classes", List.of(new Inner(), local(7)));
    values.put("cached fields", List.of(new Cached(), used));
    values.put(
        "own containers",
        List.of(page, new Tagged(), new Basket(), new Setting("k", "v", true), properties));
    values.put("Jackson 2", new ObjectMapper().readTree(json));
    values.put("Jackson 3", new tools.jackson.databind.ObjectMapper().readTree(json));
    values.put(
        "Guava",
        List.of(
            ImmutableList.of(1),
            ImmutableSortedMap.of("a", 1),
            ImmutableListMultimap.of("a", 1, "a", 2),
            HashMultiset.create(List.of(2, 1, 1)),
            ImmutableTable.of("r", "c", 1),
            ImmutableRangeSet.of(com.google.common.collect.Range.closed(1, 5)),
            com.google.common.base.Optional.of("a"),
            com.google.common.net.HostAndPort.fromParts("a", 1),
            Maps.immutableEntry(1, 2)));
    values.put(
        "protobuf",
        List.of(
            com.google.protobuf.Timestamp.newBuilder().setSeconds(5).build(),
            com.google.protobuf.ByteString.copyFromUtf8("ab")));
    return values;
  }

  static List<Object> refused() {
    return List.of(
        new Object(),
        (Runnable) () -> {},
        new Object() {
          final int field = 1;
        },
        ByteBuffer.allocate(1),
        new Stamp(),
        new Placed(),
        new StringWriter(),
        new ByteArrayOutputStream(),
        new IntSummaryStatistics(),
        new HttpCookie("a", "b"),
        Mockito.mock(Cached.class),
        Mockito.mock(Runnable.class));
  }
}
