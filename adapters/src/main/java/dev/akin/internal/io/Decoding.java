package dev.akin.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Reads users' files and bytes as text: strictly, within a limit, and in the encoding that they
 * mark.
 */
public final class Decoding {

  private static final char BYTE_ORDER_MARK = '\ufeff';

  private Decoding() {}

  public static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe or a device tells no size, so the read is bounded too.
      byte[] bytes =
          Files.size(file) > Errors.MOST_BYTES ? null : in.readNBytes(Errors.MOST_BYTES + 1);
      if (bytes == null || bytes.length > Errors.MOST_BYTES) {
        throw Errors.tooLarge(nameOf(file));
      }
      return bytes;
    } catch (IOException e) {
      throw new CheckException(
          "cannot read "
              + nameOf(file)
              + ": "
              + (e instanceof NoSuchFileException
                  ? "there is no such file"
                  : Words.visible(e.toString())),
          e);
    }
  }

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
    Charset charset = charsetOf(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    boolean valid = !charset.newDecoder().decode(in, text, true).isError();
    String decoded = withoutMark(text.flip().toString());
    if (!valid) {
      throw new Malformed(
          Words.position(decoded, decoded.length()),
          "the byte 0x"
              + HexFormat.of().toHexDigits(in.get())
              + " is not valid "
              + charset.name()
              + " here; save it as UTF-8");
    }
    return decoded;
  }

  public static String withoutMark(String text) {
    return (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("0000(feff|00..)")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : UTF_8;
  }
}
