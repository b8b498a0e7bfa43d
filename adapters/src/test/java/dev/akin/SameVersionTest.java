package dev.akin;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.core.Matcher;
import dev.akin.expect.Expect;
import dev.akin.hamcrest.AkinAssert;
import dev.akin.hamcrest.HamcrestAdapter;
import dev.akin.json.JsonMatchers;
import dev.akin.junit.AkinExtension;
import dev.akin.mock.Mocks;
import dev.akin.mockito.MockitoAdapter;
import dev.akin.registry.MatcherRegistry;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

/** Runs the adapters beside a jar of matchers that is not theirs. */
class SameVersionTest {
  @TempDir Path folder;

  private URL jar(Class<?> inside, String version, Predicate<String> kept) throws Exception {
    Path origin = Path.of(inside.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = Files.createTempFile(folder, "akin", ".jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Implementation-Title", "Akin part");
    manifest.getMainAttributes().putValue("Implementation-Version", version);
    try (FileSystem zip = Files.isDirectory(origin) ? null : FileSystems.newFileSystem(origin);
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      Path root = zip == null ? origin : zip.getPath("/");
      try (Stream<Path> files = Files.walk(root.resolve("dev"))) {
        for (Path file :
            files
                .filter(Files::isRegularFile)
                .filter(path -> kept.test(path.toString()))
                .toList()) {
          out.putNextEntry(new JarEntry(root.relativize(file).toString().replace('\\', '/')));
          Files.copy(file, out);
        }
      }
    }
    return jar.toUri().toURL();
  }

  private URL[] classPath(String version, Predicate<String> kept) throws Exception {
    List<URL> path =
        new ArrayList<>(
            List.of(jar(Matchers.class, version, kept), jar(Expect.class, "2", name -> true)));
    for (Class<?> needed :
        List.of(
            org.hamcrest.Matcher.class,
            AssertionFailedError.class,
            ExtensionContext.class,
            org.junit.platform.commons.JUnitException.class)) {
      path.add(needed.getProtectionDomain().getCodeSource().getLocation());
    }
    return path.toArray(URL[]::new);
  }

  private static URLClassLoader loader(URL[] classPath) {
    return new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader());
  }

  private void assertEachEntrySays(String words, String version, Predicate<String> kept)
      throws Exception {
    URL[] classPath = classPath(version, kept);
    for (Class<?> entry :
        List.of(
            Expect.class,
            HamcrestAdapter.class,
            AkinAssert.class,
            Mocks.class,
            MockitoAdapter.class,
            JsonMatchers.class,
            MatcherRegistry.class,
            AkinExtension.class)) {
      try (URLClassLoader loader = loader(classPath)) {
        assertHas(
            words,
            assertThrows(LinkageError.class, () -> Class.forName(entry.getName(), true, loader))
                .getMessage());
      }
    }
  }

  @Test
  void anotherVersionIsNamed() throws Exception {
    assertEachEntrySays(
        "akin-matchers is version 1, but akin-adapters is version 2", "1", name -> true);
  }

  @Test
  void aJarFromBeforeTheBridgeIsCalledOlder() throws Exception {
    assertEachEntrySays(
        "of an older version than akin-adapters", "1", name -> !name.contains("bridge"));
  }

  @Test
  void jarsOfOneVersionMatchWithNoServiceFiles() throws Exception {
    try (URLClassLoader loader = loader(classPath("2", name -> true))) {
      Object expectation =
          loader
              .loadClass(Expect.class.getName())
              .getMethod("expectValue", Object.class)
              .invoke(null, List.of(1));
      assertSame(
          expectation,
          expectation
              .getClass()
              .getMethod("toEqual", Object.class)
              .invoke(expectation, List.of(1)));
      Object one =
          loader
              .loadClass(Matchers.class.getName())
              .getMethod("equalTo", Object.class)
              .invoke(null, 1);
      assertEquals(
          "not 1",
          loader.loadClass(Matcher.class.getName()).getMethod("negate").invoke(one).toString());
    }
  }
}
