package dev.akin.internal.snapshot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.CheckException;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.json.JacksonJson;
import dev.akin.internal.json.JacksonNodes;
import dev.akin.internal.snapshotfile.AtomicFile;
import dev.akin.internal.snapshotfile.Key;
import dev.akin.internal.snapshotfile.RunReport;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A snapshot that is a file of its own, which holds text, JSON or bytes as they are. */
final class OwnFileStore implements Store {
  private final ClassSnapshots snapshots;
  private final SnapshotWriter writer;
  private final Key key;
  private final Path file;

  /** The file to compare with: its own, or while that is missing, one that it stands in for. */
  private final Path source;

  /** A value as the file would hold it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or shared
  private record Content(byte[] bytes, Form form, Result rules, IntFunction<String> pathOf) {}

  private enum Form {
    TEXT,
    JSON,
    BYTES
  }

  OwnFileStore(ClassSnapshots snapshots, SnapshotWriter writer, Key key, Path file, Path source) {
    this.snapshots = snapshots;
    this.writer = writer;
    this.key = key;
    this.file = file;
    this.source = source;
  }

  @Override
  public ClassSnapshots.Use use() {
    snapshots.use(source);
    return snapshots.use(file);
  }

  @Override
  public Comparison compare(@Nullable Object actual, Mode mode) {
    Content content = contentOf(actual);
    if (content.bytes.length > Errors.MOST_BYTES) {
      throw Errors.tooLarge("the snapshot");
    }
    byte[] onDisk = Files.exists(source) ? Values.read(source) : null;
    byte[] stored =
        onDisk != null && content.form == Form.JSON && !Arrays.equals(onDisk, content.bytes)
            ? asWritten(onDisk)
            : onDisk;
    State state =
        stored == null
            ? State.MISSING
            : Arrays.equals(stored, content.bytes) ? State.SAME : State.DIFFERENT;
    return new Comparison(
        state,
        content.rules,
        advice -> difference(requireNonNull(stored), content, advice),
        state == State.SAME
            ? null
            : () -> {
              AtomicFile.replace(file, () -> content.bytes);
              RunReport.wrote(
                  file, List.of(key + (state == State.MISSING ? " (new)" : " (rewritten)")));
            });
  }

  private Content contentOf(@Nullable Object value) {
    if (writer.readsJson() || (value != null && JacksonNodes.isNode(value))) {
      SnapshotWriter.Written json =
          writer.asJson(JacksonJson.INSTANCE).write(value, SnapshotWriter.NEWEST_FORMAT);
      return new Content(encode(json.lines() + "\n"), Form.JSON, json.rules(), json.pathOf());
    } else if (!(value instanceof CharSequence || value instanceof byte[])) {
      return new Content(
          new byte[0],
          Form.BYTES,
          Result.fail("text, JSON or bytes, for a file of its own", value)
              .withNote(
                  value instanceof Path || value instanceof File
                      ? "for the content, give it Files.readAllBytes(path)"
                      : ""),
          line -> "");
    } else if (writer.hasPaths() || (value instanceof byte[] && writer.scrubs())) {
      throw new CheckException(
          writer.hasPaths()
              ? "a path names no place in text or bytes; for JSON, add asJson()"
              : "scrubbing applies to text, but the value is bytes; decode it first, as asUtf8() does");
    }
    return value instanceof byte[] bytes
        ? new Content(bytes, Form.BYTES, Result.pass(), line -> "")
        : new Content(encode(writer.scrub(value.toString())), Form.TEXT, Result.pass(), line -> "");
  }

  private static byte[] encode(String text) {
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new CheckException(
          "the text has a lone surrogate, which a file in UTF-8 cannot hold; leave inOwnFile out, and it is stored as an escape");
    }
    return text.getBytes(UTF_8);
  }

  /** Stored JSON counts by its content, however it has been laid out or encoded since. */
  private static byte[] asWritten(byte[] stored) {
    SnapshotWriter.Written json =
        SnapshotWriter.PLAIN
            .asJson(JacksonJson.INSTANCE)
            .write(stored, SnapshotWriter.NEWEST_FORMAT);
    return json.rules().passed() ? encode(json.lines() + "\n") : stored;
  }

  private Result difference(byte[] stored, Content actual, String advice) {
    if (actual.form == Form.BYTES) {
      String cause =
          EditorChanges.causeOf(
              new String(stored, ISO_8859_1), new String(actual.bytes, ISO_8859_1));
      return Checks.run(Matchers.equalTo(stored), actual.bytes)
          .withNote("from " + description() + "; " + cause + advice);
    }
    String text = new String(actual.bytes, UTF_8);
    String held = new String(stored, UTF_8);
    if (!Arrays.equals(held.getBytes(UTF_8), stored)
        || (held.indexOf(0) >= 0 && text.indexOf(0) < 0)) {
      return Result.fail(description(), text)
          .withNote(
              "the file is not in UTF-8, so an editor may have re-saved it in another encoding, such as UTF-16 or Windows-1252; "
                  + advice);
    }
    String cause = EditorChanges.causeOf(held, text);
    boolean malformed =
        cause.isEmpty()
            && actual.form == Form.JSON
            && !Checks.run(JacksonJson.INSTANCE.whole(Matchers.anything(), false), stored).passed();
    return Checks.notAsStored(
        description(),
        held,
        text,
        1,
        actual.pathOf,
        (malformed ? "the file is not well-formed JSON; " : cause) + advice);
  }

  @Override
  public String description() {
    return key + " in " + Decoding.nameOf(source);
  }
}
