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
import java.util.BitSet;
import java.util.Comparator;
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

  /** For each bootstrap method, the lambda that it makes, or {@link Operand#NONE}. */
  private final List<Operand> bootstraps = new ArrayList<>();

  /** A String or a Number for a literal, and the indexes of its parts for any other constant. */
  private final @Nullable Object[] constants;

  /** What an instruction does. */
  enum Action {
    CALL,
    FIELD,
    LOCAL,
    NUMBER,
    /** It sets a local variable or a field. */
    STORE,
    /** It makes a lambda or a method reference. */
    LAMBDA,
    OTHER
  }

  /**
   * One instruction.
   *
   * @param line 0 if the class has no line numbers
   * @param owner the class of a method or a field, as {@code java/lang/String}; else empty
   * @param name the name, if there is one, or a number as a double's text; for a lambda, the name
   *     of the method that it runs
   * @param slot the slot of a local variable; else -1
   * @param isJumpedTo whether it can be reached from elsewhere than the instruction before it
   */
  record Use(
      int at, int line, Action action, String owner, String name, int slot, boolean isJumpedTo) {}

  /**
   * The code of one method.
   *
   * @param parameters the names of its first local variables, {@code this} left out; empty if the
   *     class has none
   */
  record Code(String name, SortedSet<Integer> lines, List<Use> uses, List<String> parameters) {
    /**
     * Whether it is the compiler's own method, which makes each serializable lambda a second time.
     */
    boolean isDeserializer() {
      return name.equals("$deserializeLambda$");
    }
  }

  private record Operand(Action action, String owner, String name, int slot) {
    static final Operand NONE = new Operand(Action.OTHER, "", "", -1);
  }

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
    // The code refers to a table that comes after it.
    List<Map.Entry<String, Integer>> codes = new ArrayList<>();
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int left = u2(); left > 0; left--) {
        skip(2);
        String name = text(u2());
        skip(2);
        readAttributes(Map.of("Code", () -> codes.add(Map.entry(name, in.position()))));
      }
    }
    readAttributes(
        Map.of(
            "SourceFile", () -> sourceName = text(u2()), "BootstrapMethods", this::readBootstraps));
    for (Map.Entry<String, Integer> code : codes) {
      in.position(code.getValue());
      methods.add(readCode(code.getKey()));
    }
  }

  /** Whether some name or literal of the class has a text in it. */
  boolean mentions(String text) {
    return Arrays.stream(constants)
        .anyMatch(constant -> constant instanceof String own && own.contains(text));
  }

  /** The methods that make a lambda whose body is a method of this class. */
  List<Code> makersOf(String body) {
    return methods.stream()
        .filter(
            code ->
                !code.isDeserializer()
                    && code.uses.stream()
                        .anyMatch(use -> use.action == Action.LAMBDA && use.name.equals(body)))
        .toList();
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
    BitSet targets = new BitSet();
    for (int at = 0; at < length; at += lengthAt(code, at)) {
      int opcode = code.get(at) & 0xff;
      if ((opcode >= 0x99 && opcode <= 0xa7)
          || (opcode >= 0xc6 && opcode <= 0xc8)) { // if, goto, ifnull and goto_w
        targets.set(at + (opcode == 0xc8 ? code.getInt(at + 1) : code.getShort(at + 1)));
      }
    }
    List<Use> uses = new ArrayList<>();
    for (int at = 0; at < length; at += lengthAt(code, at)) {
      Map.Entry<Integer, Integer> line = lines.floorEntry(at);
      Operand operand = operandAt(code, at, locals);
      uses.add(
          new Use(
              at,
              line == null ? 0 : line.getValue(),
              operand.action,
              operand.owner,
              operand.name,
              operand.slot,
              targets.get(at)));
    }
    return new Code(
        name,
        new TreeSet<>(lines.values()),
        uses,
        locals.stream()
            .filter(local -> local.from == 0 && !local.name.equals("this"))
            .sorted(Comparator.comparingInt(Local::slot))
            .map(Local::name)
            .toList());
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

  private Operand operandAt(ByteBuffer code, int at, List<Local> locals) {
    int opcode = code.get(at) & 0xff;
    if (opcode >= 0xb2 && opcode <= 0xb9) { // getstatic to invokeinterface
      return member(
          opcode > 0xb5 ? Action.CALL : opcode % 2 == 0 ? Action.FIELD : Action.STORE,
          code.getChar(at + 1));
    } else if (opcode == 0xba) { // invokedynamic
      return bootstraps.get(part(code.getChar(at + 1), 0));
    } else if (opcode == 0x3a || (opcode >= 0x4b && opcode <= 0x4e)) { // astore
      return new Operand(
          Action.STORE, "", "", opcode == 0x3a ? code.get(at + 1) & 0xff : opcode - 0x4b);
    } else if (opcode >= 0x15 && opcode <= 0x2d) { // iload to aload_3
      int slot = opcode <= 0x19 ? code.get(at + 1) & 0xff : (opcode - 0x1a) % 4;
      return new Operand(
          Action.LOCAL,
          "",
          locals.stream()
              .filter(local -> local.slot == slot && local.from <= at && at < local.to)
              .map(Local::name)
              .findFirst()
              .orElse(""),
          slot);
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
        ? new Operand(Action.NUMBER, "", String.valueOf(number.doubleValue()), -1)
        : Operand.NONE;
  }

  private Operand member(Action action, int constant) {
    return new Operand(
        action, text(part(part(constant, 0), 0)), text(part(part(constant, 1), 0)), -1);
  }

  private void readBootstraps() {
    for (int left = u2(); left > 0; left--) {
      boolean makesALambda =
          member(Action.CALL, part(u2(), 1)).owner.equals("java/lang/invoke/LambdaMetafactory");
      int[] arguments = new int[u2()];
      Arrays.setAll(arguments, i -> u2());
      // The second argument is the method that the lambda runs.
      bootstraps.add(
          makesALambda && arguments.length > 1
              ? member(Action.LAMBDA, part(arguments[1], 1))
              : Operand.NONE);
    }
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
