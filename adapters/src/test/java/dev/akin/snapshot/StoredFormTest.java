package dev.akin.snapshot;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.support.Failing.assertFailsWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.akin.core.CheckException;
import dev.akin.internal.bridge.SnapshotWriter;
import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What format 2 makes of the objects that projects hold. */
@SuppressWarnings({"JavaUtilDate", "serial", "JdkObsolete"}) // odd values are what is under test
class StoredFormTest {
  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  private static String textOf(Object value) {
    return SnapshotWriter.PLAIN.write(value, 2).lines().replaceAll("\\s+", " ");
  }

  static final class Cached {
    final String name;
    private int hash;
    private int cachedHashCode = -1;
    private String text;

    Cached(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cached that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      hash = hash == 0 ? name.hashCode() : hash;
      cachedHashCode = cachedHashCode == -1 ? hash : cachedHashCode;
      return hash;
    }

    @Override
    public String toString() {
      text = text == null ? "cached " + name : text;
      return text;
    }
  }

  /** Its fields only sound like caches. */
  static final class Commit {
    private int hash;
    private String text;

    Commit(int hash, String text) {
      this.hash = hash;
      this.text = text;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Commit that && hash == that.hash;
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  public static final class Lazy {
    private final AtomicReference<Object> upper = new AtomicReference<>();
    private volatile String lower;
    private final Supplier<String> memo = com.google.common.base.Suppliers.memoize(() -> "m");

    public String getUpper() {
      upper.compareAndSet(null, "A");
      return (String) upper.get();
    }

    public String getLower() {
      lower = "a";
      return lower;
    }
  }

  static final class Secret {
    final String name = "a";
    final transient int code;
    final transient boolean counts;

    Secret(int code, boolean counts) {
      this.code = code;
      this.counts = counts;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Secret that && (!(counts || that.counts) || code == that.code);
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  static final class Page extends AbstractList<String> {
    private final List<String> items = List.of("a");
    private final int total;

    Page(int total) {
      this.total = total;
    }

    @Override
    public String get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public boolean equals(Object other) {
      return super.equals(other) && !(other instanceof Page that && total != that.total);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }

  static final class Label {
    private String text;
    private final int contentHash;
    private volatile String owner;

    Label(String text, int contentHash) {
      this.text = text;
      this.contentHash = contentHash;
    }

    public String getOwner() {
      owner = owner == null ? UUID.randomUUID().toString() : owner;
      return owner;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Label;
    }

    @Override
    public int hashCode() {
      return contentHash;
    }

    @Override
    public String toString() {
      text = text.trim();
      return text;
    }
  }

  static final class Totalled extends ArrayList<String> {
    transient int total = 9;

    @Override
    public boolean equals(Object other) {
      return super.equals(other) && !(other instanceof Totalled that && total != that.total);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }

  @Test
  void stateThatAMethodChangesIsStoredAndLeftAsItIs() {
    Label label = new Label(" a", 7);
    assertEquals("Label{ text: \" a\" contentHash: 7 owner: null }", textOf(label));
    assertNull(label.owner);
    assertEquals("Totalled [ total: 9 ]", textOf(new Totalled()));
  }

  @Test
  void aCachedHashOrTextIsLeftOutUsedOrNot() {
    Cached used = new Cached("a");
    assertNotEquals(used.toString().length(), used.hashCode());
    assertEquals("Cached{ name: \"a\" }", textOf(used));
    Cached fresh = new Cached("a");
    assertEquals(textOf(used), textOf(fresh));
    assertNull(fresh.text);
  }

  @Test
  void aFieldThatOnlySoundsLikeACacheIsStored() {
    assertEquals("Commit{ hash: 7 text: \"a\" }", textOf(new Commit(7, "a")));
    assertEquals("Commit{ hash: 0 text: null }", textOf(new Commit(0, null)));
  }

  @Test
  void aLazyPropertyIsStoredByItsValue() {
    Lazy used = new Lazy();
    assertEquals("Aam", used.getUpper() + used.getLower() + used.memo.get());
    assertEquals("Lazy{ upper: \"A\" lower: \"a\" memo: lazy [ \"m\" ] }", textOf(used));
    assertEquals(textOf(used), textOf(new Lazy()));
  }

  @Test
  void whatEqualsReadsIsStoredHoweverItIsHidden() {
    assertEquals("Secret{ name: \"a\" code: 1 counts: true }", textOf(new Secret(1, true)));
    assertEquals("Secret{ name: \"a\" }", textOf(new Secret(1, false)));
    assertEquals("Page [ total: 9 \"a\" ]", textOf(new Page(9)));
    assertNotEquals(textOf(IntLists.mutable.of(1, 2)), textOf(IntLists.mutable.of(1, 3)));
    assertNotEquals(textOf(IntSets.mutable.of(100)), textOf(IntSets.mutable.of(101)));
  }

  @Test
  void aLibrarysContainerIsStoredByItsItems() {
    assertEquals("Vector [ 1 2 ]", textOf(io.vavr.collection.Vector.of(2).prepend(1)));
    assertEquals("HashSet { \"a\" \"b\" }", textOf(io.vavr.collection.HashSet.of("b", "a")));
  }

  @Test
  void aJsonTreeIsStoredAsJson() throws IOException {
    String json = "{\"b\": [1, 1.5, null, 12345678901], \"a b\": \"x\\ny\", \"a\": {}}";
    String stored = "{ \"a\": {}, \"a b\": \"x\\ny\", \"b\": [ 1, 1.5, null, 12345678901 ] }";
    assertEquals(stored, textOf(new ObjectMapper().readTree(json)));
    assertEquals(stored, textOf(com.google.gson.JsonParser.parseString(json)));
    assertEquals("[ 1L ]", textOf(new ObjectMapper().createArrayNode().add(1L)));
    assertEquals("json null", textOf(new ObjectMapper().nullNode()));
  }

  @Test
  void theJdksTextsSayAllThatEqualsReads() {
    Calendar strict = new GregorianCalendar(2026, Calendar.MAY, 1);
    strict.setLenient(false);
    assertNotEquals(textOf(new GregorianCalendar(2026, Calendar.MAY, 1)), textOf(strict));
    java.sql.Date day = java.sql.Date.valueOf("2026-05-01");
    assertEquals("Date(\"2026-05-01\")", textOf(day));
    assertNotEquals(textOf(day), textOf(new java.sql.Date(day.getTime() + 1)));
    java.sql.Time time = java.sql.Time.valueOf("09:00:00");
    assertEquals("Time(\"09:00\")", textOf(time));
    assertNotEquals(textOf(time), textOf(new java.sql.Time(time.getTime() + 86_400_000)));
    assertThrows(CheckException.class, () -> textOf(DateTimeFormatter.ISO_DATE));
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
        "akin snapshots, format 2\n\nsnapshot \"new\" 1\n  1\nend\n\n"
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
