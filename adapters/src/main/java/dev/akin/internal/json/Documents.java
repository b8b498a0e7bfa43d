package dev.akin.internal.json;

import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The forms in which users give JSON, and their text. */
public final class Documents {
  private Documents() {}

  public static boolean isDocument(@Nullable Object value) {
    return value instanceof CharSequence
        || value instanceof byte[]
        || value instanceof Path
        || value instanceof File
        || (value instanceof URL url && isLocal(url));
  }

  /** A file, or an entry of a jar that is one. A URL that names a host would go to the network. */
  private static boolean isLocal(URL url) {
    return url.toString().matches("(?s)(jar:)?file:(/(?!/)|///(?!/)).*");
  }

  /** What a message calls a document that is a file; empty for any other. */
  public static String nameOf(Object document) {
    return document instanceof CharSequence || document instanceof byte[]
        ? ""
        : Words.visible(document.toString());
  }

  public static String textOf(Object document) {
    Object content =
        document instanceof File file
            ? Values.read(file.toPath())
            : document instanceof Path file
                ? Values.read(file)
                : document instanceof URL url ? Decoding.read(url) : document;
    if ((content instanceof byte[] bytes && bytes.length > Errors.MOST_BYTES)
        || (content instanceof CharSequence chars && chars.length() > Errors.MOST_BYTES)) {
      throw Errors.tooLarge("the JSON");
    }
    return content instanceof byte[] bytes
        ? Decoding.text(bytes)
        : Values.withoutMark(content.toString());
  }

  /** The bytes that are left in an InputStream, which stays open; any other value as it is. */
  public static @Nullable Object withoutStreams(@Nullable Object value) {
    try {
      return value instanceof InputStream in ? in.readNBytes(Errors.MOST_BYTES + 1) : value;
    } catch (IOException e) {
      throw Errors.because("reading the InputStream", e);
    }
  }
}
