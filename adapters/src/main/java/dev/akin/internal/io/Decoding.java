package dev.akin.internal.io;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.text.ParseException;

/**
 * Reads users' files and bytes as text: strictly, within a limit, and in the encoding that they
 * mark.
 */
public final class Decoding {

  private Decoding() {}

  /** Reads a URL that its caller has found to be local. */
  public static byte[] read(URL resource) {
    try {
      URLConnection connection = resource.openConnection();
      connection.setUseCaches(false); // or a jar would stay open
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(Errors.MOST_BYTES + 1);
      }
    } catch (IOException e) {
      throw new CheckException("cannot read " + Words.visible(resource + ": " + e), e);
    }
  }

  public static String nameOf(Path file) {
    return Words.visible(file.toString());
  }

  /** The text of bytes whose first character, after any byte-order mark, is ASCII. */
  public static String text(byte[] bytes) {
    try {
      return Values.decode(bytes);
    } catch (ParseException e) {
      throw new Malformed(e);
    }
  }
}
