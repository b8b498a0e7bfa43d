package dev.akin.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;

/**
 * Whole texts, held against a file under {@code src/test/resources/messages}. After a change, read
 * what is written to {@code target/messages} as someone whose build just broke, and copy it over.
 */
public final class Page {
  private final StringBuilder text = new StringBuilder();

  public void add(String title, String body) {
    text.append("=== ")
        .append(title)
        .append("\n\n")
        .append(body.strip().replaceAll("(?m) +$", ""))
        .append("\n\n");
  }

  /** Checks that a matcher rejects a value, and adds the message. */
  public void fails(Matcher<?> matcher, Object value) {
    Result result = matcher.check(value);
    assertFalse(result.passed() || matcher.matches(value), matcher::description);
    add(matcher.description(), result.message());
  }

  /** Checks that a matcher accepts a value, but with warnings, and adds those. */
  public void warns(Matcher<?> matcher, Object value) {
    Result result = matcher.check(value);
    assertTrue(result.passed() && !result.warnings().isEmpty(), () -> matcher + " gives " + result);
    add(matcher.description(), "warning: " + String.join("\nwarning: ", result.warnings()));
  }

  /** Checks that code gives no verdict, and adds the reason. */
  public void undecided(Executable code) {
    add("no verdict", assertThrows(CheckException.class, code).getMessage());
  }

  public void assertAsIn(String file) throws IOException {
    String whole = text.toString().strip() + "\n";
    Files.writeString(Files.createDirectories(Path.of("target/messages")).resolve(file), whole);
    assertEquals(Files.readString(Path.of("src/test/resources/messages", file)), whole);
  }
}
