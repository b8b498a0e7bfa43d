package dev.akin.support;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

/** Assertions on checks that must fail. */
public final class Failing {
  private Failing() {}

  public static AssertionFailedError failureOf(Executable check) {
    return assertThrows(AssertionFailedError.class, check);
  }

  public static void assertFails(String message, Executable check) {
    assertEquals(message.stripTrailing(), failureOf(check).getMessage());
  }

  /** Checks a failure's message on one line, as "value differs: expected: 1 but was: 2". */
  public static void assertFailsWith(String part, Executable check) {
    assertHas(part, assertThrows(AssertionError.class, check).getMessage().replaceAll("\\s+", " "));
  }
}
