package dev.akin.snapshot;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.missingOr;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.uuidString;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.akin.core.CheckException;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SnapshotOptionsTest {
  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  private static Snapshot snapshot() {
    return Snapshot.of(TestContext.of(SnapshotOptionsTest.class, "test"));
  }

  private String stored() throws IOException {
    return folder
        .textOf(SnapshotOptionsTest.class)
        .replaceAll("\\s+", " ")
        .replace("akin snapshots, format 3 snapshot \"test\" ", "")
        .strip();
  }

  @Test
  void aNameTakesNoNumberAndOnlyOneValue() throws IOException {
    Snapshot snapshot = snapshot();
    expect(1).toMatchSnapshot(snapshot.named("1"));
    expect(2).toMatchSnapshot(snapshot);
    expect(1).toMatchSnapshot(snapshot.named("1"));
    assertEquals("1 2 end snapshot \"test\" \"1\" 1 end", stored());
    folder.mode("update");
    assertFailsWith(
        "give each value a name of its own", () -> expect(3).toMatchSnapshot(snapshot.named("1")));
    assertRefused("name is empty", () -> expect(1).toMatchSnapshot(snapshot.named("")));
  }

  @Test
  void jsonIsStoredIndentedAndSortedFromEveryForm() throws IOException {
    String json = "{\"total\": 10.50, \"lines\": [{\"id\": 7}], \"id\": 1e2, \"n\": 1e30}";
    Path file = Files.writeString(folder.root().resolve("reply.json"), json);
    for (Object form :
        List.of(
            json,
            json.getBytes(UTF_8),
            file,
            new ObjectMapper().readTree(json),
            json.replace("7", "8").replace("10.50", "10.5"))) {
      expect(form).toMatchSnapshot(snapshot().asJson().masking("lines.**.id", positiveNumber()));
    }
    assertEquals(
        """
        akin snapshots, format 3

        snapshot "test" 1
          {
            "id": 100,
            "lines": [
              {
                "id": "<masked>"
              }
            ],
            "n": 1E+30,
            "total": 10.5
          }
        end
        """,
        folder.textOf(SnapshotOptionsTest.class));
    assertFailsWith(
        "at: total",
        () ->
            expect(json.replace("10.50", "11"))
                .toMatchSnapshot(snapshot().asJson().masking("lines[*].id", 7L)));
  }

  @Test
  void whatIsNoJsonOrFailsAMaskIsNeverStored() {
    folder.mode("update");
    assertFailsWith("well-formed JSON", () -> expect("{").toMatchSnapshot(snapshot().asJson()));
    assertFailsWith("JsonNode", () -> expect(1).toMatchSnapshot(snapshot().asJson()));
    assertFailsWith(
        "a.id expected: a UUID",
        () ->
            expect("{\"a\": {\"id\": \"x\"}}")
                .toMatchSnapshot(snapshot().asJson().masking("**.id", uuidString())));
    assertFailsWith(
        "names no place",
        () -> expect("{\"a\": [1]}").toMatchSnapshot(snapshot().asJson().masking("**.id", 1)));
    assertFailsWith(
        "names no list",
        () -> expect(Map.of("a", 1)).toMatchSnapshot(snapshot().ignoringOrder("a")));
    assertFalse(Files.exists(folder.fileOf(SnapshotOptionsTest.class)));
  }

  @Test
  void aMaskHoldsOnAnEmptyListAndMayAllowAbsence() throws IOException {
    for (Map<String, ?> value :
        List.of(Map.of("lines", List.of()), Map.of("lines", List.of(), "note", "x"))) {
      expect(value)
          .toMatchSnapshot(
              snapshot()
                  .masking("lines[*].id", 1)
                  .masking("lines.**.sku", 1)
                  .masking("note", missingOr("x")));
    }
    assertEquals("1 { \"lines\": [] } end", stored());
  }

  @Test
  void listsAreSortedAfterMaskingAndOnlyWhereAsked() throws IOException {
    for (List<Map<String, Integer>> rows :
        List.of(
            List.of(Map.of("id", 1, "n", 2), Map.of("id", 2, "n", 1)),
            List.of(Map.of("id", 1, "n", 1), Map.of("id", 2, "n", 2)))) {
      expect(Map.of("a", rows, "b", List.of(2, 1), "c", new int[] {2, 1}))
          .toMatchSnapshot(snapshot().ignoringOrder("a", "c").masking("**.id", anything()));
    }
    assertEquals(
        "1 { \"a\": [ { \"id\": <masked> \"n\": 1 } { \"id\": <masked> \"n\": 2 } ] \"b\": [ 2 1 ] \"c\": array [ 1 2 ] } end",
        stored());
  }

  @Test
  void scrubbingIsLiteralAndReachesEveryTextButNoNumber() throws IOException {
    expect(
            List.of(
                "t1",
                Map.of("t2", new StringBuilder("t3")),
                URI.create("a:t4"),
                new BigDecimal("5"),
                6))
        .toMatchSnapshot(snapshot().scrubbing(Pattern.compile("\\d"), "$1\\"));
    assertHas(
        "[ \"t$1\\\\\" { \"t$1\\\\\": StringBuilder[ \"t$1\\\\\" ] } URI(\"a:t$1\\\\\") BigDecimal(\"5\") 6 ]",
        stored());
  }

  @Test
  void aResavedFileNamesTheCause() throws IOException {
    Runnable check = () -> expect(List.of(List.of("café"))).toMatchSnapshot(snapshot());
    check.run();
    String text = folder.textOf(SnapshotOptionsTest.class);
    Map.of(
            text.replace("  ", "\t"), "line 4: it is indented with a tab",
            text.replace("      ", "  \t"),
                "only in indentation (tabs or spaces), so git or an editor",
            Normalizer.normalize(text, Normalizer.Form.NFD),
                "only in composed or decomposed accents",
            text.replace("\" 1", "\" \"a\"").replace("format 3", "format 1"),
                "a snapshot with a name needs format 2")
        .forEach(
            (saved, cause) -> {
              assertDoesNotThrow(
                  () -> folder.write(SnapshotOptionsTest.class, saved.getBytes(UTF_8)));
              assertHas(cause, assertThrows(Throwable.class, check::run).getMessage());
            });
    folder.write(SnapshotOptionsTest.class, text.replace("\" 1", "\" \"e\u0301\"").getBytes(UTF_8));
    assertHas(
        "whose name differs only in composed or decomposed accents",
        assertThrows(CheckException.class, () -> expect(1).toMatchSnapshot(snapshot().named("é")))
            .getMessage());
  }
}
