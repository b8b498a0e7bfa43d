package dev.akin.internal.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.core.CheckException;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.HexFormat;

/**
 * Reads users' files and bytes as text: strictly, within a limit, and in the encoding that they
 * mark.
 */
public final class TextFiles {
  private static final char BYTE_ORDER_MARK = '\ufeff';

  private TextFiles() {}

  public static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      byte[] told = new byte[size > Sizes.MOST_BYTES ? 0 : (int) size];
      int count = in.readNBytes(told, 0, told.length);
      // A pipe or a device tells no size, so the rest is read too, within the limit.
      byte[] rest = size > Sizes.MOST_BYTES ? null : in.readNBytes(Sizes.MOST_BYTES + 1 - count);
      if (rest == null || count + rest.length > Sizes.MOST_BYTES) {
        throw Sizes.tooLarge(Escapes.visible(file.toString()));
      }
      return rest.length == 0 && count == size
          ? told
          : ByteBuffer.allocate(count + rest.length).put(told, 0, count).put(rest).array();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static CheckException unreadable(Path file, IOException cause) {
    return new CheckException(
        "cannot read "
            + Escapes.visible(file.toString())
            + ": "
            + (cause instanceof NoSuchFileException
                ? "there is no such file"
                : Files.isDirectory(file) ? "it is a folder" : Escapes.visible(cause.toString())),
        cause);
  }

  /**
   * The text of bytes: UTF-8, unless a byte-order mark or the zeros around a first ASCII character
   * say otherwise.
   */
  public static String text(byte[] bytes) throws ParseException {
    return withoutMark(decode(bytes, charsetOf(bytes)));
  }

  /** Refuses a byte that is not valid, with a message that starts with its line and column. */
  public static String decode(byte[] bytes, Charset charset) throws ParseException {
    // The lenient way needs a third of the memory, and shows where it has been lenient.
    String quick = charset.equals(UTF_8) ? new String(bytes, UTF_8) : null;
    if (quick != null && quick.indexOf(0xfffd) < 0) {
      return quick;
    }
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    ByteBuffer in = ByteBuffer.wrap(bytes);
    boolean valid = !decoder.decode(in, text, true).isError() && !decoder.flush(text).isError();
    String decoded = text.flip().toString();
    if (!valid) {
      String before = withoutMark(decoded);
      throw new ParseException(
          Lines.position(before, before.length())
              + ": the byte 0x"
              + HexFormat.of().toHexDigits(in.get())
              + " is not valid "
              + charset.name()
              + " here; save it as UTF-8",
          before.length());
    }
    return decoded;
  }

  /**
   * As {@link #decode}. The JDK drops a byte-order mark of UTF-32 even where the charset gives the
   * order.
   */
  public static String decodeWithAnyMark(byte[] bytes, Charset charset) throws ParseException {
    String text = decode(bytes, charset);
    return (charset.name().matches("UTF-32[BL]E")
            && text.codePointCount(0, text.length()) < bytes.length / 4)
        ? BYTE_ORDER_MARK + text
        : text;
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
