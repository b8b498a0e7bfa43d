package dev.akin.bench;

import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.objectWith;
import static dev.akin.expect.Expect.expect;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.internal.json.JsonWriter;
import dev.akin.junit.AkinExtension;
import dev.akin.snapshot.TestContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each shape at one size and at ten times that. */
@State(Scope.Benchmark)
public class Growth {
  @Param({
    "orders, by hand",
    "orders in a list",
    "shuffled Integers",
    "shuffled orders",
    "shuffled objectWith",
    "many equal items",
    "items that differ deep down",
    "sets of records",
    "failing, with nearest misses",
    "snapshots in one class",
    "JSON document",
    "snapshot of a document"
  })
  public String shape;

  @Param({"1", "10"})
  public int scale;

  private Runnable assertion;
  private Path folder;

  private record Deep(Object inner) {}

  /** A class of tests, each of which takes a snapshot. */
  @ExtendWith(AkinExtension.class)
  static class Snapshots {
    static IntStream ids() {
      return IntStream.range(0, Integer.getInteger("snapshots"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void order(int id, TestContext context) {
      expect(Data.order(id)).toMatchSnapshot(context);
    }
  }

  @Setup
  public void setUp() throws IOException {
    java.util.logging.LogManager.getLogManager().reset(); // each run would list what it wrote
    folder = Files.createTempDirectory(Path.of("target"), "bench");
    System.setProperty("akin.snapshots.dir", folder.toString());
    System.setProperty("akin.snapshots", "record");
    System.setProperty("snapshots", String.valueOf(200 * scale));
    int size = 1000 * scale;
    assertion =
        switch (shape) {
          case "orders, by hand" ->
              byHand(Data.list(size, Data::order), Data.list(size, Data::order));
          case "orders in a list" ->
              equal(Data.list(size, Data::order), Data.list(size, Data::order));
          case "shuffled Integers" -> anyOrder(10 * size, i -> i + 1000, i -> i + 1000);
          case "shuffled orders" -> anyOrder(size / 10, Data::order, Data::order);
          case "shuffled objectWith" -> anyOrder(size, i -> objectWith("id", i), Data.Bean::new);
          case "many equal items" -> anyOrder(size, i -> Data.order(i % 3), i -> Data.order(i % 3));
          case "items that differ deep down" -> anyOrder(size / 10, Growth::deep, Growth::deep);
          case "sets of records" ->
              equal(
                  new HashSet<>(Data.list(size, Data::order)),
                  new LinkedHashSet<>(Data.shuffled(size, Data::order)));
          case "failing, with nearest misses" ->
              failing(anyOrder(size, Data::order, i -> Data.order(i % 10 == 0 ? ~i : i)));
          case "snapshots in one class" -> this::recordAndVerify;
          case "JSON document" -> json(document());
          default -> snapshot(document());
        };
  }

  @Benchmark
  public void run() {
    assertion.run();
  }

  private static Object deep(int id) {
    return Stream.<Object>iterate(id, Deep::new).skip(20).findFirst().orElseThrow();
  }

  /** The control: how much of any growth is the processor's caches. */
  private static Runnable byHand(Object expected, Object actual) {
    return () -> assertEquals(expected, actual);
  }

  private static Runnable equal(Object expected, Object actual) {
    return () -> expect(actual).toEqual(expected);
  }

  private static Runnable anyOrder(
      int size, IntFunction<Object> expected, IntFunction<Object> actual) {
    List<Object> wanted = Data.list(size, expected);
    List<Object> found = Data.shuffled(size, actual);
    return () -> expect(found).to(inAnyOrder(wanted));
  }

  private static Runnable failing(Runnable assertion) {
    return () -> Workloads.messageOf(assertion);
  }

  /** About a megabyte of JSON for each step of the scale. */
  private String document() {
    return JsonWriter.write(Data.list(2500 * scale, Data::order)).replace("},", "},\n");
  }

  private static Runnable json(String document) {
    return () -> expect(document).to(jsonEqualTo(document));
  }

  private static Runnable snapshot(String document) {
    return () -> expect(document).toMatchSnapshot(TestContext.of(Growth.class, "document"));
  }

  private void recordAndVerify() {
    try {
      Files.deleteIfExists(folder.resolve("dev/akin/bench/Growth$Snapshots.snap"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int run = 0; run < 2; run++) {
      assertEquals(
          200L * scale,
          dev.akin.support.Launch.run(
                  Map.of(),
                  org.junit.platform.engine.discovery.DiscoverySelectors.selectClass(
                      Snapshots.class))
              .getTestsSucceededCount());
    }
  }
}
