package dev.akin.json;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.support.Failing.assertFailsWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.akin.internal.json.JsonWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsJsonTest {
  record Line(String sku, BigDecimal price) {}

  private final UUID id = new UUID(1, 2);
  private final String reply =
      "{\"id\": \""
          + id
          + "\", \"at\": \"2026-01-01T10:00:00Z\", \"note\": null, \"lines\": [{\"sku\": \"TEA\", \"price\": 2.50}, {\"sku\": \"JAM\", \"price\": 1}]}";

  @Test
  void everyLaterStepFollowsTheRulesOfJson() {
    expect(reply)
        .asJson()
        .toHaveProperty("id", id)
        .toHaveEntry("note", null)
        .toHaveProperty("at", timeAfter(Instant.EPOCH))
        .to(jsonAt("lines[1].price", 1L))
        .toHaveProperty("lines")
        .toHaveLength(2)
        .toContain(new Line("TEA", new BigDecimal("2.5")))
        .asList()
        .filtering(objectWith("price", 1.0))
        .toHaveSingle()
        .toHaveProperty("sku")
        .toEqual("JAM");
    expect(reply).asJson().toHaveProperty("lines[*].price").toContainInAnyOrder(1L, 2.5f);
    expect(reply).asJson().toFind(1L).toHaveLength(1);
    expect(reply).asJson().toHaveProperty("at").toBeGreaterThan(Instant.EPOCH);
    expect("{\"a\": 1.0}").asJson().toBeA(Map.class).toHave(map -> map.get("a")).toEqual(1);
    expect("null").asJson().toBeNull();
    assertFailsWith(
        "reply.lines[1].price differs",
        () -> expect(reply).asJson().toHaveProperty("lines[1].price").not().toEqual(1.0));
    assertFailsWith("has no size", () -> expect(reply).asJson().toHaveProperty("lines.size", 2));
  }

  @Test
  void itReadsStreamsBytesAndNodesAndNothingMalformed() throws IOException {
    for (Object document :
        List.of(
            new ByteArrayInputStream(reply.getBytes(UTF_8)),
            reply.getBytes(UTF_8),
            new com.fasterxml.jackson.databind.ObjectMapper().readTree(reply))) {
      expectValue(document).asJson().toHaveKey("id").not().toHaveKey("password");
    }
    assertFailsWith("well-formed JSON", () -> expect("{").not().asJson().toHaveKey("password"));
    assertFailsWith("JSON", () -> expect(7).asJson());
  }

  @Test
  void aPlaceholderReadsNoFile(@TempDir Path folder) throws IOException {
    String file = JsonWriter.write(Files.writeString(folder.resolve("a"), "a").toString());
    assertFalse(jsonEqualTo("\"${fileWith(\\\"a\\\")}\"").matches(file));
    assertFalse(jsonEqualTo("\"${folderWith({})}\"").matches(JsonWriter.write(folder.toString())));
    assertRefused(
        "it takes", () -> jsonEqualTo(JsonWriter.write("${folderEqualTo(" + file + ")}")));
  }

  @Test
  void timesInTheSpellingsOfDatabases() {
    Instant ten = Instant.parse("2026-01-01T10:00:00Z");
    expect(
            "[\"2026-01-01T11:00:00+01\", \"2026-01-01 10:00:00+00\", \"10:00:00+00\", \"P1D\", \"-P1DT1H\", \"2026-01-01 10:00\"]")
        .asJson()
        .toContainExactly(
            ten,
            ten,
            java.time.OffsetTime.parse("10:00Z"),
            Duration.ofDays(1),
            Duration.ofHours(-25),
            LocalDateTime.parse("2026-01-01T10:00"));
    expect("\"2016-12-31T23:59:60Z\"").to(jsonEqualTo("\"${time}\""));
    expect("\"2016-12-31T23:58:60Z\"").not().to(jsonEqualTo("\"${time}\""));
  }

  @Test
  void aFirstGuessLeadsToTheRightForm() {
    assertRefused("for JSON, write jsonLike", () -> like(reply).ignoring("id"));
    assertFailsWith(
        "for a path write toHaveProperty",
        () -> expect(reply).asJson().toBeAnObjectWith("lines[0].sku", "TEA"));
    assertRefused("did you mean \"string\"", () -> jsonEqualTo("\"${anyString}\""));
  }
}
