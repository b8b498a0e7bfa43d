package dev.akin.bench;

import dev.akin.support.Fork;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks and prints the tables of docs/performance.md. {@code -Donly=growth} picks a
 * part.
 */
public final class Bench {

  /**
   * A workload's row.
   *
   * @param against how the names of its reference's benchmarks start; the fastest of them counts
   */
  private record Row(String workload, String title, String against) {
    String ratioIn(Map<String, Double> times) {
      return ratio(
          times.get(workload + "_akin")
              / times.entrySet().stream()
                  .filter(peer -> peer.getKey().startsWith(against))
                  .mapToDouble(Map.Entry::getValue)
                  .min()
                  .orElseThrow());
    }

    /** The others' times on the same values, the reference first. */
    String beside(Map<String, Double> times) {
      String prefix = against.substring(0, against.indexOf('_') + 1);
      return times.keySet().stream()
          .filter(name -> name.startsWith(prefix) && !name.endsWith("_akin"))
          .sorted(Comparator.comparing(name -> !name.startsWith(against)))
          .map(name -> name.substring(prefix.length()) + " " + time(times.get(name)))
          .collect(Collectors.joining(", "));
    }
  }

  private static final List<Row> ROWS =
      List.of(
          new Row("number", "`numberCloseTo` on a Double", "number_truth"),
          new Row("bean", "`objectWith` on three bean properties", "bean_assertj"),
          new Row("order", "`toEqual` on one order", "order_hand"),
          new Row("orders", "`toEqual` on 1,000 orders", "orders_hand"),
          new Row("template", "the same, ignoring `[*].id` and each Instant", "orders_hand"),
          new Row("anywhere", "the same, with `**.id`", "orders_hand"),
          new Row("json", "`jsonEqualTo` on 1,000 orders", "json_jackson"),
          new Row("integers", "`inAnyOrder` on 10,000 Integers", "integers_hand"),
          new Row("shuffled", "`inAnyOrder` on 100 orders", "shuffled_hand"),
          new Row("ids", "`inAnyOrder` of 1,000 `objectWith`", "ids_truth"),
          new Row("rows", "10,000 rows in any order, with a tolerance", "rows_hand"),
          new Row("points", "the same, with a tolerance on every field", "rows_hand"),
          new Row("linked", "10,000 linked rows in any order, with `withIds`", "rows_hand"),
          new Row("assertThat", "`AkinAssert.assertThat` that passes", "assertThat_hamcrest"),
          new Row("failing", "a failing `toEqual` on 1,000 orders", "failing_hamcrest"));

  private static final int ROUNDS = 3;

  private static final int JARS = 30;

  private static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

  private Bench() {}

  public static void main(String[] none) throws RunnerException, IOException, InterruptedException {
    String only = System.getProperty("only", "");
    if (only.isEmpty() || only.contains("ratios")) {
      ratios();
    }
    if (only.isEmpty() || only.contains("searches")) {
      searches();
    }
    if (only.isEmpty() || only.contains("start")) {
      System.out.println("\n| The first check, on | Akin | Hamcrest | Ratio |\n|---|---|---|---|");
      start("a map with two matchers");
      start("records");
    }
    if (only.isEmpty() || only.contains("growth")) {
      growth();
    }
  }

