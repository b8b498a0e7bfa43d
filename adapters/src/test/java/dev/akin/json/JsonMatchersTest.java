package dev.akin.json;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.uuidString;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Samples.nest;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.json.JsonMatchers.jsonMatching;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.CheckException;
import dev.akin.registry.MatcherRegistry;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonMatchersTest {
  private static final String CLEAN = "{\"name\":\"café 😀\",\"n\":[1,2.5,null,true]}";

  @TempDir Path folder;

  private static String problemIn(Object json) {
    return jsonEqualTo(anything()).check(json).mismatches().get(0).note();
  }

  @Test
  void orderIsIgnoredAndNumbersAreExact() {
    contractOf(() -> jsonEqualTo("{\"a\": 1, \"b\": [0.1, null]}"))
        .describedAs("JSON equal to {\"a\": 1, \"b\": [0.1, null]}")
        .accepts("{\"b\":[1e-1,null],\"a\":1.00}")
        .rejects(
            "{\"a\":1,\"b\":[0.10000000000000000001,null]}",
            "{\"a\":\"1\",\"b\":[0.1,null]}",
            "{\"a\":1,\"b\":[0.1]}",
            "[]",
            null,
            Map.of())
        .explains(
            "{\"a\":2.5,\"b\":[0.1,null],\"c\":0}",
            "a: expected 1 but was 2.5",
            "c: expected no such member but was 0");
    contractOf(() -> jsonEqualTo("9007199254740993"))
        .accepts("9007199254740993.0", " 9007199254740993 ")
        .rejects("9007199254740992");
  }

  @Test
  void extraMembersAtEveryLevel() {
    contractOf(() -> jsonMatching("{\"a\": [{\"b\": null}]}"))
        .describedAs("JSON matching {\"a\": [{\"b\": null}]}")
        .accepts("{\"a\":[{\"b\":null,\"c\":1}],\"d\":2}")
        .rejects("{\"a\":[{}]}", "{\"a\":[{\"b\":null},1]}");
    contractOf(() -> jsonMatching("{\"empty\": true}")).rejects("[]", "\"\"");
  }

  @Test
  void aValueAtAPath() {
    assertRefused("needs no $", () -> jsonAt("$.password", anything()));
    assertTrue(jsonAt("$ref", 1).and(jsonAt("[\"$\"]", 2)).matches("{\"$ref\":1,\"$\":2}"));
    contractOf(() -> jsonAt("a[0].price", 10))
        .describedAs("JSON that is a value with {a[0].price: 10}")
        .accepts("{\"a\":[{\"price\":10.0}]}")
        .rejects("{\"a\":[]}", "{}")
        .explains("{\"a\":[{\"price\":11}]}", "a[0].price: expected 10 but was 11");
    contractOf(() -> jsonAt("a.length", 1)).rejects("{\"a\":\"x\"}", "{\"a\":[0]}");
    contractOf(() -> jsonAt("[*]", "${anything}")).accepts("[\"${anything}\"]").rejects("[1]");
  }

  @Test
  void aTreeOfValuesAndMatchers() {
    UUID id = new UUID(1, 2);
    contractOf(
            () ->
                jsonEqualTo(
                    Map.of(
                        "id",
                        id,
                        "day",
                        DayOfWeek.MONDAY,
                        "to",
                        Optional.of(new Shop.Address("${a}", "b")),
                        "n",
                        new Object[] {1L, positiveNumber()})))
        .accepts(
            "{\"id\":\""
                + id
                + "\",\"day\":\"MONDAY\",\"to\":{\"city\":\"${a}\",\"zip\":\"b\"},\"n\":[1,2]}");
    assertTrue(
        jsonEqualTo(Map.of(uuidString(), org.hamcrest.Matchers.is(1)))
            .matches("{\"" + id + "\":1}"));
    assertRefused(
        "at tags: a JSON array has an order", () -> jsonEqualTo(Map.of("tags", Set.of(1))));
    assertFailsWith(
        "lines[1].qty expected: 3 but was: 2",
        () ->
            expect("{\"lines\":[{\"sku\":\"A\",\"qty\":1},{\"sku\":\"B\",\"qty\":2}]}")
                .to(jsonAt("lines", arrayWith(objectWith("sku", "B", "qty", 3)))));
  }

  @Test
  void aNestedMatcherIsGivenTheSmallestType() {
    assertEquals(
        "",
        jsonEqualTo(
                equalTo(
                    List.of(
                        Integer.MIN_VALUE,
                        2147483648L,
                        new BigInteger("9223372036854775808"),
                        0.1,
                        0.30000000000000004,
                        new BigDecimal("0.10000000000000001"),
                        new BigDecimal("1e400"),
                        new BigDecimal("1e-400"),
                        0.0)))
            .check(
                "[-2147483648, 2147483648, 9223372036854775808, 0.1, 0.30000000000000004, 0.10000000000000001, 1e400, 1E-400, 0.0]")
            .message());
  }

  @Test
  void placeholders() {
    contractOf(
            () ->
                jsonEqualTo(
                    "[\"${defined}\", \"${ numberCloseTo(9.99, 0.01) }\", \"${oneOf(\\\"a)}\\\", null)}\", \"$${x}\", \"$$${\", \"a ${b}\", \"$$\"]"))
        .accepts("[0, 10, \"a)}\", \"${x}\", \"$${\", \"a ${b}\", \"$$\"]")
        .rejects("[0, 11, null, \"${x}\", \"$${\", \"a ${b}\", \"$$\"]");
    assertFalse(jsonEqualTo("1").matches("\"${anything}\""));
    MatcherRegistry own =
        MatcherRegistry.load().with("twice", arguments -> equalTo(2 * (int) arguments.get(0)));
    assertTrue(
        jsonEqualTo("[\"${twice(2)}\"]", own)
            .and(jsonMatching("[\"${twice(2)}\"]", own))
            .matches("[4]"));
  }

  @Test
  void wrongPlaceholdersFailAtConstruction() {
    assertRefused(
        "line 2, column 2: there is no matcher named \"uuidStrin\"; did you mean \"uuidString\"?",
        () -> jsonEqualTo("[\n \"${uuidStrin}\"]"));
    assertRefused(
        "cannot make numberCloseTo(1): it takes (Number, Number)",
        () -> jsonEqualTo("\"${numberCloseTo(1)}\""));
    assertRefused("it takes (Class)", () -> jsonEqualTo("\"${a(\\\"java.lang.String\\\")}\""));
    assertRefused("must be JSON literals", () -> jsonEqualTo("\"${not(System.exit(1))}\""));
    assertRefused("must be JSON literals", () -> jsonEqualTo("\"${not(1],[2)}\""));
    assertRefused("for plain text, start it with $${", () -> jsonEqualTo("\"${a} and more\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void jsonAsPeopleSaveIt(String encoding) throws IOException {
    String saved =
        "{\r\n\t\"n\": [ 1, 2.50, null, true ],\r\n    \"n\\u0061me\": \"caf\\u00e9 😀\"\r\n}\r\n";
    for (String text : List.of(saved, "\ufeff" + saved)) {
      byte[] bytes = text.getBytes(Charset.forName(encoding));
      for (Object form : List.of(text, bytes, Files.write(folder.resolve("saved.json"), bytes))) {
        assertEquals("", jsonEqualTo(CLEAN).check(form).message());
        assertTrue(jsonEqualTo(form).matches(CLEAN));
      }
    }
    assertTrue(jsonEqualTo("1").matches("1".getBytes(Charset.forName(encoding))));
  }

  @Test
  void malformedJsonGivesTheCauseAndThePlace() {
    assertEquals(
        "line 2, column 5: the byte 0xe9 is not valid UTF-8 here; save it as UTF-8",
        problemIn("[\n\"café\"]".getBytes(StandardCharsets.ISO_8859_1)));
    assertHas("not valid UTF-16LE", problemIn(new byte[] {'1', 0, '2'}));
    assertEquals(
        List.of(
            "line 1, column 5: JSON has no comments",
            "line 2, column 1: JSON has no comments",
            "line 1, column 3: JSON allows no trailing comma",
            "line 1, column 7: JSON allows no trailing comma",
            "line 1, column 4: there is more text after the JSON value",
            "line 1, column 3: there is more text after the JSON value",
            "line 1, column 4: there is more text after the JSON value",
            "line 1, column 8: the key \"a\" is repeated",
            "line 1, column 2: there is no JSON value",
            "line 1, column 3: Unexpected end-of-input: expected close marker for Array",
            "line 1, column 4: Non-standard token 'NaN'"),
        Stream.of(
                "[1, /* two */ 2]",
                "[1]\n// one",
                "[1,\n]",
                "{\"a\":1, }",
                "{} {}",
                "1 2",
                "\"a\"b",
                "{\"a\":1,\"a\":1}",
                " ",
                "[1",
                "NaN")
            .map(JsonMatchersTest::problemIn)
            .toList());
    assertHas(
        "line 1, column 40003: there is more text", problemIn("\"" + "a".repeat(40_000) + "\"x"));
  }

  @Test
  void whatCannotBeReadNeverPassesUnderNot() {
    Path missing = folder.resolve("missing.json");
    assertRefused(
        "the expected JSON is malformed at line 1, column 3", () -> not(jsonEqualTo("[1,]")));
    assertRefused("there is no such file", () -> not(jsonMatching(missing)));
    assertHas(
        "there is no such file",
        assertThrows(CheckException.class, () -> not(jsonEqualTo("1")).matches(missing))
            .getMessage());
    assertThrows(CheckException.class, () -> not(jsonEqualTo("1")).matches(folder));
  }

  @Test
  void limits() throws IOException {
    IntFunction<String> nested = levels -> "[".repeat(levels) + "]".repeat(levels);
    assertTrue(jsonEqualTo(nested.apply(1000)).matches(nested.apply(1000)));
    assertRefused("limit of 1,000 levels", () -> jsonEqualTo(nested.apply(1001)));
    Path huge = folder.resolve("huge.json");
    try (java.io.RandomAccessFile file = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(1L << 31);
    }
    Map.of(
            nested.apply(100_000),
            "1,000 levels",
            huge,
            "64 MB",
            new byte[64 * 1024 * 1024 + 1],
            "64 MB",
            "1".repeat(10_001),
            "10,000 digits",
            "1e9999999999",
            "exponent")
        .forEach(
            (json, limit) ->
                assertHas(
                    limit,
                    assertThrows(CheckException.class, () -> not(jsonEqualTo("1")).matches(json))
                        .getMessage()));
  }

  @Test
  void aValueWrittenAsJson() {
    expect(Shop.order(1))
        .asJsonString()
        .to(jsonAt("placed", "2023-11-14T22:13:20Z"))
        .toMatch("{\"id\":1,\"placed\"");
    expect(
            Arrays.asList(
                null,
                true,
                'c',
                "\"\n",
                Double.parseDouble("1e23"),
                new BigDecimal("1.50"),
                Optional.empty(),
                Set.of("b", "a"),
                Map.of(2, 0, 1, new int[0]),
                new LinkedHashSet<>(List.of(2, 1))))
        .asJsonString()
        .toEqual(
            "[null,true,\"c\",\"\\\"\\n\",1.0E23,1.50,null,[\"a\",\"b\"],{\"1\":[],\"2\":0},[2,1]]");
    expectValue(null).asJsonString().toEqual("null");
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    Map.<Object, String>of(
            List.of(Double.NaN),
            "cannot check [0]: JSON has no form for NaN",
            new Object(),
            "no form for <Object>",
            Map.of(1, 0, "1", 0),
            "both written as \"1\"",
            new AtomicReference<>(loop),
            "cyclic",
            Map.of(List.of(), 0),
            "no form for []")
        .forEach(
            (value, reason) ->
                assertHas(
                    reason,
                    assertThrows(CheckException.class, () -> expectValue(value).asJsonString())
                        .getMessage()));
  }

  @Test
  void trueAndFalseAreReadAsThemselves() {
    contractOf(() -> jsonEqualTo(List.of(true, false)))
        .accepts("[true, false]")
        .rejects("[false, true]");
  }

  @Test
  void objectsCountTowardsTheLimitOfLevelsAsArraysDo() {
    IntFunction<String> text = levels -> "{\"a\":".repeat(levels) + "1" + "}".repeat(levels);
    IntFunction<Object> tree = levels -> nest(levels, 1, inner -> Map.of("a", inner));
    assertTrue(jsonEqualTo(tree.apply(1000)).matches(text.apply(1000)));
    assertRefused("limit of 1,000 levels", () -> jsonEqualTo(text.apply(1001)));
    assertRefused("limit of 1,000 levels", () -> jsonEqualTo(tree.apply(1001)));
    AtomicReference<Object> loop = new AtomicReference<>();
    loop.set(loop);
    assertRefused("cyclic", () -> jsonEqualTo(loop));
  }

  @Test
  void aJsonPointerAndABadPlaceholderAreNamedAsSuch() {
    assertRefused("no JSON Pointer", () -> jsonAt("/guest/name", 1));
    assertRefused(
        "the expected JSON has a bad placeholder at line 1, column 2: there is no matcher named \"anyNumber\"",
        () -> jsonEqualTo("[\"${anyNumber}\"]"));
  }

  @Test
  void aLargeObjectFollowsTheRulesOfASmallOne() {
    String members =
        IntStream.range(0, 20)
            .mapToObj(i -> "\"k" + i + "\":" + i + ",")
            .collect(Collectors.joining("", "{", ""));
    assertTrue(jsonAt("k19", 19).and(jsonAt("k3", 3)).matches(members + "\"z\":0}"));
    assertHas("the key \"k3\" is repeated", problemIn(members + "\"k3\":3}"));
    IntFunction<String> nested =
        levels -> members + "\"z\":" + "[".repeat(levels) + "]".repeat(levels) + "}";
    assertTrue(jsonEqualTo(anything()).matches(nested.apply(999)));
    assertUndecided("1,000 levels", () -> jsonEqualTo(anything()).matches(nested.apply(1000)));
  }

  @Test
  void causesAtTheEdgesOfLines() {
    assertEquals(
        "line 2, column 1: there is a merge conflict marker", problemIn("[1,\n=======\n2]"));
    assertEquals("line 1, column 3: JSON allows no trailing comma", problemIn("[1,]"));
    assertTrue(jsonEqualTo(positiveNumber()).matches("1".repeat(10_000)));
  }

  @Test
  void placeholdersNestToFiftyLevels() {
    IntFunction<String> nested =
        levels -> "\"${" + "not(".repeat(levels) + "anything" + ")".repeat(levels) + "}\"";
    assertTrue(jsonEqualTo(nested.apply(50)).matches("1"));
    assertRefused("limit of 50 levels", () -> jsonEqualTo(nested.apply(51)));
  }

  @Test
  void onlyACommaOutsideBracketsAndStringsEndsAnArgument() {
    contractOf(() -> jsonEqualTo("\"${oneOf(numberCloseTo(5, 1), [1, 2], \\\"a\\\\\\\",b\\\")}\""))
        .accepts("6", "[1, 2]", "\"a\\\",b\"")
        .rejects("1", "\"b\"");
  }
}
