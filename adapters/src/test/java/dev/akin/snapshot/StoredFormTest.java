package dev.akin.snapshot;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.stored;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.support.Failing.assertFailsWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.akin.contract.Cached;
import dev.akin.contract.OddValues.Page;
import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What format 2 makes of libraries' objects, and of what format 1 has left. */
class StoredFormTest {
  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  @Test
  void aMemoizerIsStoredByItsValue() {
    assertEquals("lazy [ \"m\" ]", stored(com.google.common.base.Suppliers.memoize(() -> "m")));
  }

  @Test
  void aLibrarysContainerIsStoredByItsItems() {
    assertNotEquals(stored(IntLists.mutable.of(1, 2)), stored(IntLists.mutable.of(1, 3)));
    assertNotEquals(stored(IntSets.mutable.of(100)), stored(IntSets.mutable.of(101)));
    assertEquals("Vector [ 1 2 ]", stored(io.vavr.collection.Vector.of(2).prepend(1)));
    assertEquals("HashSet { \"a\" \"b\" }", stored(io.vavr.collection.HashSet.of("b", "a")));
  }

  @Test
  void aJsonTreeIsStoredAsJson() throws IOException {
    String json = "{\"b\": [1, 1.5, null, 12345678901], \"a b\": \"x\\ny\", \"a\": {}}";
    String stored = "{ \"a\": {}, \"a b\": \"x\\ny\", \"b\": [ 1, 1.5, null, 12345678901 ] }";
    assertEquals(stored, stored(new ObjectMapper().readTree(json)));
    assertEquals(stored, stored(com.google.gson.JsonParser.parseString(json)));
    assertEquals("[ 1L ]", stored(new ObjectMapper().createArrayNode().add(1L)));
    assertEquals("json null", stored(new ObjectMapper().nullNode()));
  }

  @Test
  void masksWrittenForFormatOneStillHold() throws IOException {
    TestContext context = TestContext.of(StoredFormTest.class, "test");
    expect(new Cached("a")).toMatchSnapshot(context, Map.of("hash", anything()));
    expectValue(new ObjectMapper().readTree("{\"id\": 7}"))
        .toMatchSnapshot(context, Map.of("_children[\"id\"]", a(JsonNode.class)));
    assertHas("hash: <masked>", folder.textOf(StoredFormTest.class));
    assertHas("\"id\": \"<masked>\"", folder.textOf(StoredFormTest.class));
  }

  @Test
  void anOldEntryIsJudgedAsItWasUntilUpdateRewritesIt() throws IOException {
    String old = "snapshot \"old\" 1\n  [\n    \"a\"\n  ]\nend\n";
    folder.write(StoredFormTest.class, ("akin snapshots, format 1\n\n" + old).getBytes(UTF_8));
    IntConsumer check =
        total ->
            expect(new Page(total)).toMatchSnapshot(TestContext.of(StoredFormTest.class, "old"));
    expect(1).toMatchSnapshot(TestContext.of(StoredFormTest.class, "new"));
    String mixed = folder.textOf(StoredFormTest.class);
    assertEquals(
        "akin snapshots, format 3\n\nsnapshot \"new\" 1\n  1\nend\n\n"
            + old.replace("\" 1\n", "\" 1 in format 1\n"),
        mixed);
    check.accept(1);
    folder.mode("prune");
    check.accept(2);
    assertEquals(mixed, folder.textOf(StoredFormTest.class));
    folder.mode("update");
    check.accept(1);
    folder.mode("");
    assertFailsWith("total: 2", () -> check.accept(2));
  }

  @Test
  void aPathAloneWarns() {
    List<String> log =
        Lenient.logOf(
            () ->
                expect(Path.of("a.txt"))
                    .toMatchSnapshot(TestContext.of(StoredFormTest.class, "test")));
    assertHas("WARNING a snapshot of a Path holds only its name; for the content", log.toString());
  }
}
