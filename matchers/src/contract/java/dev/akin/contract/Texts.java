package dev.akin.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Mismatch;
import dev.akin.core.Result;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Assertions on what is refused and what is said, in JUnit's own terms. */
public final class Texts {
  private Texts() {}

  public static void assertHas(String part, String text) {
    assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
  }

  /** Checks that code throws IllegalArgumentException with a message that has some text. */
  public static void assertRefused(String part, Executable code) {
    assertHas(part, assertThrows(IllegalArgumentException.class, code).getMessage());
  }

  /** Checks that code throws NullPointerException that names a parameter. */
  public static void assertNeeds(String parameter, Executable code) {
    assertTrue(assertThrows(NullPointerException.class, code).getMessage().startsWith(parameter));
  }

  public static void assertMessage(String message, Matcher<?> matcher, Object value) {
    assertEquals(message.stripTrailing(), matcher.check(value).message());
  }

  public static List<String> pathsOf(Matcher<?> matcher, Object value) {
    return matcher.check(value).mismatches().stream().map(Mismatch::path).toList();
  }

  /** Checks that a matcher accepts a value, and warns of nothing. */
  public static void assertPasses(Matcher<?> matcher, Object value) {
    Result result = matcher.check(value);
    assertEquals("", result.message());
    assertEquals(List.of(), result.warnings());
    assertTrue(matcher.matches(value));
  }

  /** Checks that code throws CheckException with a message that has some text. */
  public static void assertUndecided(String part, Executable code) {
    assertHas(part, assertThrows(CheckException.class, code).getMessage());
  }

  /** A value as format 2 stores it, on one line. */
  public static String stored(Object value) {
    return stored(SnapshotWriter.PLAIN, value);
  }

  public static String stored(SnapshotWriter writer, Object value) {
    return writer.write(value, 2).lines().replaceAll("\\s+", " ");
  }
}
