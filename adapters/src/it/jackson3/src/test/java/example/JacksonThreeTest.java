package example;

import static dev.akin.expect.Expect.expect;
import static dev.akin.json.JsonMatchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import org.junit.jupiter.api.Test;

class JacksonThreeTest {
  @Test
  void jsonIsReadAndWritten() {
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("com.fasterxml.jackson.core.JsonParser"));
    expect("{\"a\": [1.0, true, null], \"b\": \"x\"}")
        .to(jsonEqualTo("{\"b\": \"${string}\", \"a\": [1, true, null]}"));
    expect(List.of("a\n")).asJsonString().toEqual("[\"a\\n\"]");
    assertTrue(jsonEqualTo("1").check("[1,]").message().contains("trailing comma"));
    assertTrue(jsonEqualTo("1").check("[/**/]").message().contains("no comments"));
    assertTrue(jsonEqualTo("\"${number}\"").matches("9".repeat(1500)));
  }
}
