package dev.akin.libraries;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.not;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.core.CheckException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The trees of Jackson 2 and 3 are JSON to the JSON matchers, not objects with fields. */
class JacksonTest {
  private static final String JSON = "{\"name\":\"${uuidString}\",\"rooms\":[1,2.5,null]}";

  static Stream<Function<String, Object>> parsers() {
    return Stream.of(
        json ->
            assertDoesNotThrow(
                () -> new com.fasterxml.jackson.databind.ObjectMapper().readTree(json)),
        json -> new tools.jackson.databind.ObjectMapper().readTree(json));
  }

  @ParameterizedTest
  @MethodSource("parsers")
  void aNodeMayBeTheActualValue(Function<String, Object> parser) {
    contractOf(() -> jsonAt("rooms[1]", 2.5))
        .accepts(parser.apply(JSON))
        .explains(parser.apply("{\"rooms\":[1,2]}"), "rooms[1]: expected 2.5 but was 2")
        .rejects(parser.apply(""), parser.apply("null"));
  }

  @ParameterizedTest
  @MethodSource("parsers")
  void anExpectedNodeIsATreeAndSoHasNoPlaceholders(Function<String, Object> parser) {
    contractOf(() -> jsonEqualTo(parser.apply(JSON))).accepts(JSON);
    contractOf(() -> jsonAt("guest", parser.apply(JSON))).accepts("{\"guest\":" + JSON + "}");
    assertRefused(
        "at guest: JSON has no form for a missing node",
        () -> jsonEqualTo(Map.of("guest", parser.apply(""))));
  }

  @ParameterizedTest
  @MethodSource("parsers")
  void aNodeIsWrittenAsItsJson(Function<String, Object> parser) {
    assertDoesNotThrow(
        () -> expect(List.of(parser.apply(JSON))).asJsonString().toEqual("[" + JSON + "]"));
  }

  @Test
  void aNodeThatWouldNotPrintAsWhatItHoldsHasNoVerdict() {
    var two = com.fasterxml.jackson.databind.node.JsonNodeFactory.instance;
    var three = tools.jackson.databind.node.JsonNodeFactory.instance;
    var loop = two.arrayNode();
    loop.add(loop);
    Map<String, List<Object>> refused =
        Map.of(
            "a POJONode",
                List.of(two.objectNode().putPOJO("a", Instant.EPOCH), three.arrayNode().addPOJO(1)),
            "NaN or an infinity",
                List.of(
                    two.objectNode().put("a", Double.NaN),
                    three.numberNode(Float.POSITIVE_INFINITY)),
            "a missing node",
                List.of(
                    two.arrayNode().add(two.missingNode()),
                    three.arrayNode().add(three.missingNode())),
            "limit of 1,000 levels", List.of(loop));
    refused.forEach(
        (reason, nodes) ->
            nodes.forEach(
                node -> {
                  assertRefused(reason, () -> jsonEqualTo(node));
                  assertHas(
                      reason,
                      assertThrows(
                              CheckException.class,
                              () -> not(jsonEqualTo(anything())).matches(node))
                          .getMessage());
                }));
  }

  @Test
  void jacksonsOwnLimitIsNamed() {
    var root = tools.jackson.databind.node.JsonNodeFactory.instance.arrayNode();
    var innermost = root;
    for (int level = 0; level < 600; level++) {
      innermost = innermost.addArray();
    }
    assertRefused(
        "printing the JsonNode threw StreamConstraintsException", () -> jsonEqualTo(root));
  }
}
