package dev.akin.fuzz;

import dev.akin.internal.snapshot.FuzzedFile;
import dev.akin.registry.MatcherRegistry;
import dev.akin.support.Fork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs Jazzer on each of the three parsers that Akin has of its own. */
public final class Fuzz {
  /** Where the fuzzer starts, and what it has found; the ordinary tests run these too. */
  static final Map<Class<?>, List<String>> SEEDS =
      Map.of(
          FuzzedPath.class, List.of("**.a.**[0].**", "a.b[3][*][\"c\\u00a0\\n\"][-1.5E3]"),
          FuzzedPlaceholder.class,
              Stream.concat(
                      MatcherRegistry.load().names().stream()
                          .map(name -> "${" + name + "(1, \"a\")}"),
                      Stream.of(
                          "$${",
                          "${everyItem(anyOf(number, \"${regex(\\\"a\\\")}\"))}",
                          "${numberCloseTo(1e9, 0.5)}",
                          "${like({\"a\": [null]})}"))
                  .toList(),
          FuzzedFile.class,
              List.of(
                  "akin snapshots, format 1\r\n\nsnapshot \"a\\n\" 1\n  [\n    1\n  ]\nend\n",
                  "akin snapshots, format 3\n\nsnapshot \"a\" 1 in format 2\n  1\nend\n\nsnapshot \"a\" 2\n  2\nend\n",
                  "\nakin snapshots, format 2\r\r\nsnapshot \"a\" 1 in format 1\n  1\nend\n\nsnapshot \"a\" \"b\\\" \"\n  {\n    \"a\": 1,\n  }\nend"));

  /** It reports input that becomes a pattern, which is the very job of the regex placeholder. */
  private static final String REGEX_DETECTOR =
      "com.code_intelligence.jazzer.sanitizers.RegexInjection";

  private Fuzz() {}

  public static void main(String[] none) throws IOException, InterruptedException {
    for (Map.Entry<Class<?>, List<String>> target : SEEDS.entrySet()) {
      Path corpus =
          Files.createDirectories(Path.of("target", "fuzz", target.getKey().getSimpleName()));
      for (int i = 0; i < target.getValue().size(); i++) {
        Files.writeString(corpus.resolve("seed" + i), target.getValue().get(i));
      }
      String output =
          Fork.outputOf(
              Fork.start(
                  false,
                  List.of("-XX:TieredStopAtLevel=4"),
                  "com.code_intelligence.jazzer.Jazzer",
                  "--target_class=" + target.getKey().getName(),
                  "--instrumentation_includes=dev.akin.**",
                  "--disabled_hooks="
                      + (target.getKey() == FuzzedPlaceholder.class ? REGEX_DETECTOR : ""),
                  "--reproducer_path=" + corpus.getParent(),
                  "-artifact_prefix=" + corpus.getParent() + "/",
                  "-max_total_time=30",
                  "-timeout=10",
                  corpus.toString()));
      System.out.println(
          target.getKey().getSimpleName()
              + ": "
              + output.lines().filter(line -> line.startsWith("Done")).findFirst().orElseThrow());
    }
  }
}
