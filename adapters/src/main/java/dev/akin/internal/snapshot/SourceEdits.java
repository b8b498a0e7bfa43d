package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.source.CallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The inline snapshots that this run has written into one source file. The running classes count
 * their lines in the file as it was, so each change starts again from that.
 */
final class SourceEdits {
  private static final Map<ClassLoader, Map<Path, SourceEdits>> BY_LOADER = new WeakHashMap<>();
  private static final String CHANGED = "the source file has changed since it was compiled";
  private static final String TWO_VALUES =
      "this call has been given two different values, as in a loop";

  private final Path file;
  private final FileTime date;
  private final JavaSource original;
  private byte[] current;

  /** What was written, by call site. */
  private final Map<Object, Edit> edits = new HashMap<>();

  /** The call sites whose arguments must stay as they are. */
  private final Set<Object> kept = new HashSet<>();

  private record Edit(JavaSource.Span span, String text) {}

  /** Says why nothing is written. */
  private static final class Doubt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Doubt(String reason) {
      super(reason, null, false, false);
    }
  }

  private SourceEdits(Path file) throws IOException {
    this.file = file;
    this.date = Files.getLastModifiedTime(file);
    this.current = Values.read(file);
    this.original = new JavaSource(current);
  }

  /**
   * Makes a text the argument of a call.
   *
   * @param literal the argument that the call was compiled with, if any
   * @return the doubt that kept it from being written, or null
   */
  static synchronized @Nullable String write(CallSite site, @Nullable String literal, String text) {
    try {
      of(site).put(site, literal, text);
      return null;
    } catch (Doubt | CheckException e) {
      return e.getMessage();
    } catch (IOException e) {
      return "the source file cannot be read: " + Words.visible(e.toString());
    }
  }

  /**
   * Hears that a call's literal has matched, so that no other value may replace it.
   *
   * @return the doubt, if another value had replaced it, which is now undone; else null
   */
  static synchronized @Nullable String keep(CallSite site) {
    try {
      return of(site).takeBack(site) ? TWO_VALUES : null;
    } catch (Doubt | IOException e) {
      return null; // then nothing can be written there
    }
  }

  private static SourceEdits of(CallSite site) throws IOException {
    Path file = site.source();
    if (!String.valueOf(site.frame().getFileName()).endsWith(".java")) {
      throw new Doubt("the test is not in a Java source file");
    } else if (file == null) {
      throw new Doubt("the test's source file was not found");
    }
    Map<Path, SourceEdits> files =
        BY_LOADER.computeIfAbsent(site.type().getClassLoader(), loader -> new HashMap<>());
    SourceEdits edits = files.containsKey(file) ? files.get(file) : new SourceEdits(file);
    files.put(file, edits);
    if (!site.isBuiltSince(edits.date)) {
      throw new Doubt(CHANGED);
    }
    return edits;
  }

  private void put(CallSite site, @Nullable String literal, String text) throws IOException {
    Edit before = edits.get(site.identity());
    if (before != null && before.text.equals(text)) {
      return;
    } else if (before != null || kept.contains(site.identity())) {
      takeBack(site);
      throw new Doubt(TWO_VALUES);
    }
    List<JavaSource.Span> spans = original.argumentsOn(site.line(), literal);
    if (spans.size() != 1) {
      throw new Doubt(
          spans.isEmpty()
              ? "line "
                  + site.line()
                  + " of the source file has no such call with one plain literal or none; it may have changed since it was compiled"
              : "line " + site.line() + " has two such calls; give each a line of its own");
    }
    Map<Object, Edit> more = new HashMap<>(edits);
    more.put(site.identity(), new Edit(spans.get(0), text));
    save(more);
    RunReport.wrote(
        file,
        List.of(
            "the inline snapshot on line "
                + site.line()
                + (literal == null ? " (new)" : " (rewritten)")));
  }

  private boolean takeBack(CallSite site) throws IOException {
    kept.add(site.identity());
    Map<Object, Edit> fewer = new HashMap<>(edits);
    if (fewer.remove(site.identity()) == null) {
      return false;
    }
    save(fewer);
    RunReport.tookBack(
        file, "the inline snapshot on line " + site.line() + ", since " + TWO_VALUES);
    return true;
  }

  private void save(Map<Object, Edit> next) throws IOException {
    byte[] bytes =
        original.with(next.values().stream().collect(Collectors.toMap(Edit::span, Edit::text)));
    AtomicFile.replace(
        file,
        () -> {
          if (!Arrays.equals(Values.read(file), current)) {
            throw new Doubt(CHANGED);
          }
          return bytes;
        });
    current = bytes;
    edits.clear();
    edits.putAll(next);
    if (next.isEmpty()) {
      Files.setLastModifiedTime(file, date);
    }
  }
}
