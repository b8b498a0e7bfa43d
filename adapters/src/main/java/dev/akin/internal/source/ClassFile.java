package dev.akin.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a class file says about its source: the file's name, and what each line of code uses. It
 * reads only the constants, the instructions and the debugging tables, which every version of the
 * format lays out alike. A bytecode library would be one more jar in every user's build, and would
 * refuse the class files of each newer JDK.
 */
final class ClassFile {
  /** The length of each instruction by its opcode; 0 where it varies. */
  private static final String LENGTHS =
      "1111111111111111232332222211111111111111111111111111112222211111"
          + "1111111111111111111111111111111111111111111111111111111111111111"
          + "1111311111111111111111111333333333333333320011111133333335532311"
          + "3311043355";

  /** The name of the source file; null if the class was compiled without it. */
  @Nullable String sourceName;

  final List<Code> methods = new ArrayList<>();
  private final ByteBuffer in;

  /** A String or a Number for a literal, and the indexes of its parts for any other constant. */
  private final @Nullable Object[] constants;

  /** What an instruction does. */
  enum Action {
    CALL,
    FIELD,
    LOCAL,
    NUMBER
  }

  /**
   * One instruction that names something.
   *
   * @param owner the class of a method or a field, as {@code java/lang/String}; else empty
   * @param name the name, or a number as a double's text
   */
  record Use(int line, Action action, String owner, String name) {}

  /** The code of one method. */
  record Code(String name, SortedSet<Integer> lines, List<Use> uses) {}

  private record Local(int from, int to, int slot, String name) {}

  /** Null if the class did not come from a folder, or its file cannot be read. */
  static @Nullable ClassFile of(Class<?> type) {
    Path file = BuildLayout.classFileOf(type);
    try {
      return file == null ? null : new ClassFile(Files.readAllBytes(file));
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }

  private ClassFile(byte[] bytes) throws IOException {
    in = ByteBuffer.wrap(bytes).position(8);
    constants = new Object[u2()];
    for (int i = 1;
        i < constants.length;
        i += constants[i] instanceof Long || constants[i] instanceof Double ? 2 : 1) {
      constants[i] = readConstant(bytes);
    }
    skip(6);
    skip(2 * u2());
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int left = u2(); left > 0; left--) {
        skip(2);
        String name = text(u2());
        skip(2);
        readAttributes(Map.of("Code", () -> methods.add(readCode(name))));
      }
    }
    readAttributes(Map.of("SourceFile", () -> sourceName = text(u2())));
  }

  /** Whether some name or literal of the class has a text in it. */
  boolean mentions(String text) {
    return Arrays.stream(constants)
        .anyMatch(constant -> constant instanceof String own && own.contains(text));
  }

  private Object readConstant(byte[] bytes) throws IOException {
    return switch (in.get()) {
      case 1 -> {
        int start = in.position();
        skip(u2());
        yield DataInputStream.readUTF(
            new DataInputStream(new ByteArrayInputStream(bytes, start, in.position() - start)));
      }
      case 3 -> in.getInt();
      case 4 -> in.getFloat();
      case 5 -> in.getLong();
      case 6 -> in.getDouble();
      case 7, 8, 16, 19, 20 -> new int[] {u2()};
      case 15 -> new int[] {in.get(), u2()};
      case 9, 10, 11, 12, 17, 18 -> new int[] {u2(), u2()};
      default -> throw new IOException("an unknown kind of constant");
    };
  }

  private void readAttributes(Map<String, Runnable> readers) {
    for (int left = u2(); left > 0; left--) {
      Runnable reader = readers.get(text(u2()));
      int end = in.getInt() + in.position();
      if (reader != null) {
        reader.run();
      }
      in.position(end);
    }
  }

  private Code readCode(String name) {
    skip(4);
    int length = in.getInt();
    ByteBuffer code = in.slice(in.position(), length);
    skip(length);
    skip(8 * u2());
    NavigableMap<Integer, Integer> lines = new TreeMap<>();
    List<Local> locals = new ArrayList<>();
    readAttributes(
        Map.of(
            "LineNumberTable",
            () -> readLines(lines),
            "LocalVariableTable",
            () -> readLocals(locals)));
    List<Use> uses = new ArrayList<>();
    for (int at = 0; at < length; at += lengthAt(code, at)) {
      Map.Entry<Integer, Integer> line = lines.floorEntry(at);
      Use use = line == null ? null : useAt(code, at, line.getValue(), locals);
      if (use != null) {
        uses.add(use);
      }
    }
    return new Code(name, new TreeSet<>(lines.values()), uses);
  }

  private void readLines(Map<Integer, Integer> lines) {
    for (int left = u2(); left > 0; left--) {
      lines.put(u2(), u2());
    }
  }

  private void readLocals(List<Local> locals) {
    for (int left = u2(); left > 0; left--) {
      int from = u2();
      int to = from + u2();
      String name = text(u2());
      skip(2);
      locals.add(new Local(from, to, u2(), name));
    }
  }

  private @Nullable Use useAt(ByteBuffer code, int at, int line, List<Local> locals) {
    int opcode = code.get(at) & 0xff;
    if (opcode == 0xb2
        || opcode == 0xb4
        || (opcode >= 0xb6 && opcode <= 0xb9)) { // a field is read, or a method called
      int member = code.getChar(at + 1);
      return new Use(
          line,
          opcode <= 0xb5 ? Action.FIELD : Action.CALL,
          text(part(part(member, 0), 0)),
          text(part(part(member, 1), 0)));
    } else if (opcode >= 0x15 && opcode <= 0x2d) { // iload to aload_3
      int slot = opcode <= 0x19 ? code.get(at + 1) & 0xff : (opcode - 0x1a) % 4;
      return locals.stream()
          .filter(local -> local.slot == slot && local.from <= at && at < local.to)
          .map(local -> new Use(line, Action.LOCAL, "", local.name))
          .findFirst()
          .orElse(null);
    }
    Object pushed =
        switch (opcode) {
          case 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08 -> opcode - 0x03;
          case 0x09, 0x0a -> opcode - 0x09;
          case 0x0b, 0x0c, 0x0d -> opcode - 0x0b;
          case 0x0e, 0x0f -> opcode - 0x0e;
          case 0x10 -> code.get(at + 1);
          case 0x11 -> code.getShort(at + 1);
          case 0x12 -> constants[code.get(at + 1) & 0xff];
          case 0x13, 0x14 -> constants[code.getChar(at + 1)];
          default -> null;
        };
    return pushed instanceof Number number
        ? new Use(line, Action.NUMBER, "", String.valueOf(number.doubleValue()))
        : null;
  }

  private static int lengthAt(ByteBuffer code, int at) {
    int opcode = code.get(at) & 0xff;
    int table = (at + 4) & ~3;
    return switch (opcode) {
      case 0xaa ->
          table - at + 16 + 4 * (code.getInt(table + 8) - code.getInt(table + 4)); // tableswitch
      case 0xab -> table - at + 8 + 8 * code.getInt(table + 4); // lookupswitch
      case 0xc4 -> code.get(at + 1) == (byte) 0x84 ? 6 : 4; // wide
      default -> LENGTHS.charAt(opcode) - '0';
    };
  }

  private int part(int constant, int which) {
    return ((int[]) requireNonNull(constants[constant]))[which];
  }

  private String text(int constant) {
    return (String) requireNonNull(constants[constant]);
  }

  private int u2() {
    return in.getChar();
  }

  private void skip(int count) {
    in.position(in.position() + count);
  }
}
