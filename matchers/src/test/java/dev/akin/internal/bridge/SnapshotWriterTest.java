package dev.akin.internal.bridge;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.missingOr;
import static dev.akin.Matchers.uuidString;
import static dev.akin.contract.Samples.nest;
import static dev.akin.contract.Shop.order;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.internal.bridge.TreeJson.members;
import static dev.akin.internal.bridge.TreeJson.node;
import static dev.akin.internal.snapshottext.SnapshotWriter.PLAIN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.internal.bridge.TreeAdapter.Node;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Masks, sorting, scrubbing and JSON. */
class SnapshotWriterTest {
  private static final SnapshotWriter JSON = PLAIN.asJson(TreeJson.JSON);
  private final Page page = new Page();

  private static void assertWrites(String text, SnapshotWriter writer, Object value) {
    SnapshotWriter.Written written = writer.write(value, 2);
    assertEquals("", written.rules().message());
    assertEquals(List.of(), written.rules().warnings());
    assertEquals(text, written.lines().replaceAll("\\s+", " ").replace('"', '\''));
  }

  private void refuses(String title, SnapshotWriter writer, Object value) {
    page.add(title, writer.write(value, 2).rules().message());
  }

  @Test
  void aMaskHidesWhatItNames() {
    assertWrites("{ 'a': <masked> 'b': 2 }", PLAIN.masking("a", 1), Map.of("a", 1, "b", 2));
    assertWrites("[ 1 <masked> ]", PLAIN.masking("[1]", 2), List.of(1, 2));
    assertWrites("[ <masked> <masked> ]", PLAIN.masking("[*]", missingOr(1)), List.of(1, 1));
    assertWrites(
        "array [ <masked> (byte) 2 ]", PLAIN.masking("[0]", anything()), new byte[] {1, 2});
    assertWrites("array [ <masked> ]", PLAIN.masking("[*]", anything()), new byte[] {1});
    assertWrites(
        "{ 'a': [ { 'id': <masked> } ] 'id': <masked> 'z': bytes [ 01 ] }",
        PLAIN.masking("**.id", 1),
        Map.of("id", 1, "a", List.of(Map.of("id", 1)), "z", new byte[] {1}));
    assertWrites(
        "Optional[ { 'id': <masked> } ]", PLAIN.masking("id", 1), Optional.of(Map.of("id", 1)));
    assertWrites(
        "{ entry { key: { 'id': 1 } value: { 'id': <masked> } } }",
        PLAIN.masking("**.id", 2),
        Map.of(Map.of("id", 1), Map.of("id", 2)));
    assertWrites(
        "{ 'a': <masked> 'b': <masked> }",
        PLAIN.masking("**.a", 1).masking("**.b", 2),
        Map.of("a", 1, "b", 2));
  }

  @Test
  void aMaskHoldsOnAnEmptyListAndMayAllowAbsence() {
    SnapshotWriter writer =
        PLAIN.masking("lines[*].id", 1).masking("lines.**.sku", 1).masking("note", missingOr("x"));
    assertWrites("{ 'lines': [] }", writer, Map.of("lines", List.of()));
    assertWrites("{ 'lines': [] }", writer, Map.of("lines", List.of(), "note", "x"));
  }

  @Test
  void listsAreSortedAfterMaskingAndOnlyWhereAsked() {
    assertWrites(
        "{ 'a': [ { 'id': <masked> 'n': 1 } { 'id': <masked> 'n': 2 } ] 'b': [ 2 1 ] 'c': array [ 1 2 ] }",
        PLAIN.ignoringOrder("a").ignoringOrder("c").masking("**.id", anything()),
        Map.of(
            "a",
            List.of(Map.of("id", 1, "n", 2), Map.of("id", 2, "n", 1)),
            "b",
            List.of(2, 1),
            "c",
            new int[] {2, 1}));
    assertWrites("{ 'a': null }", PLAIN.ignoringOrder("a"), Collections.singletonMap("a", null));
    assertWrites("{ 'a': null }", PLAIN.ignoringOrder("a"), node("a", new Node(null)));
  }

  @Test
  void scrubbingIsLiteralAndReachesEveryTextButNoNumber() throws IOException {
    assertWrites(
        "[ 't$0' { 't$0': StringBuilder[ 't$0' ] } URI('a:t$0') URL('file:/t$0') Path('t$0') File('t$0') BigDecimal('5') 6 ]",
        PLAIN.scrubbing(Pattern.compile("\\d"), "$0"),
        List.of(
            "t1",
            Map.of("t2", new StringBuilder("t3")),
            URI.create("a:t4"),
            URI.create("file:/t4").toURL(),
            Path.of("t4"),
            new File("t4"),
            new BigDecimal("5"),
            6));
  }

