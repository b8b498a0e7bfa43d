package dev.akin.internal.sourceedit;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.snapshotfile.AtomicFile;
import dev.akin.internal.snapshotfile.RunReport;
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
import org.jspecify.annotations.Nullable;

/**
 * The inline snapshots that this run has written into one source file. The running classes count
 * their lines in the file as it was, so each change starts again from that.
 */
public final class SourceEdits {
  private static final Map<ClassLoader, Map<Path, SourceEdits>> BY_LOADER = new WeakHashMap<>();
  private static final String CHANGED = "the source file has changed since it was compiled";
  private static final String TWO_VALUES =
      "this call has been given two different values, as in a loop";

  private final Path file;
  private final FileTime date;
  private final JavaSource original;
  private byte[] current;
  private boolean sureEncoding;

  private final Map<JavaSource.Span, String> edits = new HashMap<>();

  /** The classes that are known to come from the file as it was. */
  private final Set<String> compiledFromIt = new HashSet<>();

  /** The arguments that must stay as they are. */
  private final Set<JavaSource.Span> kept = new HashSet<>();

  /** Says why nothing is written. */
  private static final class NotWritten extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotWritten(String reason) {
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
  public static synchronized @Nullable String write(
      CallSite site, @Nullable String literal, String text) {
    try {
      of(site).put(site, literal, text);
      return null;
    } catch (NotWritten | CheckException e) {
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
  public static synchronized @Nullable String keep(CallSite site, @Nullable String literal) {
    try {
      SourceEdits file = of(site);
      return file.takeBack(file.argumentOf(site, literal), site) ? TWO_VALUES : null;
    } catch (NotWritten | IOException e) {
      return null; // then nothing can be written there
    }
  }

  private static SourceEdits of(CallSite site) throws IOException {
    Path file = site.source();
    if (!String.valueOf(site.frame().getFileName()).endsWith(".java")) {
      throw new NotWritten("the test is not in a Java source file");
    } else if (file == null) {
      throw new NotWritten("the test's source file was not found");
    }
    Map<Path, SourceEdits> files =
        BY_LOADER.computeIfAbsent(site.type().getClassLoader(), loader -> new HashMap<>());
    SourceEdits edits = files.containsKey(file) ? files.get(file) : new SourceEdits(file);
    files.put(file, edits);
    if (!edits.compiledFromIt.contains(site.type().getName())
        && !site.isBuiltFrom(edits.original.source, edits.date)) {
      throw new NotWritten(CHANGED);
    }
    if (edits.compiledFromIt.add(site.type().getName())) {
      edits.sureEncoding |= edits.original.hasASureEncoding(site.compiledTexts());
    }
    return edits;
  }

  private JavaSource.Span argumentOf(CallSite site, @Nullable String literal) {
    if (original.hasEscapedSyntax(site.line())) {
      throw new NotWritten(
          "the source has a quote, a backslash or a bracket written as a Unicode escape");
    }
    List<JavaSource.@Nullable Span> spans = original.argumentsOn(site.line(), literal);
    JavaSource.Span span = spans.isEmpty() ? null : spans.get(0);
    if (spans.size() > 1) {
      throw new NotWritten(
          "line " + site.line() + " has two such calls; give each a line of its own");
    } else if (span == null) {
      throw new NotWritten(
          "line "
              + site.line()
              + " of the source file has no such call with one plain literal or none"
              + (spans.isEmpty() ? "; it may have changed since it was compiled" : ""));
    }
    return span;
  }

  private void put(CallSite site, @Nullable String literal, String text) throws IOException {
    JavaSource.Span span = argumentOf(site, literal);
    if (AtomicFile.isReadOnly(file)) {
      throw new NotWritten("the source file is read-only");
    } else if (text.equals(edits.get(span))) {
      return;
    } else if (edits.containsKey(span) || kept.contains(span)) {
      takeBack(span, site);
      throw new NotWritten(TWO_VALUES);
    }
    Map<JavaSource.Span, String> more = new HashMap<>(edits);
    more.put(span, text);
    save(more);
    RunReport.wrote(
        file,
        List.of(
            "the inline snapshot on line "
                + site.line()
                + (literal == null ? " (new)" : " (rewritten)")));
  }

  private boolean takeBack(JavaSource.Span span, CallSite site) throws IOException {
    kept.add(span);
    Map<JavaSource.Span, String> fewer = new HashMap<>(edits);
    if (fewer.remove(span) == null) {
      return false;
    }
    save(fewer);
    RunReport.tookBack(
        file, "the inline snapshot on line " + site.line() + ", since " + TWO_VALUES);
    return true;
  }

  private void save(Map<JavaSource.Span, String> next) throws IOException {
    byte[] bytes = original.with(next, sureEncoding);
    AtomicFile.replace(
        file,
        () -> {
          if (!Arrays.equals(Values.read(file), current)) {
            throw new NotWritten(CHANGED);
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
