package dev.akin.json;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.sameAs;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.Matchers.valueBetween;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.contract.Texts.pathsOf;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.json.JsonMatchers.jsonLike;
import static dev.akin.json.JsonMatchers.jsonMatching;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Matcher;
import dev.akin.core.Template;
import dev.akin.internal.json.JsonWriter;
import dev.akin.registry.MatcherRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** JSON's rules reach the matchers nested in it, and its templates have every option. */
class JsonRulesTest {
  enum Door {
    OPEN
  }

  record Order(UUID id, Door door, Optional<String> note, Set<Integer> sizes) {}

  private static final Instant TEN = Instant.parse("2026-03-01T10:00:00Z");
  @TempDir Path folder;

  private static Matcher<Object> placeholder(String text) {
    return jsonEqualTo(JsonWriter.write("${" + text + "}"));
  }

  @Test
  void nestedMatchersCompareAsJsonDoes() {
    contractOf(() -> jsonAt("u", noItem(jsonMatching("{\"admin\": true}"))))
        .accepts("{\"u\": [{\"admin\": false}]}")
        .rejects("{\"u\": [{\"admin\": true, \"a\": 1}]}", "{\"u\": [\"{\\\"admin\\\": true}\"]}");
    for (Object three :
        List.of(equalTo(3L), oneOf(3.0), sameAs(3L), byEquals(3L), valueBetween(3L, 3L))) {
      contractOf(() -> jsonEqualTo(three)).accepts("3").rejects("4");
      assertFalse(jsonEqualTo(not(three)).matches("3"));
    }
    assertFalse(
        jsonEqualTo(not(Door.OPEN)).matches("\"OPEN\"") || placeholder("not(0)").matches("0.0"));
    Order order = new Order(new UUID(1, 2), Door.OPEN, Optional.empty(), Set.of(1, 2));
    String json =
        "{\"id\": \"" + order.id + "\", \"door\": \"OPEN\", \"note\": null, \"sizes\": [2, 1]}";
    assertTrue(
        jsonEqualTo(inAnyOrder(List.of(order, objectWith("id", order.id), Map.of(Door.OPEN, 1L))))
            .matches("[{\"OPEN\": 1}, " + json + ", " + json + "]"));
    assertFalse(
        jsonEqualTo(a(Long.class)).matches("3")
            || jsonEqualTo(prop((Integer number) -> number).is(equalTo(3L))).matches("3"));
  }

  @Test
  void textIsTheTimeThatItSpells() {
    for (Object expected : List.of(TEN, timeCloseTo(TEN, Duration.ZERO), valueBetween(TEN, TEN))) {
      contractOf(() -> jsonEqualTo(expected))
          .accepts(
              "\"2026-03-01T10:00:00.000Z\"",
              "\"2026-03-01T05:00:00-05:00\"",
              "\"2026-03-01T10:00:00+0000\"")
          .rejects("\"2026-03-01T10:00:01Z\"", "\"soon\"");
    }
    contractOf(() -> jsonEqualTo(LocalDateTime.of(2026, 3, 1, 10, 0)))
        .accepts("\"2026-03-01T10:00:00\"")
        .rejects("\"2026-03-01T10:00:00Z\"");
    contractOf(() -> jsonEqualTo(TEN.atOffset(ZoneOffset.UTC)))
        .accepts("\"2026-03-01T10:00:00Z\"")
        .rejects("\"2026-03-01T05:00:00-05:00\"");
    assertFalse(jsonEqualTo("\"2026-03-01T10:00Z\"").matches("\"2026-03-01T10:00:00Z\""));
    assertTrue(
        jsonEqualTo(inAnyOrder(List.of(TEN, LocalDate.EPOCH)))
            .matches("[\"1970-01-01\", \"2026-03-01T05:00:00-05:00\"]"));
  }

  @Test
  void aTemplateHasEveryOption() {
    contractOf(
            () ->
                jsonLike(
                        "{\"id\": 1, \"tags\": [\"a\", \"b\"], \"note\": null, \"pin\": \"${missing}\"}")
                    .ignoring("**.id")
                    .ignoringOrder("tags")
                    .ignoringNulls())
        .accepts("{\"id\": 2, \"tags\": [\"b\", \"a\"]}")
        .rejects("{\"tags\": [\"a\"]}", "{\"tags\": [\"a\", \"b\"], \"pin\": null}")
        .doesNotApplyTo("{");
    assertTrue(
        jsonLike(Map.of("id", new UUID(1, 2), "at", TEN))
            .withType(UUID.class, anything())
            .withEach(Instant.class, time -> timeCloseTo(time, Duration.ofHours(1)))
            .matches("{\"id\": \"x\", \"at\": \"2026-03-01T10:30:00Z\"}"));
    assertTrue(
        jsonLike("null").matches("null") && jsonAt("**.pin", missing()).matches("{\"a\": [{}]}"));
  }

