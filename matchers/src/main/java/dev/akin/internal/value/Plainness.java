package dev.akin.internal.value;

/**
 * The classes whose values can be compared with no surprise: reading them runs no code of a user's.
 */
public enum Plainness {
  /** An immutable value of the JDK's, of which equals sees all. */
  LEAF,
  LIST,
  MAP,
  /** Judged by its fields alone. */
  OBJECT,
  NONE;

  /** By name, so that asking loads no class. */
  static Plainness ofJdk(Class<?> type) {
    return switch (type.getName()) {
      case "java.util.ArrayList",
          "java.util.Arrays$ArrayList",
          "java.util.ImmutableCollections$List12",
          "java.util.ImmutableCollections$ListN" ->
          LIST;
      case "java.util.HashMap",
          "java.util.LinkedHashMap",
          "java.util.TreeMap",
          "java.util.ImmutableCollections$Map1",
          "java.util.ImmutableCollections$MapN" ->
          MAP;
      case "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.util.UUID",
          "java.lang.Float",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Character",
          "java.time.LocalDate",
          "java.time.LocalTime",
          "java.time.LocalDateTime",
          "java.time.OffsetDateTime",
          "java.time.ZonedDateTime",
          "java.time.Duration" ->
          LEAF;
      default -> NONE;
    };
  }
}
