package dev.akin.internal.checks.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.print.Facts;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Compares two files as streams, and says where they differ. */
final class TwoFiles {
  /** Larger files are not read whole for the sake of a diff. */
  private static final int MOST_BYTES_DIFFED = 2_000_000;

  private static final int BYTES_SHOWN = 16;

  private TwoFiles() {}

  static boolean test(Path expected, Path actual, Report report) {
    requireReadable(expected);
    requireReadable(actual);
    try {
      long at = Files.mismatch(expected, actual);
      if (at < 0 || report.isQuiet()) {
        return at < 0;
      }
      boolean small = Math.max(Files.size(expected), Files.size(actual)) <= MOST_BYTES_DIFFED;
      if (small
          && report.explains(report.count())
          && !showsNoDifference(TextFiles.read(expected), TextFiles.read(actual), report)) {
        return false;
      }
      Facts facts =
          new Facts(
              bytesFrom(expected, at),
              bytesFrom(actual, at),
              "the first difference from "
                  + Escapes.visible(expected.toString())
                  + " is at byte "
                  + at);
      return report.add(Finding.of(() -> facts));
    } catch (IOException e) {
      throw TextFiles.unreadable(actual, e);
    }
  }

  /** Files.mismatch does not open a file that is given twice. */
  private static void requireReadable(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.read();
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static boolean showsNoDifference(byte[] expected, byte[] actual, Report report) {
    String wanted = textOf(expected);
    String found = textOf(actual);
    return (wanted != null && found != null && !wanted.equals(found))
        ? Walk.test(wanted, found, report)
        : Walk.test(expected, actual, report);
  }

  private static @Nullable String textOf(byte[] bytes) {
    try {
      String text = TextFiles.decode(bytes, UTF_8);
      return text.indexOf(0) < 0 ? text : null;
    } catch (ParseException e) {
      return null;
    }
  }

  private static String bytesFrom(Path file, long at) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(at);
      byte[] next = in.readNBytes(BYTES_SHOWN);
      return Files.size(file)
          + " bytes, "
          + (next.length == 0
              ? "which end there"
              : "going on with " + HexFormat.ofDelimiter(" ").formatHex(next));
    }
  }
}
