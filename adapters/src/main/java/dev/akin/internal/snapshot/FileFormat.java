package dev.akin.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.io.Malformed;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Format 1 of a snapshot file. Every later release must read what this writes. */
final class FileFormat {
  private static final String HEADER = "akin snapshots, format ";
  private static final int VERSION = 1;
  private static final String INDENT = "  ";
  private static final String END = "end";
  private static final Pattern START =
      Pattern.compile("snapshot (\".*\") ([1-9][0-9]{0,8})", Pattern.DOTALL);
  private static final Pattern CONFLICT = Pattern.compile("<{7}|={7}|>{7}|\\|{7}");

  private final SortedMap<Key, String> entries = new TreeMap<>();
  private int lineNumber;
  private @Nullable Key open;
  private final StringBuilder body = new StringBuilder();

  private FileFormat() {}

  static byte[] write(SortedMap<Key, String> entries) {
    StringBuilder out = new StringBuilder(HEADER).append(VERSION).append('\n');
    entries.forEach(
        (key, text) ->
            out.append('\n')
                .append(key)
                .append('\n')
                .append(INDENT)
                .append(text.replace("\n", "\n" + INDENT))
                .append('\n')
                .append(END)
                .append('\n'));
    return out.toString().getBytes(UTF_8);
  }

  /** Reads a whole file, or throws {@link Malformed}. */
  static SortedMap<Key, String> read(byte[] bytes) {
    FileFormat reader = new FileFormat();
    Decoding.text(bytes).lines().forEach(line -> reader.accept(line.stripTrailing()));
    if (reader.lineNumber == 0) {
      throw new Malformed("line 1", "the file is empty");
    } else if (reader.open != null) {
      throw reader.malformed("the file stops inside " + reader.open);
    }
    return reader.entries;
  }

  private void accept(String line) {
    lineNumber++;
    if (!line.startsWith(INDENT) && CONFLICT.matcher(line).lookingAt()) {
      throw malformed("there is a merge conflict marker");
    } else if (lineNumber == 1) {
      header(line);
    } else if (open == null) {
      open = line.isEmpty() ? null : key(line);
    } else if (line.startsWith(INDENT)) {
      body.append(body.isEmpty() ? "" : "\n").append(line, INDENT.length(), line.length());
    } else if (line.equals(END) && !body.isEmpty()) {
      entries.put(open, body.toString());
      body.setLength(0);
      open = null;
    } else {
      throw malformed(
          "expected an indented line"
              + (body.isEmpty() ? "" : " or \"end\"")
              + ", but found "
              + Words.print(line, 60));
    }
  }

  private void header(String line) {
    if (!line.equals(HEADER + VERSION)) {
      throw malformed(
          line.matches(HEADER + "[1-9][0-9]*")
              ? "it is in format "
                  + line.substring(HEADER.length())
                  + ", which needs a newer Akin; this one reads format "
                  + VERSION
              : "expected \"" + HEADER + VERSION + "\"");
    }
  }

  private Key key(String line) {
    java.util.regex.Matcher start = START.matcher(line);
    String test = start.matches() ? Words.unquoted(start.group(1)) : null;
    if (test == null) {
      throw malformed(
          "expected a line like: snapshot \"name\" 1, but found " + Words.print(line, 60));
    }
    Key key = new Key(test, Integer.parseInt(start.group(2)));
    if (entries.containsKey(key)) {
      throw malformed(key + " is there twice");
    }
    return key;
  }

  private Malformed malformed(String problem) {
    return new Malformed("line " + lineNumber, problem);
  }
}
