package dev.akin.support;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.function.Executable;

/** Turns strict mode off, as it is by default, for tests that show a slip on purpose. */
public final class Lenient implements InvocationInterceptor {
  private static final Logger LOGGER = Logger.getLogger("dev.akin");

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
    logOf(test::proceed);
  }

  /** Runs code, and returns what it logged. */
  public static List<String> logOf(Executable code) {
    List<String> lines = new ArrayList<>();
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            lines.add(entry.getLevel() + " " + entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    String before = System.setProperty("akin.strict", "false");
    LOGGER.setUseParentHandlers(false);
    LOGGER.addHandler(handler);
    try {
      assertDoesNotThrow(code);
    } finally {
      LOGGER.removeHandler(handler);
      System.setProperty("akin.strict", requireNonNullElse(before, "false"));
    }
    return lines;
  }
}
