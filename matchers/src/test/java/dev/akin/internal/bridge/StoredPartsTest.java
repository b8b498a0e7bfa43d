package dev.akin.internal.bridge;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.stored;
import static dev.akin.contract.Verdicts.used;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.contract.Cached;
import dev.akin.contract.OddValues.Page;
import dev.akin.core.CheckException;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.time.format.DateTimeFormatter;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Which fields format 2 stores of the objects that projects hold. */
@SuppressWarnings({"JavaUtilDate", "serial", "JdkObsolete"}) // odd values are what is under test
class StoredPartsTest {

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
    assertEquals("Label{ text: \" a\" contentHash: 7 owner: null }", stored(label));
    assertNull(label.owner);
    assertEquals("Totalled [ total: 9 ]", stored(new Totalled()));
  }

  @Test
  void aCachedHashOrTextIsLeftOutUsedOrNot() {
    Cached used = new Cached("a");
    assertNotEquals(used.toString().length(), used.hashCode());
    assertEquals("Cached{ name: \"a\" }", stored(used));
    Cached fresh = new Cached("a");
    assertEquals(stored(used), stored(fresh));
    assertFalse(fresh.hasMadeItsText());
  }

  @Test
  void aFieldThatOnlySoundsLikeACacheIsStored() {
    assertEquals("Commit{ hash: 7 text: \"a\" }", stored(new Commit(7, "a")));
    assertEquals("Commit{ hash: 0 text: null }", stored(new Commit(0, null)));
  }

  @Test
  void aLazyPropertyIsStoredByItsValue() {
    Lazy used = new Lazy();
    assertEquals("Aa", used.getUpper() + used.getLower());
    assertEquals("Lazy{ upper: \"A\" lower: \"a\" }", stored(used));
    assertEquals(stored(used), stored(new Lazy()));
  }

  @Test
  void whatEqualsReadsIsStoredHoweverItIsHidden() {
    assertEquals("Secret{ name: \"a\" code: 1 counts: true }", stored(new Secret(1, true)));
    assertEquals("Secret{ name: \"a\" }", stored(new Secret(1, false)));
    assertEquals("Page [ total: 9 \"a\" ]", stored(new Page(9)));
  }

  @Test
  void theJdksTextsSayAllThatEqualsReads() {
    Calendar strict = new GregorianCalendar(2026, Calendar.MAY, 1);
    strict.setLenient(false);
    assertNotEquals(stored(new GregorianCalendar(2026, Calendar.MAY, 1)), stored(strict));
    java.sql.Date day = java.sql.Date.valueOf("2026-05-01");
    assertEquals("Date(\"2026-05-01\")", stored(day));
    assertNotEquals(stored(day), stored(new java.sql.Date(day.getTime() + 1)));
    java.sql.Time time = java.sql.Time.valueOf("09:00:00");
    assertEquals("Time(\"09:00\")", stored(time));
    assertNotEquals(stored(time), stored(new java.sql.Time(time.getTime() + 86_400_000)));
    assertThrows(CheckException.class, () -> stored(DateTimeFormatter.ISO_DATE));
  }

  /** It works its hash out once, as it is built. */
  static final class Eager {
    final String name = "a";
    final int hashCode = 97;
    final int parentHash = 97;

    @Override
    public boolean equals(Object other) {
      return other instanceof Eager that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** It caches its text, and has no equals. */
  static class Described {
    private String cachedText;

    @Override
    public String toString() {
      cachedText = cachedText == null ? "described" : cachedText;
      return cachedText;
    }
  }

  static final class Settable extends Described {
    public void setCachedText(String unused) {}
  }

  /** Its equals reads the field that hashCode fills. */
  static final class Digest {
    private int hash;

    @Override
    public boolean equals(Object other) {
      return other instanceof Digest that && hash == that.hash;
    }

    @Override
    public int hashCode() {
      hash = 5;
      return hash;
    }
  }

  public static final class Slots {
    private final AtomicReference<String> slot = new AtomicReference<>("a");
    private final AtomicReference<Object> none = new AtomicReference<>();
    private volatile String unset;
    private volatile List<Object> made;

    public AtomicReference<String> getSlot() {
      return slot;
    }

    /** As Lombok writes it, with the slot itself for null. */
    public Object getNone() {
      none.set(none);
      return null;
    }

    @SuppressWarnings("DoNotCallSuggester") // a getter that throws is what is under test
    public String getUnset() {
      throw new IllegalStateException("not set yet");
    }

    public List<Object> getMade() {
      made = List.of(1);
      return made;
    }
  }

  static final class Counts extends AbstractMap<String, Integer> {
    private final Map<String, Integer> entries = Map.of("a", 1);
    private final int[] table = {1};
    private final String unit = "kg";
    private final transient int modCount = 3;

    @Override
    public Set<Entry<String, Integer>> entrySet() {
      return entries.entrySet();
    }

    @Override
    public boolean equals(Object other) {
      return super.equals(other);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }

  @Test
  void aHashIsLeftOutOnlyWhereItFollowsFromTheRest() {
    assertEquals("Eager{ name: \"a\" parentHash: 97 }", stored(new Eager()));
    assertEquals("Digest{ hash: 0 }", stored(new Digest()));
    assertEquals("Digest{ hash: 5 }", stored(used(new Digest())));
  }

  @Test
  void aTextIsLeftOutOnlyWhereNothingElseCanSetIt() {
    assertEquals("Described{}", stored(used(new Described())));
    assertEquals("Settable{ cachedText: \"described\" }", stored(used(new Settable())));
  }

  @Test
  void aLazyFieldIsStoredAsItsGetterWouldGiveIt() {
    Slots slots = new Slots();
    assertEquals(
        "Slots{ slot: AtomicReference[ \"a\" ] none: null unset: null made: [ 1 ] }",
        stored(slots));
    assertNull(slots.none.get());
  }

  @Test
  void aTablesLayoutIsLeftOut() {
    assertEquals("Counts { \"a\": 1 unit: \"kg\" }", stored(new Counts()));
  }

  @Test
  void aMaskMayNameAFieldThatWouldBeLeftOut() {
    assertHas(
        "hash: <masked>",
        SnapshotWriter.PLAIN.masking("hash", 0).write(new Cached("a"), 2).lines());
  }
}
