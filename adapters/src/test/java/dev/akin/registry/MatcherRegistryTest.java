package dev.akin.registry;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.itemAt;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.support.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatcherRegistryTest {
  private final MatcherRegistry registry = MatcherRegistry.load();

  @TempDir Path folder;

  @Test
  void theBuiltInsAreThereByName() {
    assertEquals(numberCloseTo(1, 0.5), registry.create("numberCloseTo", 1, 0.5));
    assertEquals(objectWith("a", 1, "b", null), registry.create("objectWith", "a", 1, "b", null));
    assertEquals(oneOf((Object) null), registry.create("oneOf", (Object) null));
    assertEquals(allOf(defined(), empty()), registry.create("allOf", defined(), empty()));
    assertEquals(itemAt(0, 1), registry.create("itemAt", 0, 1));
    assertTrue(registry.names().contains("uuidString") && !registry.names().contains("prop"));
  }

  @Test
  void wrongNamesAndArguments() {
    assertRefused("did you mean \"uuidString\"?", () -> registry.create("uuid"));
    assertRefused(
        "there is no matcher named \"uuidStrng\"; did you mean \"uuidString\"?",
        () -> registry.create("uuidStrng"));
    assertRefused(
        "cannot make numberCloseTo(\"1\"): it takes (Number, Number)",
        () -> registry.create("numberCloseTo", "1"));
    assertRefused(
        "cannot make numberCloseTo(1, -1): delta is negative",
        () -> registry.create("numberCloseTo", 1, -1));
    assertRefused("a Java identifier", () -> registry.with("a b", arguments -> anything()));
  }

  @Test
  void withLeavesTheRegistryAsItWas() {
    assertEquals(
        not(1), registry.with("other", arguments -> not(arguments.get(0))).create("other", 1));
    assertFalse(registry.names().contains("other"));
  }

  private URL jarOf(String provider) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(provider));
    assertEquals(
        List.of(),
        Javac.compile(
            classes,
            Map.of(
                provider,
                Javac.IMPORTS
                    + "public class "
                    + provider
                    + """
         implements MatcherProvider {
          public Map<String, MatcherFactory> matchers() {
            return Map.of("postcode", arguments -> satisfying("a postcode", (String text) -> text.matches("[A-Z]+[0-9]+")));
          }
        }""")));
    Path jar = folder.resolve(provider + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(provider + ".class"));
      Files.copy(classes.resolve(provider + ".class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/" + MatcherProvider.class.getName()));
      out.write(provider.getBytes(UTF_8));
    }
    return jar.toUri().toURL();
  }

  private static void withJars(Runnable test, URL... jars) throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(jars, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      test.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aPackageInAJarOfItsOwnWorksEverywhere() throws IOException {
    withJars(
        () ->
            contractOf(() -> MatcherRegistry.load().create("postcode"))
                .describedAs("a postcode")
                .accepts("LS1")
                .rejects("ls1", 1),
        jarOf("Post"));
  }

  @Test
  void twoProvidersOfOneNameAreBothNamed() throws IOException {
    withJars(
        () ->
            assertEquals(
                "the matcher \"postcode\" is claimed by both Post and Mail",
                assertThrows(IllegalStateException.class, MatcherRegistry::load).getMessage()),
        jarOf("Post"),
        jarOf("Mail"));
  }
}
