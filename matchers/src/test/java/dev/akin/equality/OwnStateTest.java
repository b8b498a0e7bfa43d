package dev.akin.equality;

import static dev.akin.Matchers.descendant;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.contract.Texts.pathsOf;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.IdOnlyEntity;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Date;
import java.util.EventObject;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A class's own state counts, whatever the class extends or implements. */
@SuppressWarnings({"serial", "JavaUtilDate"}) // odd values are what is under test
class OwnStateTest {
  static class Page extends ArrayList<Object> {
    final int total;

    Page(int total) {
      this.total = total;
    }
  }

  static final class LastPage extends Page {
    LastPage(int total) {
      super(total);
    }
  }

  static final class Stamp extends Date {
    final String by;

    Stamp(String by) {
      super(0);
      this.by = by;
    }
  }

  static final class Placed extends EventObject {
    final String order;

    Placed(Object source, String order) {
      super(source);
      this.order = order;
    }
  }

  static final class Labelled extends AbstractMap<String, Object> {
    private final String label;
    private final Map<String, Object> entries;
    private final int capacity;

    Labelled(String label, Object value, int capacity) {
      this.label = label;
      this.entries = Map.of("k", value);
      this.capacity = capacity;
    }

    public String getLabel() {
      return label;
    }

    public Map<String, Object> getEntries() {
      return entries;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return entries.entrySet();
    }
  }

  /** Only its equals shows its tag. */
  static final class Tagged extends AbstractList<Object> {
    private final String tag;
    private final Object[] items;

    Tagged(String tag, Object... items) {
      this.tag = tag;
      this.items = items;
    }

    @Override
    public Object get(int index) {
      return items[index];
    }

    @Override
    public int size() {
      return items.length;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Tagged that && tag.equals(that.tag) && super.equals(other);
    }

    @Override
    public int hashCode() {
      return tag.hashCode();
    }
  }

  record Setting(String getKey, Object getValue, boolean locked)
      implements Map.Entry<String, Object> {
    @Override
    public Object setValue(Object value) {
      throw new UnsupportedOperationException();
    }
  }

  static class Sealed {
    final transient List<Object> items;

    Sealed(Object... items) {
      this.items = List.of(items);
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Sealed that && items.equals(that.items);
    }

    @Override
    public final int hashCode() {
      return items.hashCode();
    }
  }

  static final class SealedItems extends Sealed implements Iterable<Object> {
    final int version = 1;

    SealedItems(Object... items) {
      super(items);
    }

    @Override
    public Iterator<Object> iterator() {
      return items.iterator();
    }
  }

  @Test
  void fieldsCountAsFarAsBothSidesShareTheirClass() {
    assertDiffer(() -> new Page(1), () -> new LastPage(2));
    assertEqual(() -> new Page(1), () -> new LastPage(1));
    assertEqual(() -> new Page(1), List::of);
    assertDiffer(() -> new Stamp("a"), () -> new Stamp("b"));
    assertEqual(() -> new Stamp("a"), () -> new Stamp("a"));
    assertEqual(() -> new Stamp("a"), () -> new Date(0));
    assertTrue(like(new Stamp("a")).ignoring("by").matches(new Stamp("b")));
    assertEqual(() -> new Placed("shop", "a"), () -> new Placed("shop", "a"));
    assertEquals(
        List.of("source", "order"),
        pathsOf(equalTo(new Placed("shop", "a")), new Placed("web", "b")));
  }

  @Test
  void aCollectionOfOnesOwnShowsItsStateByGettersAndByEquals() {
    assertDiffer(() -> new Labelled("a", 1, 0), () -> new Labelled("b", 1, 0));
    assertEqual(() -> new Labelled("a", 1, 0), () -> new Labelled("a", 1, 9));
    assertDiffer(() -> new Tagged("a", 1), () -> new Tagged("b", 1));
    assertFalse(like(new Tagged("a", 1)).ignoringOrder().matches(new Tagged("b", 1)));
    assertDiffer(
        () -> new Tagged("a", (Object) new int[0]), () -> new Tagged("b", (Object) new int[0]));
    assertEqual(
        () -> new Tagged("a", (Object) new int[0]), () -> new Tagged("a", (Object) new int[0]));
    assertDiffer(() -> new Setting("k", 1, true), () -> new Setting("k", 1, false));
  }

  @Test
  void aFieldThatOnlyHoldsTheContentsIsNotComparedTwice() {
    assertEquals(
        List.of("[\"k\"]"), pathsOf(equalTo(new Labelled("a", 1, 0)), new Labelled("a", 2, 0)));
    assertTrue(
        like(new Setting("k", 1, true)).ignoring("value").matches(new Setting("k", 2, true)));
  }

  @Test
  void itemsInTransientFieldsAreComparedDeeply() {
    assertDiffer(() -> new Sealed(new IdOnlyEntity("a")), () -> new Sealed(new IdOnlyEntity("b")));
    assertEqual(() -> new Sealed(new IdOnlyEntity("a")), () -> new Sealed(new IdOnlyEntity("a")));
    assertEquals(
        List.of("[0].name"),
        pathsOf(
            equalTo(new SealedItems(new IdOnlyEntity("a"))),
            new SealedItems(new IdOnlyEntity("b"))));
  }

  private static Object local(int captured) {
    class Local {
      int get() {
        return captured;
      }
    }
    return new Local();
  }

  private Object anonymous(String captured) {
    return new Object() {
      final String own = "x";

      @Override
      public String toString() {
        return captured + OwnStateTest.this;
      }
    };
  }

  @Test
  void capturedValuesCountButNotTheOuterInstance() {
    assertEquals(List.of("captured"), pathsOf(equalTo(local(1)), local(2)));
    assertEqual(() -> local(1), () -> local(1));
    assertDiffer(() -> anonymous("a"), () -> anonymous("b"));
    assertEqual(() -> anonymous("a"), () -> new OwnStateTest().anonymous("a"));
    assertFalse(
        not(descendant("x")).matches(anonymous("a"))
            || not(descendant("x")).matches(new Stamp("x")));
  }

  @Test
  void suppressedErrorsAreCheckedByName() {
    Function<String, Throwable> error =
        text -> {
          Throwable thrown = new Error();
          thrown.addSuppressed(new Error(text));
          return thrown;
        };
    assertEqual(() -> error.apply("a"), () -> error.apply("b"));
    assertFalse(propertyAt("suppressed[0].message", "a").matches(error.apply("b")));
  }
}