  @Test
  void jsonHasOneTextForEachValue() {
    assertWrites(
        "{ 'a': '<masked>', 'a b': [ 100, 10.5, 100000000000000000000, 1E+21, 0.001, null, 'x\\ny' ], 'b': {} }",
        JSON.masking("a", 7L).masking("gone", missingOr(1)),
        node(
            "gone",
            1,
            "b",
            members(),
            "a b",
            Arrays.asList(1e2, new BigDecimal("10.50"), 1e20, 1e21, 1e-3, null, "x\ny"),
            "a",
            7));
    assertWrites(
        "{ 'id': '<masked>' }",
        PLAIN.masking("content[\"id\"]", a(Node.class)),
        node("id", new Node(7)));
  }

  @Test
  void aWriterTellsWhichOptionsItHas() {
    List<SnapshotWriter> writers =
        List.of(PLAIN, JSON, PLAIN.ignoringOrder("a"), PLAIN.scrubbing(Pattern.compile("a"), ""));
    assertEquals(
        List.of(false, true, false, false),
        writers.stream().map(SnapshotWriter::readsJson).toList());
    assertEquals(
        List.of(false, false, true, false),
        writers.stream().map(SnapshotWriter::hasPaths).toList());
    assertEquals(
        List.of(false, false, false, true), writers.stream().map(SnapshotWriter::scrubs).toList());
  }

  @Test
  void eachLineKnowsItsPlace() {
    IntFunction<String> pathOf = PLAIN.write(Map.of("a", List.of("x\ny")), 2).pathOf();
    String text = "[\"a\"][0]";
    assertEquals(
        List.of("", "[\"a\"]", text, text, text, text, "[\"a\"]", "", ""),
        IntStream.range(0, 9).mapToObj(pathOf).toList());
    assertEquals("a", JSON.write(node("a", 1), 2).pathOf().apply(1));
  }

  @Test
  void aValueIsRefusedOnceItsTextWouldBeTooLarge() {
    byte[] half = new byte[Errors.MOST_BYTES / 2 + 1];
    assertUndecided("the snapshot is larger than the limit", () -> PLAIN.write(half, 2));
    assertUndecided(
        "the snapshot is larger than the limit", () -> PLAIN.write(nest(9000, 1, List::of), 2));
  }

  @Test
  void whatBreaksARuleIsNamed() throws IOException {
    refuses(
        "a mask that fails", PLAIN.masking("**.id", uuidString()), Map.of("a", Map.of("id", "x")));
    refuses(
        "a mask that fails among classes of one name",
        PLAIN.masking("[0].number", 2),
        List.of(new NotationTest.Address(1), new Shop.Address("a", "b")));
    refuses("a mask for no place", PLAIN.masking("**.id", 1), Map.of("a", List.of(1)));
    refuses("a mask for no item", PLAIN.masking("[*].id", 1), List.of(1));
    refuses("a mask on text", PLAIN.masking("id", 1), "{\"id\": 1}");
    refuses("a mask on a JSON string", JSON.masking("id", 1), new Node("a"));
    refuses("sorting what is no list", PLAIN.ignoringOrder("a"), Map.of("a", 1));
    refuses("sorting an object", PLAIN.ignoringOrder("address"), order(1));
    refuses("malformed JSON", JSON, "{");
    refuses("a mask that fails in JSON", JSON.masking("a", 1), node("a", "1"));
    page.add("a Path", PLAIN.write(Path.of("a"), 2).rules().warnings().toString());
    page.add("a File", PLAIN.write(new File("a"), 2).rules().warnings().toString());
    page.add(
        "another text",
        Checks.notAsStored(
                "the snapshot", "a\nb\nc", "a\nB\nc", 10, line -> "[" + line + "]", "accept it")
            .message());
    page.add(
        "other line ends",
        Checks.notAsStored("the snapshot", "a\nb", "a\r\nb", 1, line -> "", "accept it").message());
    page.add(
        "as a mismatch",
        Checks.notAsStored("the snapshot", "a", "b", 1, line -> "name", "accept it")
            .mismatches()
            .toString());
    page.assertAsIn("snapshot-rules.txt");
  }
}
