package dev.akin.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs the Java compiler as a user's build would, with every lint on. */
public final class Javac {
  /** What a test class would import. */
  public static final String IMPORTS =
      """
      import static dev.akin.Matchers.*;
      import static dev.akin.expect.Expect.*;
      import static dev.akin.hamcrest.HamcrestAdapter.*;
      import static dev.akin.mockito.MockitoAdapter.*;
      import static org.hamcrest.MatcherAssert.*;
      import static org.mockito.Mockito.mock;
      import static org.mockito.Mockito.verify;
      import static org.mockito.Mockito.when;
      import static dev.akin.mock.Mocks.*;
      import static dev.akin.json.JsonMatchers.*;
      import dev.akin.junit.*;
      import dev.akin.snapshot.*;
      import dev.akin.mock.*;
      import dev.akin.registry.*;
      import dev.akin.core.*;
      import dev.akin.expect.*;
      import java.io.IOException;
      import java.math.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.concurrent.atomic.*;
      import java.util.function.*;
      import java.util.regex.Pattern;
      import java.util.stream.*;
      """;

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** Shared, since opening the jars on the class path takes longer than compiling a sample. */
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);

  private Javac() {}

  /** Compiles sources, by class name, into a folder, and returns the errors and warnings. */
  public static synchronized List<String> compile(Path folder, Map<String, String> sources) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<JavaFileObject> files = sources.entrySet().stream().map(Javac::file).toList();
    List<String> options =
        List.of("-Xlint:all,-path,-classfile", "-g", "-proc:none", "-d", folder.toString());
    COMPILER.getTask(null, FILES, diagnostics, options, null, files).call();
    // A copy, since on newer JDKs printing one diagnostic can add another.
    return List.copyOf(diagnostics.getDiagnostics()).stream()
        .filter(d -> d.getKind() != Diagnostic.Kind.NOTE)
        .map(Object::toString)
        .toList();
  }

  /**
   * As {@link #load}, with the sources on disk as in a Maven module, so that failures name their
   * subjects.
   */
  public static URLClassLoader loadModule(Path module, Map<String, String> sources)
      throws IOException {
    Path root = Files.createDirectories(module.resolve("src/test/java"));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Files.writeString(root.resolve(source.getKey() + ".java"), source.getValue());
    }
    return load(Files.createDirectories(module.resolve("target/test-classes")), sources);
  }

  /** Compiles sources that must be free of warnings, and returns a loader for them. */
  public static URLClassLoader load(Path folder, Map<String, String> sources) throws IOException {
    assertEquals(List.of(), compile(folder, sources));
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Javac.class.getClassLoader());
  }

  private static JavaFileObject file(Map.Entry<String, String> source) {
    return new SimpleJavaFileObject(
        URI.create("string:///" + source.getKey().replace('.', '/') + ".java"),
        JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source.getValue();
      }
    };
  }
}