  @Test
  void placeholdersNest() {
    for (String none :
        List.of(
            "noItem(\"${negativeNumber}\")",
            "noItem(negativeNumber)",
            "everyItem(allOf(number, numberBetween(0, 5)))",
            "equalTo([1, \"${positiveNumber}\"])")) {
      contractOf(() -> placeholder(none)).accepts("[1, 2]").rejects("[1, -2]");
    }
    assertTrue(
        placeholder("stringMatching(\"${time}\")")
            .and(placeholder("equalTo(\"$${time}\")"))
            .matches("\"${time}\""));
    Map<String, String> kinds =
        Map.of("string", "\"\"", "number", "1", "boolean", "true", "array", "[]", "object", "{}");
    kinds.forEach(
        (kind, unused) ->
            kinds.forEach(
                (other, json) ->
                    assertEquals(kind.equals(other), placeholder(kind).matches(json))));
    assertTrue(
        placeholder("time").and(placeholder("regex(\"[0-9-]+\")")).matches("\"2026-03-01\""));
    assertFalse(placeholder("time").or(placeholder("regex(\"a\")")).matches("\"ab\""));
    assertTrue(
        jsonEqualTo("\"${string}\"", MatcherRegistry.load().with("string", arguments -> equalTo(1)))
            .matches("1"));
  }

  @Test
  void filesAndResourcesAreRead() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "[1]");
    Path jar = folder.resolve("a.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.copy(file, zip.getPath("a.json"));
    }
    for (Object source :
        List.of(
            file.toFile(),
            file.toUri().toURL(),
            URI.create("jar:" + jar.toUri() + "!/a.json").toURL())) {
      assertTrue(jsonEqualTo(source).matches("[1]"));
    }
    URL remote = URI.create("http://127.0.0.1/a.json").toURL();
    assertRefused("only from a file: or jar: URL", () -> jsonEqualTo(remote));
    Files.writeString(file, "[\n<<<<<<< HEAD\n1]");
    assertRefused(
        "a.json is malformed at line 2, column 1: there is a merge conflict marker",
        () -> jsonEqualTo(file));
  }

  @Test
  void keysThatShareAHashAreRead() {
    // "Ab" and "BA" hash alike in the table that Jackson keeps of names.
    String json =
        IntStream.range(0, 4096)
            .mapToObj(
                bits ->
                    IntStream.range(0, 12)
                        .mapToObj(bit -> (bits >> bit & 1) == 0 ? "Ab" : "BA")
                        .collect(Collectors.joining("", "\"", "\": 1")))
            .collect(Collectors.joining(", ", "{", "}"));
    assertTrue(jsonEqualTo(json).matches(json));
    assertFalse(jsonEqualTo(json).matches(json.replace("1}", "2}")));
  }

  @Test
  void tolerancesAndIdsReachJson() {
    Template<Object> reading =
        jsonLike("{\"id\": 1, \"of\": 1, \"cm\": 180, \"at\": \"2026-01-01T10:00:00Z\"}")
            .withIds("id", "of")
            .withTolerance(2)
            .withTolerance(Duration.ofSeconds(1));
    assertPasses(
        reading,
        "{\"id\": 7, \"of\": 7.0, \"cm\": 180.4, \"at\": \"2026-01-01T11:00:00.5+01:00\"}");
    assertEquals(
        List.of("id", "cm", "at"),
        pathsOf(
            reading, "{\"id\": \"7\", \"of\": 7, \"cm\": 181, \"at\": \"2026-01-01T10:00:00\"}"));
    UUID id = UUID.randomUUID();
    Template<Object> typed =
        jsonLike(List.of(id, Optional.of(id), Optional.of(1.0)))
            .withIds(UUID.class)
            .withTolerance(0.5);
    UUID other = UUID.randomUUID();
    assertPasses(typed, JsonWriter.write(List.of(other, other, 1.5)));
    assertEquals(List.of("[1]"), pathsOf(typed, JsonWriter.write(List.of(other, id, 1))));
    assertEquals(List.of("[0]", "[1]"), pathsOf(typed, "[\"\", \"\", 1]"));
    assertFalse(jsonLike("[1]").withIds("[0]").matches("[1.5]"));
    assertUndecided(
        "a key is a name", () -> jsonLike(Map.of(id, id)).withIds(UUID.class).matches("{}"));
  }
}
