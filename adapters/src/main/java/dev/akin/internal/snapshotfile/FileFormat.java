package dev.akin.internal.snapshotfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.io.Malformed;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A snapshot file of any format. Every later release must read what this writes. */
public final class FileFormat {
  private static final String HEADER = "akin snapshots, format ";
  private static final String OLD = " in format ";
  private static final String INDENT = "  ";
  private static final String END = "end";

  private static final String QUOTED = "(\"(?:[^\"\\\\]++|\\\\.)*+\")";
  private static final Pattern START =
      Pattern.compile(
          "snapshot " + QUOTED + " (?:([1-9][0-9]{0,8})|" + QUOTED + ")(?:" + OLD + "([12]))?",
          Pattern.DOTALL);

  private static final Pattern CONFLICT = Pattern.compile("<{7}|={7}|>{7}|\\|{7}");

  private final SortedMap<Key, Entry> entries = new TreeMap<>();
  private int version;
  private int entryFormat;
  private int firstLine;
  private int lineNumber;
  private @Nullable Key open;
  private final StringBuilder body = new StringBuilder();

  private FileFormat() {}

  /**
   * A file stays in an older format, which older releases read, for as long as all its entries are.
   */
  public static byte[] write(SortedMap<Key, Entry> entries) {
    return new Draft(entries, null).bytes;
  }

  /** A file's bytes, with its entries as they would be read from those. */
  static final class Draft {
    final byte[] bytes;
    final SortedMap<Key, Entry> entries;
    private final int version;

    /**
     * Where the bytes of each entry are, and its number of lines; empty for a file that was read.
     */
    private final IdentityHashMap<Entry, Span> spans = new IdentityHashMap<>();

    private record Span(int start, int length, int lines) {}

    Draft(byte[] bytes) {
      this.bytes = bytes;
      this.entries = read(bytes);
      this.version = 0;
    }

    /** Takes the bytes of each entry that has not changed from an earlier draft. */
    Draft(SortedMap<Key, Entry> given, @Nullable Draft earlier) {
      version = given.values().stream().mapToInt(Entry::format).max().orElse(1);
      entries = new TreeMap<>(given);
      List<ByteBuffer> pieces = new ArrayList<>(List.of(utf8(HEADER + version + "\n")));
      int size = pieces.get(0).remaining();
      int line = 4;
      for (Map.Entry<Key, Entry> each : entries.entrySet()) {
        Entry entry = each.getValue();
        Span known =
            earlier != null && earlier.version == version ? earlier.spans.get(entry) : null;
        List<ByteBuffer> own =
            earlier != null && known != null
                ? List.of(ByteBuffer.wrap(earlier.bytes, known.start, known.length))
                : piecesOf(each.getKey(), entry);
        Span span =
            new Span(
                size,
                known != null ? known.length : own.stream().mapToInt(ByteBuffer::remaining).sum(),
                known != null
                    ? known.lines
                    : (int) entry.text().chars().filter(c -> c == '\n').count() + 4);
        each.setValue(new Entry(entry.text(), entry.format(), line));
        spans.put(each.getValue(), span);
        pieces.addAll(own);
        size += span.length;
        line += span.lines;
      }
      ByteBuffer whole = ByteBuffer.allocate(size);
      pieces.forEach(whole::put);
      bytes = whole.array();
    }

    private List<ByteBuffer> piecesOf(Key key, Entry entry) {
      return List.of(
          utf8("\n" + key + (entry.format() < version ? OLD + entry.format() : "") + "\n" + INDENT),
          utf8(entry.text().replace("\n", "\n" + INDENT)),
          utf8("\n" + END + "\n"));
    }

    private static ByteBuffer utf8(String text) {
      return ByteBuffer.wrap(text.getBytes(UTF_8));
    }
  }

  /** Reads a whole file, or throws {@link Malformed}. */
  public static SortedMap<Key, Entry> read(byte[] bytes) {
    FileFormat reader = new FileFormat();
    // Converting CRLF to CRLF once more doubles the CR.
    Decoding.text(bytes)
        .replace("\r\r\n", "\n")
        .lines()
        .forEach(line -> reader.accept(line.stripTrailing()));
    if (reader.version == 0) {
      throw new Malformed("line 1", "the file is empty");
    } else if (reader.open != null) {
      throw reader.malformed("the file stops inside " + reader.open);
    }
    return reader.entries;
  }

  private void accept(String line) {
    lineNumber++;
    if (line.isEmpty()) {
      return; // no line of a value is blank
    } else if (CONFLICT.matcher(line).lookingAt()) {
      throw malformed("there is a merge conflict marker");
    } else if (line.startsWith("\t") || line.startsWith(" \t")) {
      throw malformed(
          "it is indented with a tab; an editor may have put tabs for the spaces, which are two to a level");
    } else if (version == 0) {
      version = header(line);
    } else if (open == null) {
      open = key(line);
    } else if (line.startsWith(INDENT)) {
      firstLine = body.isEmpty() ? lineNumber : firstLine;
      body.append(body.isEmpty() ? "" : "\n").append(line, INDENT.length(), line.length());
    } else if (line.equals(END) && !body.isEmpty()) {
      entries.put(open, new Entry(body.toString(), entryFormat, firstLine));
      body.setLength(0);
      open = null;
    } else {
      throw unexpected("an indented line" + (body.isEmpty() ? "" : " or \"end\""), line);
    }
  }

  private int header(String line) {
    if (!line.matches(HEADER + "[1-9][0-9]{0,8}")) {
      throw unexpected("\"" + HEADER + "1\", or a later format", line);
    }
    int format = Integer.parseInt(line.substring(HEADER.length()));
    if (format > SnapshotWriter.NEWEST_FORMAT) {
      throw malformed(
          "it is in format "
              + format
              + ", which needs a newer Akin; this one reads formats 1 to 3");
    }
    return format;
  }

  private Key key(String line) {
    java.util.regex.Matcher start = START.matcher(line);
    String test = start.matches() ? Words.unquoted(start.group(1)) : null;
    String name = test == null || start.group(3) == null ? "" : Words.unquoted(start.group(3));
    if (test == null || name == null || (name.isEmpty() && start.group(2) == null)) {
      throw unexpected("a line like: snapshot \"name\" 1", line);
    } else if (version == 1 && !name.isEmpty()) {
      throw malformed(
          "a snapshot with a name needs format 2, but the first line says format 1; a merge may have mixed two files");
    }
    Key key =
        name.isEmpty() ? new Key(test, Integer.parseInt(start.group(2))) : new Key(test, name);
    if (entries.containsKey(key)) {
      throw malformed(key + " is there twice");
    }
    entryFormat = start.group(4) == null ? version : Integer.parseInt(start.group(4));
    return key;
  }

  private Malformed unexpected(String wanted, String line) {
    return malformed("expected " + wanted + ", but found " + Words.print(line, 60));
  }

  private Malformed malformed(String problem) {
    return new Malformed("line " + lineNumber, problem);
  }
}