  private static ChainedOptionsBuilder options(String include) {
    return new OptionsBuilder()
        .include(include)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .warmupIterations(5)
        .warmupTime(TimeValue.milliseconds(800))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(300))
        .jvmArgs(HEAP.toArray(String[]::new))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  /**
   * Each benchmark's median time. Its forks are spread over rounds, so that a slow minute on a
   * shared machine spoils one of them and not all.
   */
  private static Map<String, Double> times(ChainedOptionsBuilder options) throws RunnerException {
    Map<String, List<Double>> forks = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(options.build()).run()) {
        forks.computeIfAbsent(methodOf(result), method -> new ArrayList<>()).add(median(result));
      }
    }
    Map<String, Double> times = new TreeMap<>();
    forks.forEach(
        (method, each) -> times.put(method, each.stream().sorted().toList().get(ROUNDS / 2)));
    return times;
  }

  private static String methodOf(RunResult result) {
    return result.getParams().getBenchmark().replaceAll(".*\\.", "");
  }

  private static void ratios() throws RunnerException {
    Map<String, Double> busy = times(options("Workloads").param("busy", "true"));
    Map<String, Double> fresh =
        times(
            options(
                "Workloads.*_(akin|hand|assertjChained)|(number|ids)_truth|(failing|assertThat)_hamcrest|json_jackson"));
    System.out.println(
        "\n| Workload | Akin | Beside | Ratio | In a fresh JVM |\n|---|---|---|---|---|");
    for (Row row : ROWS) {
      System.out.printf(
          "| %s | %s | %s | %s | %s |%n",
          row.title,
          time(busy.get(row.workload + "_akin")),
          row.beside(busy),
          row.ratioIn(busy),
          row.ratioIn(fresh));
    }
  }

  private static void searches() throws RunnerException {
    double reference =
        median(
            new Runner(
                    options("Searches.reference")
                        .param("check", "toContainAll")
                        .param("passes", "true")
                        .build())
                .runSingle());
    Map<String, Map<String, Double>> rows = new TreeMap<>();
    for (RunResult result : new Runner(options("Searches.(akin|truth|assertj)").build()).run()) {
      rows.computeIfAbsent(
              "`"
                  + result.getParams().getParam("check")
                  + (result.getParams().getParam("passes").equals("true")
                      ? "`, passing"
                      : "`, failing"),
              title -> new TreeMap<>())
          .put(methodOf(result), median(result));
    }
    System.out.printf(
        "%n| Search | Akin | Times `toContainInAnyOrder` (%s) | Truth | AssertJ |%n|---|---|---|---|---|%n",
        time(reference));
    rows.forEach(
        (title, times) ->
            System.out.printf(
                "| %s | %s | %s | %s | %s |%n",
                title,
                time(times.get("akin")),
                ratio(times.get("akin") / reference),
                time(times.get("truth")),
                time(times.get("assertj"))));
  }

  private static void start(String value) throws IOException, InterruptedException {
    Map<String, List<Long>> runs = new TreeMap<>();
    String classPath = usersClassPath();
    for (int run = 0; run < 15; run++) {
      for (String library : List.of("akin", "hamcrest")) {
        runs.computeIfAbsent(library, key -> new ArrayList<>())
            .add(firstCheck(classPath, library, value));
      }
    }
    runs.values().forEach(Collections::sort);
    double akin = runs.get("akin").get(7);
    double hamcrest = runs.get("hamcrest").get(7);
    System.out.printf(
        "| %s | %s | %s | %s |%n", value, time(akin), time(hamcrest), ratio(akin / hamcrest));
  }

  /**
   * The tests' folder, and thirty jars in the order of a user's build: Akin's, Hamcrest, then
   * others.
   */
  private static String usersClassPath() throws IOException {
    List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
    List<String> jars = new ArrayList<>();
    for (String entry : all.subList(1, JARS + 1)) {
      jars.add(entry.endsWith(".jar") ? entry : asJar(entry));
    }
    return all.get(0) + File.pathSeparator + String.join(File.pathSeparator, jars);
  }

  private static String asJar(String folder) throws IOException {
    String jar =
        Files.createTempDirectory(Path.of("target"), "bench").resolve("akin.jar").toString();
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar, "-C", folder, ".");
    return jar;
  }

  private static long firstCheck(String classPath, String library, String value)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(HEAP);
    Collections.addAll(command, "-cp", classPath, FirstCheck.class.getName(), library, value);
    return Long.parseLong(
        Fork.outputOf(new ProcessBuilder(command).redirectErrorStream(true).start()).strip());
  }

  private static void growth() throws RunnerException {
    Map<String, List<RunResult>> byShape =
        new Runner(options("Growth").addProfiler(GCProfiler.class).build())
            .run().stream()
                .collect(
                    Collectors.groupingBy(
                        result -> result.getParams().getParam("shape"),
                        LinkedHashMap::new,
                        Collectors.toList()));
    System.out.println(
        "\n| Shape | At 1 × | At 10 × | Time grows | Bytes grow |\n|---|---|---|---|---|");
    byShape.forEach(
        (shape, both) -> {
          both.sort(Comparator.comparing(result -> result.getParams().getParam("scale")));
          System.out.printf(
              "| %s | %s | %s | %s | %s |%n",
              shape,
              time(median(both.get(0))),
              time(median(both.get(1))),
              ratio(median(both.get(1)) / median(both.get(0))),
              ratio(bytes(both.get(1)) / bytes(both.get(0))));
        });
    System.out.printf(
        Locale.ROOT,
        "%nPrebuilt scalar matchers: %.1f bytes for a round of matches on every value%n",
        bytes(new Runner(options("Scalars").addProfiler(GCProfiler.class).build()).runSingle()));
  }

  private static double bytes(RunResult result) {
    return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }

  private static String ratio(double ratio) {
    return String.format(Locale.ROOT, ratio < 1 ? "%.2f" : "%.1f", ratio);
  }

  private static String time(double nanos) {
    int unit = Math.min(3, (int) Math.log10(nanos) / 3);
    double value = nanos / Math.pow(1000, unit);
    return String.format(
        Locale.ROOT,
        value < 10 ? "%.1f %s" : "%.0f %s",
        value,
        List.of("ns", "µs", "ms", "s").get(unit));
  }
}
