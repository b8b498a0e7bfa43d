package dev.akin.internal.stored;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.print.Line;
import dev.akin.internal.print.Notation;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Format1Shape;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.NamedFields;
import dev.akin.internal.value.Shape;
import java.io.File;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The words of a snapshot: each tells a value's type as well as its content. */
final class Literals {
  private static final Set<String> WELL_KNOWN =
      Set.of("java.lang", "java.math", "java.time", "java.util");

  /** The closed types whose text says all that their {@code equals} looks at. */
  private static final List<Class<?>> WHOLE_IN_TEXT =
      List.of(
          BigDecimal.class,
          BigInteger.class,
          UUID.class,
          URI.class,
          URL.class,
          Path.class,
          File.class,
          Locale.class,
          Currency.class,
          Charset.class,
          InetAddress.class,
          InetSocketAddress.class,
          BitSet.class,
          Date.class,
          Calendar.class,
          CharSequence.class);

  private final Set<String> ambiguous;
  private final Map<String, Set<Class<?>>> used = new TreeMap<>();

  /** Starts with the simple names that must be written in full. */
  Literals(Set<String> ambiguous) {
    this.ambiguous = ambiguous;
  }

  /** The simple names that stood for more than one class. */
  Set<String> clashes() {
    return used.keySet().stream()
        .filter(name -> requireNonNull(used.get(name)).size() > 1)
        .collect(Collectors.toSet());
  }

  /** The lines that say which classes the simple names stand for. */
  String legend() {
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

  String open(Object value) {
    Format1Shape shape = Format1Shape.of(value);
    boolean container = shape.kind().isContainer();
    boolean ownFields = shape.members().size() > shape.shared();
    String owner =
        (container && !ownFields)
            ? Escapes.visible(NamedFields.typeOf(value))
            : name(ownFields ? value.getClass() : shape.family()) + (container ? " " : "");
    return owner
        + switch (shape.kind()) {
          case LIST -> "[";
          case ARRAY -> "array [";
          case SET -> "set {";
          case COLLECTION -> Items.isOrdered(value) ? "collection [" : "collection {";
          default -> Shape.of(value).isTransparent() ? "[" : "{";
        };
  }

  /** A leaf on one line. */
  String leaf(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return name(constant.getDeclaringClass()) + "." + Escapes.visible(constant.name());
    } else if (value instanceof Class<?> type) {
      return Escapes.visible(type.getTypeName()) + ".class";
    } else if (value instanceof Long || value instanceof Float) {
      return Notation.leaf(value) + (value instanceof Long ? "L" : "f");
    } else if (value instanceof Short || value instanceof Byte) {
      return (value instanceof Short ? "(short) " : "(byte) ") + value;
    }
    return (value == null || Shape.of(value).kind() == Kind.SCALAR)
        ? Notation.leaf(value)
        : opaque(value);
  }

  private String opaque(Object value) {
    Class<?> type = value.getClass();
    String text =
        (Classes.isJdk(type)
                && (type.getPackageName().startsWith("java.time")
                    || WHOLE_IN_TEXT.stream().anyMatch(known -> known.isInstance(value))))
            ? Notation.ownText(value)
            : null;
    if (text == null) {
      String opens = Shape.of(value).opensAdvice();
      throw new CheckException(
          opens != null
              ? opens
              : Line.of(value, 80)
                  + " has no text that is both stable and complete; mask it, or give its type a ValueAdapter");
    }
    // The class that implements a Path, a ZoneId or a Charset depends on the platform.
    while (!(Modifier.isPublic(type.getModifiers())
            && type.getModule().isExported(type.getPackageName()))
        && type.getSuperclass() != null) {
      type = type.getSuperclass();
    }
    boolean path = value instanceof Path || value instanceof File;
    return name(value instanceof Path ? Path.class : type)
        + "("
        + Escapes.quoted(path ? text.replace(File.separatorChar, '/') : text)
        + ")";
  }

  /** Text with line ends in it, a line at a time. No line ends in a space, which editors drop. */
  static List<Block> lines(String text) {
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

  static List<Block> hex(byte[] bytes) {
    return IntStream.iterate(0, at -> at < bytes.length, at -> at + 32)
        .mapToObj(
            at -> new Block(HexFormat.of().formatHex(bytes, at, Math.min(bytes.length, at + 32))))
        .toList();
  }
}
