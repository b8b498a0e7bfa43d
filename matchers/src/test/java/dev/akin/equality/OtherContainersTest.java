package dev.akin.equality;

import static dev.akin.contract.Texts.stored;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.IdOnlyEntity;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Containers outside the JDK's interfaces are equal by their items, whatever their layout. */
public class OtherContainersTest {
  /** As in Scala, it is no Iterable. */
  public interface Traversable<E> {
    Iterator<E> iterator();

    int length();
  }

  /** A library has more than one interface for its containers. */
  public interface Sequence<E> extends Traversable<E> {}

  /** Its name says that its order does not count. */
  public interface Bag<E> extends Traversable<E> {}

  /** Its items start at an offset, which is part of its layout. */
  public static class Slice<E> implements Traversable<E> {
    private final int offset;
    private final List<E> slots = new ArrayList<>();

    Slice(int offset, List<E> items) {
      this.offset = offset;
      slots.addAll(Collections.nCopies(offset, null));
      slots.addAll(items);
    }

    List<E> items() {
      return slots.subList(offset, slots.size());
    }

    @Override
    public Iterator<E> iterator() {
      return items().iterator();
    }

    @Override
    public int length() {
      return items().size();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Slice<?> that && items().equals(that.items());
    }

    @Override
    public int hashCode() {
      return length();
    }
  }

  public static final class Vector<E> extends Slice<E> implements Sequence<E> {
    private final String label;

    Vector(int offset, String label, List<E> items) {
      super(offset, items);
      this.label = label;
    }
  }

  public static final class HashBag<E> extends Slice<E> implements Bag<E> {
    HashBag(List<E> items) {
      super(0, items);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof HashBag<?> that
          && length() == that.length()
          && items().containsAll(that.items());
    }

    @Override
    public int hashCode() {
      return length();
    }
  }

  /** It has no equals. */
  static final class Point {
    final int x;

    Point(int x) {
      this.x = x;
    }
  }

  private static Vector<Object> vector(int offset, Object... items) {
    return new Vector<>(offset, "v", List.of(items));
  }

  private static HashBag<Object> bag(Object... items) {
    return new HashBag<>(List.of(items));
  }

  @Test
  void theLayoutDoesNotCount() {
    assertEqual(() -> vector(0, 1, 2), () -> vector(1, 1, 2));
    assertEqual(() -> vector(0, new Point(1)), () -> vector(1, new Point(1)));
    assertEqual(() -> vector(0, List.of(vector(0, 1))), () -> vector(1, List.of(vector(2, 1))));
    assertEqual(() -> new Slice<>(0, List.of(1)), () -> new Slice<>(1, List.of(1)));
    assertEqual(() -> bag(1, 2), () -> bag(2, 1));
    assertEqual(() -> bag(new Point(1), new Point(2)), () -> bag(new Point(2), new Point(1)));
  }

  @Test
  void itemsTheirOrderAndOwnDataDo() {
    assertDiffer(() -> vector(0, 1, 2), () -> vector(1, 2, 1));
    assertDiffer(() -> vector(0, new Point(1)), () -> vector(1, new Point(2)));
    assertDiffer(() -> vector(0, new IdOnlyEntity("a")), () -> vector(1, new IdOnlyEntity("b")));
    assertDiffer(() -> new Vector<>(0, "a", List.of(1)), () -> new Vector<>(1, "b", List.of(1)));
    assertDiffer(() -> vector(0, 1), () -> bag(1));
    assertDiffer(() -> vector(0, 1), () -> List.of(1));
    assertDiffer(() -> bag(1, 1, 2), () -> bag(1, 2, 2));
  }

  @Test
  void aLibrarysContainerIsStoredByItsItems() {
    assertEquals("Vector [ label: \"v\" 2 1 ]", stored(vector(1, 2, 1)));
    assertEquals("HashBag { 1 2 }", stored(bag(2, 1)));
    assertEquals("Slice{ offset: 0 slots: [ 1 ] }", stored(new Slice<>(0, List.of(1))));
    assertEquals(
        "HashBag{ offset: <masked> slots: [ 1 ] }",
        stored(SnapshotWriter.PLAIN.masking("offset", 0), bag(1)));
  }
}
