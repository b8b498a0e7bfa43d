package dev.akin.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test snapshots of its own, in a mode that is the same whether or not CI is set. */
public final class SnapshotFolder implements BeforeEachCallback, AfterEachCallback {
  private Path root;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    root =
        Files.createTempDirectory(Files.createDirectories(Path.of("target", "snapshots")), "run");
    System.setProperty("akin.snapshots.dir", root.toString());
    mode("record");
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.clearProperty("akin.snapshots.dir");
    System.clearProperty("akin.snapshots");
  }

  public void mode(String mode) {
    System.setProperty("akin.snapshots", mode);
  }

  public Path root() {
    return root;
  }

  public Path fileOf(Class<?> testClass) {
    return root.resolve(testClass.getName().replace('.', '/') + ".snap");
  }

  /** The files beside a class's entries. */
  public List<Path> ownFiles() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".snap"))
          .sorted()
          .toList();
    }
  }

  public String textOf(Class<?> testClass) throws IOException {
    return Files.readString(fileOf(testClass));
  }

  public void write(Class<?> testClass, byte[] bytes) throws IOException {
    Files.createDirectories(fileOf(testClass).getParent());
    Files.write(fileOf(testClass), bytes);
  }
}
