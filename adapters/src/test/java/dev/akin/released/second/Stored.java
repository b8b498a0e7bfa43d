package dev.akin.released.second;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.missingOr;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.uuidString;
import static dev.akin.expect.Expect.expect;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMultiset;
import com.google.gson.JsonParser;
import dev.akin.junit.AkinExtension;
import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Date;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests whose snapshots version 0.2.0 wrote: the inline ones here, and the frozen files. */
@ExtendWith(AkinExtension.class)
@SuppressWarnings("JavaUtilDate") // users' values
class Stored {
  private static final Values.Order ORDER =
      Values.order(1, new Values.Line("TEA", 2.5), new Values.Line("MUG", 8));

  private static void store(TestContext context, String name, Object... values) {
    expect(Arrays.asList(values)).toMatchSnapshot(Snapshot.of(context).named(name));
  }

  @Test
  void caches(TestContext context) {
    store(
        context,
        "hash and text",
        new Values.Sku("a"),
        Values.used(new Values.Sku("a")),
        new Values.Stamped(Values.Status.NEW));
    store(
        context,
        "in sets and keys",
        Set.of(new Values.Sku("a"), new Values.Sku("b")),
        Map.of(new Values.Sku("a"), 1));
    store(context, "lazy getters", new Values.Person("ada"), Values.read(new Values.Person("ada")));
    store(context, "memoizers", new Values.Report("a"), new Values.Report("a").read());
    store(context, "transient fields", new Values.Session("a", 3), new Values.Session("a", 0));
  }

  @Test
  void containers(TestContext context) {
    store(
        context,
        "hand-written",
        new Values.Ring<>(1, 2, 3, 4),
        new Values.Page(9, "a"),
        new Values.Path(true, "a"));
    store(
        context,
        "Scala",
        Values.scalaList(2, 1),
        Values.scalaSet(2, 1),
        Values.scalaSet(6, 5, 4, 3, 2, 1),
        Values.scalaList(2, 1).toVector());
    store(
        context,
        "Vavr",
        io.vavr.collection.List.of(2, 1),
        io.vavr.collection.HashMap.of("b", 1, "a", 2),
        io.vavr.collection.Queue.of(2, 1));
    store(
        context,
        "Guava and Eclipse",
        ImmutableListMultimap.of("a", 2, "a", 1),
        ImmutableMultiset.of("b", "a", "b"),
        IntIntHashMap.newWithKeysValues(1, 2));
    store(
        context,
        "queues",
        new ArrayDeque<>(List.of(2, 1)),
        new PriorityQueue<>(List.of(2, 1)),
        Values.evicting(2, 1));
    store(
        context,
        "views",
        new EnumMap<>(Map.of(Values.Status.NEW, 2, Values.Status.PAID, 1)).values(),
        new TreeMap<>(Map.of("a", 2, "b", 1)).values());
    store(
        context,
        "entries",
        Map.entry("a", 1),
        new Values.Setting("a", 1, true),
        org.assertj.core.api.Assertions.entry("a", 1),
        new HashMap<>(Map.of("a", 1)).entrySet());
  }

  @Test
  void others(TestContext context) {
    Properties defaults = new Properties();
    defaults.setProperty("a", "1");
    store(
        context,
        "objects",
        ORDER,
        new Values.Node("a"),
        Values.capturing(5),
        new IllegalStateException("a", new IOException("b")));
    store(
        context,
        "the JDK's",
        Values.xml("<a b='1'>x</a>"),
        new StringWriter().append("a"),
        new Properties(defaults),
        Locale.UK,
        Locale.ROOT,
        new Date(0),
        Optional.empty(),
        new AtomicLong(1),
        new byte[] {1});
    store(
        context,
        "trees",
        Values.node("{\"b\": [1, 2.5, null], \"a\": 12345678901}"),
        JsonParser.parseString("{\"a\": \"x\"}"));
    store(context, "protobuf", com.google.protobuf.Timestamp.newBuilder().setSeconds(5).build());
  }

  @Test
  void options(TestContext context) {
    String reply =
        "{\"tags\": [\"new\", \"gift\"], \"id\": \"" + UUID.randomUUID() + "\", \"total\": 1.50}";
    Snapshot plain = Snapshot.of(context);
    expect(ORDER)
        .toMatchSnapshot(
            plain
                .masking("id", a(UUID.class))
                .masking("**.price", positiveNumber())
                .ignoringOrder("lines"));
    expect(Values.order(1))
        .toMatchSnapshot(plain.masking("lines[*].sku", "x").masking("notes.wrap", missingOr(true)));
    expect(Values.used(new Values.Sku("a"))).toMatchSnapshot(plain.masking("hash", anything()));
    expect(List.of("token=x7\nend", URI.create("/pay?token=y8")))
        .toMatchSnapshot(plain.scrubbing(Pattern.compile("token=\\w+"), "token=..."));
    expect(reply)
        .toMatchSnapshot(
            plain.named("reply").asJson().masking("**.id", uuidString()).ignoringOrder("tags"));
    expect(reply)
        .toMatchSnapshot(
            plain.named("own JSON").asJson().masking("id", uuidString()).inOwnFile("json"));
    expect("<p>café</p>\n").toMatchSnapshot(plain.inOwnFile("html"));
    expect(new byte[] {0, 1, -1}).toMatchSnapshot(plain.named("bytes").inOwnFile("bin"));
  }

  @Test
  void inline() {
    expect(ORDER.lines())
        .toMatchInlineSnapshot(
            """
        [
          Line{
            sku: "TEA"
            price: 2.5
          }
          Line{
            sku: "MUG"
            price: 8.0
          }
        ]""");
    expect(Values.used(new Values.Sku("a")))
        .toMatchInlineSnapshot(
            """
        Sku{
          code: "a"
        }""");
    expect(new Values.Report("a"))
        .toMatchInlineSnapshot(
            """
        Report{
          title: "a"
          length: lazy [
            1
          ]
          heading: lazy [
            "# a"
          ]
        }""");
    expect(Values.evicting(2, 1))
        .toMatchInlineSnapshot(
            """
        collection {
          1
          2
        }""");
    expect(new Values.Setting("a", 1, true))
        .toMatchInlineSnapshot(
            """
        Setting{
          key: "a"
          value: 1
          locked: true
        }""");
    expect(new Values.Ring<>(1, 2, 3, 4))
        .toMatchInlineSnapshot(
            """
        Ring{
          slots: array [
            4
            2
            3
          ]
          head: 1
          count: 3
        }""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b"})
  void rows(String row, TestContext context) {
    expect(row).toMatchSnapshot(context);
  }

  @TestFactory
  Stream<DynamicTest> dynamic(TestContext context) {
    return Stream.of("a", "b")
        .map(name -> DynamicTest.dynamicTest(name, () -> expect(name).toMatchSnapshot(context)));
  }
}
