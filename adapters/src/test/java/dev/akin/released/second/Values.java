package dev.akin.released.second;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Suppliers;
import com.google.common.collect.EvictingQueue;
import java.io.StringReader;
import java.time.Instant;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.xml.sax.InputSource;
import scala.jdk.javaapi.CollectionConverters;

/** Classes of the kinds that users write. Their names and fields are part of the frozen files. */
@SuppressWarnings({"serial", "EqualsGetClass"}) // odd values are what is under test
final class Values {
  private Values() {}

  enum Status {
    NEW,
    PAID
  }

  record Line(String sku, double price) {}

  record Order(
      UUID id, Instant placed, Status status, List<Line> lines, Map<String, Object> notes) {}

  static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

  static Order order(int id, Line... lines) {
    return new Order(
        new UUID(0, id), NOON.plusSeconds(id), Status.NEW, List.of(lines), Map.of("gift", true));
  }

  /** Caches its hash and its text. */
  static final class Sku {
    private final String code;
    private int hash;
    private String text;

    Sku(String code) {
      this.code = code;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Sku that && code.equals(that.code);
    }

    @Override
    public int hashCode() {
      hash = hash == 0 ? code.hashCode() : hash;
      return hash;
    }

    @Override
    public String toString() {
      text = text == null ? "SKU " + code : text;
      return text;
    }
  }

  /** Works its hash out as it is made, from an enum, and so differently in each JVM. */
  static final class Stamped {
    private final Status status;
    private final int hashCode;

    Stamped(Status status) {
      this.status = status;
      this.hashCode = status.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Stamped that && status == that.status;
    }

    @Override
    public int hashCode() {
      return hashCode;
    }
  }

  /** Has a lazy getter in each of the two usual forms. */
  static final class Person {
    private final String name;
    private volatile String upper;
    private final AtomicReference<Object> letters = new AtomicReference<>();

    Person(String name) {
      this.name = name;
    }

    public String getUpper() {
      if (upper == null) {
        upper = name.toUpperCase(Locale.ROOT);
      }
      return upper;
    }

    public Integer getLetters() {
      letters.compareAndSet(null, name.length());
      return (Integer) letters.get();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Person that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  static final class Once<T> implements Supplier<T> {
    private final Supplier<T> source;
    private T value;
    private boolean done;

    Once(Supplier<T> source) {
      this.source = source;
    }

    @Override
    public T get() {
      if (!done) {
        value = source.get();
        done = true;
      }
      return value;
    }
  }

  /** Holds a memoizer of its own kind, and one of Guava's. */
  static final class Report {
    final String title;
    final Supplier<Integer> length;
    final Supplier<String> heading;

    Report(String title) {
      this.title = title;
      this.length = new Once<>(() -> title.length());
      this.heading = Suppliers.memoize(() -> "# " + title);
    }

    Report read() {
      assertEquals(heading.get().length() - 2, length.get());
      return this;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Report that && title.equals(that.title);
    }

    @Override
    public int hashCode() {
      return title.hashCode();
    }
  }

  /** Keeps its last three items, and implements none of the JDK's collections. */
  static final class Ring<T> implements Iterable<T> {
    private final Object[] slots = new Object[3];
    private int head;
    private int count;

    @SafeVarargs
    Ring(T... items) {
      for (T item : items) {
        slots[(head + count) % slots.length] = item;
        if (count < slots.length) {
          count++;
        } else {
          head = (head + 1) % slots.length;
        }
      }
    }

    public int size() {
      return count;
    }

    @SuppressWarnings("unchecked") // only a T is ever stored
    private List<T> items() {
      return IntStream.range(0, count).mapToObj(i -> (T) slots[(head + i) % slots.length]).toList();
    }

    @Override
    public Iterator<T> iterator() {
      return items().iterator();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Ring<?> that && items().equals(that.items());
    }

    @Override
    public int hashCode() {
      return items().hashCode();
    }
  }

  /** A list with a member of its own. */
  static final class Page extends AbstractList<String> {
    private final List<String> rows;
    private final long total;

    Page(long total, String... rows) {
      this.total = total;
      this.rows = List.of(rows);
    }

    public long getTotal() {
      return total;
    }

    @Override
    public String get(int index) {
      return rows.get(index);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }

  /** A list whose equals also reads a field that no getter shows. */
  static final class Path extends AbstractList<String> {
    private final String[] names;
    private final boolean absolute;

    Path(boolean absolute, String... names) {
      this.absolute = absolute;
      this.names = names;
    }

    @Override
    public String get(int index) {
      return names[index];
    }

    @Override
    public int size() {
      return names.length;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Path that && absolute == that.absolute && super.equals(that);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }

  static final class Setting implements Map.Entry<String, Integer> {
    private final String key;
    private final Integer value;
    private final boolean locked;

    Setting(String key, Integer value, boolean locked) {
      this.key = key;
      this.value = value;
      this.locked = locked;
    }

    @Override
    public String getKey() {
      return key;
    }

    @Override
    public Integer getValue() {
      return value;
    }

    @Override
    public Integer setValue(Integer other) {
      throw new UnsupportedOperationException();
    }
  }

  /** Its equals sees only the id. */
  static final class Customer {
    final long id;
    final String name;

    Customer(long id, String name) {
      this.id = id;
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Customer that && id == that.id;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }
  }

  /** Its equals reads one transient field, and not the other. */
  static final class Session {
    final String user = "ada";
    final transient String token;
    transient int reads;

    Session(String token, int reads) {
      this.token = token;
      this.reads = reads;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Session that && token.equals(that.token);
    }

    @Override
    public int hashCode() {
      return token.hashCode();
    }
  }

  static final class Node {
    final String name;
    Node next = this;

    Node(String name) {
      this.name = name;
    }
  }

  static Object capturing(int amount) {
    return new Object() {
      final String currency = "GBP";

      @Override
      public String toString() {
        return amount + currency;
      }
    };
  }

  /** The value, once it has been hashed and printed. */
  static <T> T used(T value) {
    assertEquals(value.hashCode() + value.toString(), value.hashCode() + value.toString());
    return value;
  }

  static Person read(Person person) {
    assertEquals(person.getUpper().length(), person.getLetters());
    return person;
  }

  static scala.collection.immutable.List<Integer> scalaList(Integer... items) {
    return CollectionConverters.asScala(List.of(items)).toList();
  }

  static scala.collection.immutable.Set<Integer> scalaSet(Integer... items) {
    return CollectionConverters.asScala(List.of(items)).toSet();
  }

  static Queue<Integer> evicting(Integer... items) {
    Queue<Integer> queue = EvictingQueue.create(3);
    Collections.addAll(queue, items);
    return queue;
  }

  static JsonNode node(String json) {
    return assertDoesNotThrow(() -> new ObjectMapper().readTree(json));
  }

  static org.w3c.dom.Node xml(String text) {
    return assertDoesNotThrow(
        () ->
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text))));
  }
}
