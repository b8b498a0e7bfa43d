package dev.akin.internal.snapshot;

import dev.akin.internal.snapshotfile.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the snapshots that version 0.2.0 stored for an {@code internal} Kotlin test. Their names
 * hold that of the module, as {@code totals$shop[1]} does, which differs from one build to another.
 */
public final class ModuleNames {
  private static final Pattern MODULE = Pattern.compile("\\$([\\p{L}\\p{N}_]+)(?=[(\\[]|$)");

  private ModuleNames() {}

  /** A test's name with no module's name in it. */
  public static String without(String test) {
    return MODULE.matcher(test).replaceFirst("");
  }

  /** The keys that a snapshot would have under each module's name that the stored ones hint at. */
  static Stream<Key> variantsOf(Key key, ClassSnapshots snapshots) {
    Stream<String> inEntries =
        snapshots.file.keys().stream()
            .flatMap(stored -> MODULE.matcher(stored.test()).results())
            .map(found -> found.group(1));
    Stream<String> inFiles =
        snapshots.names.ownFiles().stream().flatMap(ModuleNames::runsOfWordsIn);
    String method = key.test().split("[(\\[]", 2)[0];
    return Stream.concat(inEntries, inFiles)
        .distinct()
        .map(
            module ->
                new Key(
                    method + "$" + module + key.test().substring(method.length()),
                    key.number(),
                    key.name()));
  }

  /**
   * An own file's name has only words, of which any run could be the module's. Its hash decides.
   */
  private static Stream<String> runsOfWordsIn(Path file) {
    List<String> words = List.of(file.getFileName().toString().split("\\.", -1)[1].split("-", -1));
    return IntStream.range(0, words.size())
        .boxed()
        .flatMap(
            from ->
                IntStream.rangeClosed(from + 1, words.size())
                    .mapToObj(to -> String.join("_", words.subList(from, to))));
  }
}
