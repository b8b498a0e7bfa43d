package dev.akin.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.value.ShapeTest.Keyed;
import java.net.HttpCookie;
import java.net.URL;
import java.net.http.HttpRequest;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kotlin.jvm.functions.Function0;
import org.junit.jupiter.api.Test;

/** Which fields count. Akin works that out once for each class, so these tests ask directly. */
class LayoutTest {
  static class Pair implements Map.Entry<String, String> {
    String note;
    transient int first;
    transient int second;

    @Override
    public String getKey() {
      return "key";
    }

    @Override
    public String getValue() {
      return "value";
    }

    @Override
    public String setValue(String value) {
      return value;
    }
  }

  abstract static class Table extends AbstractMap<String, String> {
    int size;
    int buckets;
    String title;

    public int getSize() {
      return size;
    }

    public String getTitle() {
      return title;
    }

    abstract static class Node implements Map.Entry<String, String> {
      Node next;
      String label;

      public String getLabel() {
        return label;
      }
    }
  }

  static class Lazy {
    Supplier<String> code;
    Callable<String> fallback;
    final ReentrantLock lock = new ReentrantLock();
    final Object monitor = new Object();
    private volatile String value;
  }

  static class SlotFirst {
    private volatile String value;
    Function0<String> code;
    boolean done;
  }

  static class LazyWithAName extends SlotFirst {
    final int id = 1;
  }

  static class Linked extends Keyed {
    URL link;
  }

  private static List<String> names(Member... members) {
    return Stream.of(members).map(Member::name).toList();
  }

  private static List<String> fromJdk(Class<?> type) {
    return names(new Layout(type).fromJdk.toArray(Member[]::new));
  }

  @Test
  void aContainersFieldCountsIfAGetterShowsIt() {
    assertEquals(List.of("title"), names(new Layout(Table.class).counted));
    assertEquals(List.of("size", "buckets"), names(new Layout(Table.class).hidden));
  }

  @Test
  void anEntrysFieldsCountUnlessItIsAMapsNode() {
    assertEquals(List.of("note"), names(new Layout(Pair.class).counted));
    assertEquals(List.of("first", "second"), names(new Layout(Pair.class).hidden));
    assertEquals(List.of("label"), names(new Layout(Table.Node.class).counted));
  }

  @Test
  void anAnonymousClassIsItsFieldsUnlessItHasNoneOrItsOwnEquals() {
    String captured = toString();
    Object withFields =
        new Object() {
          @Override
          public String toString() {
            return captured;
          }
        };
    Object withEquals = new Keyed() {};
    Supplier<String> lambda = () -> captured;
    assertEquals(Kind.OBJECT, new Layout(withFields.getClass()).kind);
    assertEquals(List.of("captured"), names(new Layout(withFields.getClass()).counted));
    assertEquals(Kind.OPAQUE, new Layout(withEquals.getClass()).kind);
    assertEquals(Kind.OPAQUE, new Layout(new Object() {}.getClass()).kind);
    assertEquals(List.of(), names(new Layout(lambda.getClass()).counted));
  }

  @Test
  void whatTheJdksEqualsOverlooksIsAdded() {
    assertTrue(fromJdk(HttpCookie.class).containsAll(List.of("value", "maxAge", "secure")));
    assertEquals(
        List.of("timeout", "version", "expectContinue", "body"), fromJdk(HttpRequest.class));
  }

  @Test
  void aMemoizerHoldsOnlyCodeASlotAndWhatGuardsIt() {
    assertEquals(new Memoizer(0b11, 4), Memoizer.of(new Layout(Lazy.class).counted));
    assertEquals(new Memoizer(0b10, 0), Memoizer.of(new Layout(SlotFirst.class).counted));
    assertNull(Memoizer.of(new Layout(LazyWithAName.class).counted));
  }

  @Test
  void anEqualsIsAskedOnlyIfItIsTheClassesOwnAndLooksUpNoHost() {
    assertTrue(new Habits(new Shape(Keyed.class)).mayAskEquals());
    assertFalse(new Habits(new Shape(Linked.class)).mayAskEquals());
    assertFalse(new Habits(new Shape(Lazy.class)).mayAskEquals());
  }
}
