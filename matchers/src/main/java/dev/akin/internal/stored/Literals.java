package dev.akin.internal.stored;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.text.Escapes;
import java.io.File;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The words of a snapshot: each tells a value's type as well as its content. */
public final class Literals {
  private static final Set<String> WELL_KNOWN =
      Set.of("java.lang", "java.math", "java.time", "java.util");

  private final Format format;
  private final UnaryOperator<String> scrubber;
  private final Set<String> ambiguous;
  private final Function<Object, CheckException> refusal;
  private final Map<String, Set<Class<?>>> used = new TreeMap<>();

  /**
   * Takes the simple names that must be written in full, and the error for a leaf that has no text.
   */
  public Literals(
      Format format,
      UnaryOperator<String> scrubber,
      Set<String> ambiguous,
      Function<Object, CheckException> refusal) {
    this.refusal = refusal;
    this.format = format;
    this.scrubber = scrubber;
    this.ambiguous = ambiguous;
  }

  /** The simple names that stood for more than one class. */
  public Set<String> clashes() {
    return used.keySet().stream()
        .filter(name -> requireNonNull(used.get(name)).size() > 1)
        .collect(Collectors.toSet());
  }

  /** The lines that say which classes the simple names stand for. */
  public String legend() {
    return used.values().stream()
        .flatMap(Set::stream)
        .filter(type -> !WELL_KNOWN.contains(type.getPackageName()))
        .map(type -> "\nuses " + Escapes.visible(type.getName()))
        .collect(Collectors.joining());
  }

  private String name(Class<?> type) {
    String simple = type.getSimpleName();
    if (simple.isEmpty() || ambiguous.contains(simple)) {
      return Escapes.visible(type.getName());
    }
    used.computeIfAbsent(simple, name -> new HashSet<>()).add(type);
    return Escapes.visible(simple);
  }

  public String open(Contents contents) {
    return (contents.owner() == null ? "" : name(contents.owner())) + contents.opening();
  }

  /** A leaf within JSON. A number shows its Java type only if its text would be read as another. */
  public String jsonLeaf(@Nullable Object value) {
    if (value instanceof Number number
        && Numbers.isFinite(number)
        && Numbers.parse(Numbers.text(number)).equals(number)) {
      return Numbers.text(number);
    }
    return value instanceof JsonNull ? "null" : leaf(value);
  }

  /** A number by its value alone, so that 1, 1.0 and 10e-1 have one text. */
  public static String byValue(Number number) {
    BigDecimal value = Numbers.decimal(number).stripTrailingZeros();
    return value.scale() < 0 && value.scale() > -21 ? value.toPlainString() : value.toString();
  }

  /** A leaf on one line. */
  public String leaf(@Nullable Object value) {
    if (value instanceof JsonNull) {
      return "json null";
    } else if (value instanceof Enum<?> constant) {
      return name(constant.getDeclaringClass()) + "." + Escapes.visible(constant.name());
    } else if (value instanceof Class<?> type) {
      return Escapes.visible(type.getTypeName()) + ".class";
    } else if (value instanceof Long || value instanceof Float) {
      return Numbers.text((Number) value) + (value instanceof Long ? "L" : "f");
    } else if (value instanceof Short || value instanceof Byte) {
      return (value instanceof Short ? "(short) " : "(byte) ") + value;
    }
    if (value instanceof String || value instanceof Character) {
      return value instanceof String text
          ? Escapes.quoted(text)
          : "'" + Escapes.escape(value.toString(), "\\'") + "'";
    }
    return value == null || ReleasedClass.of(value).scalar
        ? (value instanceof Number number ? Numbers.text(number) : String.valueOf(value))
        : opaque(value);
  }

  private String opaque(Object value) {
    Class<?> type = value.getClass();
    String text = format.textOf(value);
    if (text == null) {
      throw refusal.apply(value);
    }
    // The class that implements a Path, a ZoneId or a Charset depends on the platform.
    while (!(Modifier.isPublic(type.getModifiers())
            && type.getModule().isExported(type.getPackageName()))
        && type.getSuperclass() != null) {
      type = type.getSuperclass();
    }
    boolean path = value instanceof Path || value instanceof File;
    boolean isText =
        path || value instanceof URI || value instanceof URL || value instanceof CharSequence;
    String portable = path ? text.replace(File.separatorChar, '/') : text;
    return name(value instanceof Path ? Path.class : type)
        + "("
        + Escapes.quoted(isText ? scrubber.apply(portable) : portable)
        + ")";
  }

  /** Text with line ends in it, a line at a time. No line ends in a space, which editors drop. */
  public static List<Block> lines(String text) {
    return Arrays.stream(text.split("\n", -1))
        .map(line -> Escapes.escape(line, "\\"))
        .map(
            line ->
                new Block(
                    "|"
                        + (line.endsWith(" ")
                            ? line.substring(0, line.length() - 1) + "\\u0020"
                            : line)))
        .toList();
  }

  public static List<Block> hex(byte[] bytes) {
    return IntStream.iterate(0, at -> at < bytes.length, at -> at + 32)
        .mapToObj(
            at -> new Block(HexFormat.of().formatHex(bytes, at, Math.min(bytes.length, at + 32))))
        .toList();
  }
}
