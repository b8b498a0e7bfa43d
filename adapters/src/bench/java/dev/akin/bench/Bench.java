package dev.akin.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
  private record Target(String workload, String title, String against, double most) {
    /** Against the fastest way to write it in the other library. */
    String ratioIn(Map<String, Double> times) {
      double base =
          times.entrySet().stream()
              .filter(peer -> peer.getKey().startsWith(workload + "_" + against))
              .mapToDouble(Map.Entry::getValue)
              .min()
              .orElseThrow();
      return ratio(times.get(workload + "_akin") / base, most);
    }
  }

  private static final List<Target> TARGETS =
      List.of(
          new Target("number", "`numberCloseTo` on a Double", "truth", 1),
          new Target("bean", "`objectWith` on three bean properties", "assertj", 1 / 3.0),
          new Target("order", "`toEqual` on one order", "hand", 5),
          new Target("orders", "`toEqual` on 1,000 orders", "hand", 4),
          new Target("integers", "`inAnyOrder` on 10,000 Integers", "hand", 2),
          new Target("shuffled", "`inAnyOrder` on 100 orders", "hand", 6),
          new Target("ids", "`inAnyOrder` of 1,000 `objectWith`", "truth", 0.1),
          new Target("failing", "a failing `toEqual` on 1,000 orders", "hamcrest", 0.5));

  private static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

  private Bench() {}

  public static void main(String[] none) throws RunnerException, IOException, InterruptedException {
    String only = System.getProperty("only", "");
    if (only.isEmpty() || only.contains("ratios")) {
      ratios();
    }
    if (only.isEmpty() || only.contains("start")) {
      System.out.println(
          "\n| First nested `toEqual` on | Akin | Hamcrest | Ratio |\n|---|---|---|---|");
      start("records");
      start("maps and lists");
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
        .warmupTime(TimeValue.milliseconds(700))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(300))
        .jvmArgs(HEAP.toArray(String[]::new))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static Map<String, Double> times(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.forks(3).build())
        .run().stream()
            .collect(
                Collectors.toMap(
                    result -> result.getParams().getBenchmark().replaceAll(".*\\.", ""),
                    Bench::median,
                    Math::min,
                    TreeMap::new));
  }

  private static void ratios() throws RunnerException {
    Map<String, Double> fresh = times(options("Workloads"));
    Map<String, Double> busy =
        times(
            options(
                    "Workloads.*_(akin|hand|assertjChained)|number_truth|ids_truth|failing_hamcrest")
                .param("busy", "true"));
    System.out.println(
        "\n| Workload | Akin | Beside | Ratio | Target | In a busy JVM |\n|---|---|---|---|---|---|");
    for (Target target : TARGETS) {
      String prefix = target.workload + "_";
      List<Map.Entry<String, Double>> peers =
          fresh.entrySet().stream()
              .filter(e -> e.getKey().startsWith(prefix) && !e.getKey().endsWith("_akin"))
              .toList();

      String beside =
          peers.stream()
              .map(peer -> peer.getKey().substring(prefix.length()) + " " + time(peer.getValue()))
              .collect(Collectors.joining(", "));
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %s | %.2f × %s | %s |%n",
          target.title,
          time(fresh.get(prefix + "akin")),
          beside,
          target.ratioIn(fresh),
          target.most,
          target.against,
          target.ratioIn(busy));
    }
  }

  private static void start(String value) throws IOException, InterruptedException {
    Map<String, List<Long>> runs = new TreeMap<>();
    for (int run = 0; run < 15; run++) {
      for (String library : List.of("akin", "hamcrest")) {
        runs.computeIfAbsent(library, key -> new ArrayList<>()).add(firstCheck(library, value));
      }
    }
    runs.values().forEach(Collections::sort);
    double akin = runs.get("akin").get(7);
    double hamcrest = runs.get("hamcrest").get(7);
    System.out.printf(
        "| %s | %s | %s | %s |%n", value, time(akin), time(hamcrest), ratio(akin / hamcrest, 2));
  }

  /**
   * On what a user's tests would have on their class path, and not on all of these benchmarks'
   * libraries.
   */
  private static long firstCheck(String library, String value)
      throws IOException, InterruptedException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry.matches(
                        ".*(classes|akin-matchers.*|hamcrest-3.*|opentest4j.*|junit-jupiter.*|mockito-core.*)"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(HEAP);
    Collections.addAll(command, "-cp", classPath, FirstCheck.class.getName(), library, value);
    return Long.parseLong(
        dev.akin.support.Fork.outputOf(
                new ProcessBuilder(command).redirectErrorStream(true).start())
            .strip());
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
              ratio(median(both.get(1)) / median(both.get(0)), 15),
              ratio(bytes(both.get(1)) / bytes(both.get(0)), 15));
        });
    System.out.printf(
        Locale.ROOT,
        "%nPrebuilt scalar matchers: %.1f bytes for a round of matches on every value%n",
        bytes(new Runner(options("Scalars").addProfiler(GCProfiler.class).build()).runSingle()));
  }

  private static double bytes(RunResult result) {
    return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }

  private static String ratio(double ratio, double most) {
    return String.format(Locale.ROOT, ratio < 1 ? "%.2f" : "%.1f", ratio)
        + (ratio > most ? " (missed)" : "");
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
