package dev.akin.internal.print;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.text.Escapes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words for an error that was not the one expected. */
public final class Thrown {
  private static final int MOST_CAUSES = 4;

  private Thrown() {}

  /** "IllegalStateException: no stock", with the message's own line ends. */
  public static String headline(Throwable error) {
    String message;
    try {
      message = error.getMessage();
    } catch (RuntimeException e) {
      return ValuePrinter.of(error);
    }
    return Classes.name(error.getClass())
        + (message == null ? "" : ": " + Escapes.cut(message, 600));
  }

  /** Where it was thrown, and what caused it. */
  public static String origin(Throwable error) {
    return Stream.concat(
            Stream.of(place(error)),
            causes(error).stream()
                .limit(MOST_CAUSES)
                .map(cause -> "caused by " + Escapes.cut(headline(cause).replace('\n', ' '), 200)))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** Its causes, the nearest first. */
  public static List<Throwable> causes(Throwable error) {
    return Stream.iterate(error.getCause(), Objects::nonNull, Throwable::getCause)
        .limit(100)
        .takeWhile(cause -> cause != error)
        .distinct()
        .toList();
  }

  /** The first frame outside the JDK, which is where the user can look. */
  private static String place(Throwable error) {
    return Arrays.stream(error.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
        .findFirst()
        .map(
            frame ->
                "thrown at "
                    + frame.getClassName()
                    + "."
                    + frame.getMethodName()
                    + "("
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ")")
        .orElse("");
  }
}
