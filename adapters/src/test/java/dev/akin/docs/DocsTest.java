package dev.akin.docs;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.Matchers;
import dev.akin.support.Javac;
import dev.akin.support.Launch;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the manual. A text block straight after one is the message
 * that it must fail with.
 */
class DocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?)```\n(?:\n```text\n(.*?)\n```\n)?");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");

  @TempDir static Path folder;

  @org.junit.jupiter.api.extension.RegisterExtension
  final SnapshotFolder snapshots = new SnapshotFolder();

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted()).toList();
    }
  }

  @TestFactory
  List<DynamicTest> everyExampleRuns() throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    Map<String, String> messages = new HashMap<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      List<MatchResult> examples = EXAMPLE.matcher(text).results().toList();
      assertEquals(
          text.split("```text\n", -1).length - 1,
          examples.stream().filter(e -> e.group(2) != null).count(),
          page + " quotes a message with no example");
      for (int i = 0; i < examples.size(); i++) {
        String name = page.getFileName().toString().replace(".md", "_") + (i + 1);
        sources.put(name, source(name, examples.get(i).group(1)));
        messages.put(name, examples.get(i).group(2));
      }
    }
    ClassLoader loader = Javac.loadModule(folder, sources);
    return sources.keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      Executable example = runner(loader.loadClass(name));
                      if (messages.get(name) == null) {
                        example.execute();
                      } else {
                        assertEquals(
                            messages.get(name),
                            assertThrows(Throwable.class, example).getMessage().strip());
                      }
                    }))
        .toList();
  }

  /** An example is statements, or a test class for the launcher. */
  private static Executable runner(Class<?> example) throws ReflectiveOperationException {
    if (Executable.class.isAssignableFrom(example)) {
      return (Executable) example.getConstructor().newInstance();
    }
    return () -> {
      var summary =
          Launch.run(
              Map.of(),
              org.junit.platform.engine.discovery.DiscoverySelectors.selectClass(
                  example.getDeclaredClasses()[0]));
      if (!summary.getFailures().isEmpty()) {
        throw summary.getFailures().get(0).getException();
      }
      assertTrue(summary.getTestsSucceededCount() > 0);
    };
  }

  private static String source(String name, String example) {
    String imports =
        IMPORT.matcher(example).results().map(MatchResult::group).collect(Collectors.joining("\n"));
    if (example.contains("@Test")) {
      String test =
          IMPORT
              .matcher(example)
              .replaceAll("")
              .replaceFirst("(?m)^class (\\w+)", "static class $1 extends dev.akin.docs.Examples");
      return Javac.IMPORTS + imports + "\npublic class " + name + " {" + test + "}";
    }
    return Javac.IMPORTS
        + imports
        + "\npublic class "
        + name
        + " extends dev.akin.docs.Examples implements org.junit.jupiter.api.function.Executable {\n"
        + "public void execute() throws Throwable {\n"
        + IMPORT.matcher(example).replaceAll("")
        + "}}";
  }

  @Test
  void theReferenceHasEveryFactory() throws IOException {
    String page = Files.readString(Path.of("../docs/matchers.md"));
    Arrays.stream(Matchers.class.getDeclaredMethods())
        .filter(m -> Modifier.isPublic(m.getModifiers()))
        .forEach(factory -> assertHas("| `" + factory.getName() + "(", page));
  }

  @Test
  void everyCallInTheMigrationTablesCompiles() throws IOException {
    String calls =
        Pattern.compile("(?m)^(?!\\| `\\.).*\\| `([^`]*)`[^|]*\\|$")
            .matcher(Files.readString(Path.of("../docs/migrating.md")))
            .results()
            .map(cell -> cell.group(1) + ";\n")
            .collect(Collectors.joining());
    assertTrue(calls.lines().count() > 30);
    assertEquals(
        List.of(),
        Javac.compile(
            folder, Map.of("Migrating", source("Migrating", "Object x = 1, y = 2;\n" + calls))));
  }

  @Test
  void everyLinkLeadsToAPage() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\(([\\w./-]+\\.md)")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertTrue(
                      Files.exists(page.resolveSibling(link.group(1))),
                      page + " links to " + link.group(1)));
    }
  }

  @Test
  void theReadmesPomIsAnIntegrationProject() throws IOException {
    assertHas(
        "```xml\n" + Files.readString(Path.of("src/it/readme/pom.xml")) + "```",
        Files.readString(Path.of("../README.md")));
  }

  @Test
  void theReadmeAndTheChangelogNameThisVersion() throws IOException {
    String version =
        Files.readString(Path.of("../pom.xml"))
            .replaceFirst("(?s).*?<version>(.*?)</version>.*", "$1");
    List<String> named =
        Pattern.compile("akin-adapters(?::|</artifactId>\\s*<version>)([^\"<]+)")
            .matcher(Files.readString(Path.of("../README.md")))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertEquals(List.of(version, version), named);
    assertHas("# Changelog\n\n## " + version + "\n", Files.readString(Path.of("../CHANGELOG.md")));
  }

  @Test
  void theKotlinExampleIsPartOfAnIntegrationProject() throws IOException {
    String compiled =
        Files.readString(Path.of("src/it/compilers/src/test/kotlin/example/KotlinTest.kt"));
    List<String> checks =
        Files.readString(Path.of("../docs/kotlin.md"))
            .lines()
            .filter(line -> line.startsWith("expect("))
            .toList();
    assertFalse(checks.isEmpty());
    checks.forEach(line -> assertHas(line, compiled));
  }
}
