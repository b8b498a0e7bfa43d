package dev.akin.equality;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Printer;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each row of the equality table, both ways round, alone and as one of several unordered items. */
@SuppressWarnings({
  "DistinctVarargsChecker",
  "JdkObsolete",
  "UnnecessaryStringBuilder"
}) // odd values are what is under test
class TableTest {
  enum Colour {
    RED,
    GREEN {}
  }

  record Signal(Colour colour) {}

  static class Pet {
    final String name;

    Pet(String name) {
      this.name = name;
    }
  }

  static final class Dog extends Pet {
    final String breed;

    Dog(String name, String breed) {
      super(name);
      this.breed = breed;
    }
  }

  static final class Hiding extends Pet {
    @SuppressWarnings("HidingField") // the case under test
    final String name = "own";

    Hiding(String inherited) {
      super(inherited);
    }
  }

  static final class Box {
    static int made;
    final Object content;
    transient int serial = made++;

    Box(Object content) {
      this.content = content;
    }
  }

  static class Cached {
    final Object shown;
    final transient int hidden;

    Cached(Object shown, int hidden) {
      this.shown = shown;
      this.hidden = hidden;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cached that && hidden == that.hidden;
    }

    @Override
    public int hashCode() {
      return hidden;
    }
  }

  static final class AllTransient {
    transient int state;
  }

  @SuppressWarnings("serial")
  static final class Page extends ArrayList<Integer> {
    final int number;

    Page(int number, Integer... items) {
      super(List.of(items));
      this.number = number;
    }
  }

  @SuppressWarnings("serial")
  static final class Refusal extends Exception {
    final int code;

    Refusal(int code) {
      this.code = code;
    }
  }

  @SuppressWarnings("serial")
  static final class Tagged extends AtomicReference<String> {
    final int tag;

    Tagged(int tag) {
      super("on");
      this.tag = tag;
    }
  }

  @SuppressWarnings("serial")
  static final class Event extends java.util.EventObject {
    final int id = 1;

    Event(Object source) {
      super(source);
    }
  }

  /** Has a synthetic field, as classes do under a coverage agent. */
  final class Inner {
    final int value = 0;

    TableTest outer() {
      return TableTest.this;
    }
  }

  record Bag(List<Integer> items, int size) implements Iterable<Integer> {
    @Override
    public Iterator<Integer> iterator() {
      return items.iterator();
    }
  }

  private static void verdicts(boolean strict, boolean loose, Object a, Object b) {
    for (List<Object> sides : List.of(Arrays.asList(a, b), Arrays.asList(b, a))) {
      Object expected = sides.get(0);
      Object actual = sides.get(1);
      for (Function<Object, Object> wrap :
          List.<Function<Object, Object>>of(
              x -> x, TableTest::amongOthers, x -> amongOthers(new Box(new Box(x))))) {
        String what =
            Printer.print(wrap.apply(expected)) + " against " + Printer.print(wrap.apply(actual));
        assertEquals(strict, equalTo(wrap.apply(expected)).matches(wrap.apply(actual)), what);
        assertEquals(
            strict,
            equalTo(wrap.apply(expected)).check(wrap.apply(actual)).message().isEmpty(),
            what);
        assertEquals(
            loose,
            looselyEqualTo(wrap.apply(expected)).matches(wrap.apply(actual)),
            "loosely, " + what);
        assertEquals(
            loose,
            looselyEqualTo(wrap.apply(expected)).check(wrap.apply(actual)).message().isEmpty(),
            "loosely, " + what);
      }
    }
  }

  private static Set<Object> amongOthers(Object item) {
    Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(set, item, "other", new Box(new Box("other")));
    return set;
  }

  private static void equal(Object a, Object b) {
    verdicts(true, true, a, b);
  }

  private static void onlyLoosely(Object a, Object b) {
    verdicts(false, true, a, b);
  }

  private static void differ(Object a, Object b) {
    verdicts(false, false, a, b);
  }

  @Test
  void scalars() {
    equal(null, null);
    equal(Double.NaN, Double.NaN);
    equal(1000L, 1000L);
    equal('c', 'c');
    equal(String.class, String.class);
    equal(new Signal(Colour.GREEN), new Signal(Colour.GREEN));
    onlyLoosely(1, 1L);
    onlyLoosely(0.0, -0.0);
    onlyLoosely(0.1f, 0.1);
    onlyLoosely(Float.NaN, Double.NaN);
    onlyLoosely(new BigDecimal("3.50"), 3.5);
    onlyLoosely(new AtomicInteger(3), 3);
    onlyLoosely("a", new StringBuilder("a"));
    differ(Long.MAX_VALUE, Long.MAX_VALUE - 1);
    differ(Double.NaN, 1);
    differ(null, "null");
    differ(1, "1");
    differ(true, false);
    differ("a", 'a');
    differ(Colour.RED, "RED");
    differ(new Signal(Colour.RED), new Signal(Colour.GREEN));
    assertEquals(
        List.of("colour"),
        pathsOf(looselyEqualTo(new Signal(Colour.RED)), new Signal(Colour.GREEN)));
  }

  @Test
  void arraysAndLists() {
    equal(new int[] {1, 2}, new Integer[] {1, 2});
    equal(new double[] {Double.NaN}, new double[] {Double.NaN});
    equal(new byte[] {1}, new Object[] {(byte) 1});
    equal(List.of(1, 2), new LinkedList<>(List.of(1, 2)));
    onlyLoosely(new int[] {1}, new long[] {1});
    onlyLoosely(new double[] {0.0}, new double[] {-0.0});
    onlyLoosely(new int[] {1, 2}, List.of(1, 2));
    onlyLoosely(new ArrayDeque<>(List.of(1, 2)), List.of(1, 2));
    differ(List.of(1, 2), List.of(2, 1));
    differ(List.of(1), List.of(1, 1));
    differ(List.of(1), new LinkedHashSet<>(List.of(1)));
    differ(List.of(1), new PriorityQueue<>(List.of(1)));
    differ(List.of(), Map.of());
    assertTrue(equalTo(new Object[] {numberCloseTo(1, 1)}).matches(new int[] {2}));
  }

  @Test
  void setsAndOtherCollections() {
    equal(Set.of(1, 2), new TreeSet<>(List.of(2, 1)));
    equal(Set.of(new Pet("a"), new Pet("b")), Set.of(new Pet("b"), new Pet("a")));
    differ(Set.of(new Pet("a"), new Pet("a")), Set.of(new Pet("a"), new Pet("b")));
    differ(Set.of(1), Set.of(1, 2));
    equal(new ArrayDeque<>(List.of(2, 1)), new PriorityQueue<>(List.of(1, 2)));
    equal(new ArrayDeque<>(List.of(2, 1)), new ConcurrentLinkedQueue<>(List.of(2, 1)));
    differ(new ArrayDeque<>(List.of(2, 1)), new ArrayDeque<>(List.of(1, 2)));
    Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.add("A");
    differ(anyCase, Set.of("a"));
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage")
  void maps() {
    equal(Map.of("a", 1, "b", 2), new TreeMap<>(Map.of("a", 1, "b", 2)).descendingMap());
    equal(Map.of(new Pet("a"), 1, new Pet("a"), 2), Map.of(new Pet("a"), 2, new Pet("a"), 1));
    differ(Map.of(new Pet("a"), 1, new Pet("b"), 2), Map.of(new Pet("a"), 2, new Pet("b"), 1));
    differ(Map.of(new Pet("a"), 1), Map.of(new Pet("b"), 1));
    differ(Collections.singletonMap("a", null), Map.of());
    differ(Collections.singletonMap("a", null), Collections.singletonMap("b", null));
    onlyLoosely(Map.of(1, "a"), Map.of(1L, "a"));
    onlyLoosely(Map.of("name", "a"), new Pet("a"));
    differ(Map.of("name", "a", "age", 1), new Pet("a"));
    TreeMap<Integer, Integer> large =
        IntStream.range(0, 50)
            .boxed()
            .collect(Collectors.toMap(i -> i, i -> -i, Integer::sum, TreeMap::new));
    equal(large, large.descendingMap());
    differ(large.headMap(49), large.descendingMap());
    Map<String, Integer> twins = new IdentityHashMap<>(Map.of("a", 1));
    twins.put(new String("a".toCharArray()), 1);
    differ(twins, Map.of("a", 1, "b", 1));
    assertTrue(equalTo(Map.of(stringMatching("a"), 1, "ab", 2)).matches(Map.of("ab", 2, "ac", 1)));
    assertFalse(equalTo(Map.of(stringMatching("a"), 1)).matches(Map.of("b", 1)));
  }

  @Test
  void aCollectionOfOnesOwnAlsoHasFields() {
    equal(new Page(1, 7), new Page(1, 7));
    equal(new Page(1, 7), List.of(7));
    differ(new Page(1, 7), new Page(2, 7));
    differ(new Page(1, 7), new Page(1, 8));
    assertEquals(List.of("number", "[0]"), pathsOf(equalTo(new Page(1, 7)), new Page(2, 8)));
  }

  @Test
  void holders() {
    List<Function<Integer, Object>> holders =
        List.of(
            i -> Optional.of(new Pet("p" + i)),
            OptionalInt::of,
            OptionalLong::of,
            OptionalDouble::of,
            i -> new AtomicReference<>(new Pet("p" + i)),
            AtomicInteger::new,
            AtomicLong::new,
            i -> new AtomicBoolean(i == 1),
            i -> new AtomicIntegerArray(new int[] {i}),
            i -> new AtomicLongArray(new long[] {i}),
            i -> new AtomicReferenceArray<>(new Integer[] {i}),
            i -> new AtomicMarkableReference<>(i, true),
            i -> new AtomicMarkableReference<>(0, i == 1),
            i -> new AtomicStampedReference<>(i, 0),
            i -> new AtomicStampedReference<>(0, i),
            i -> new LongAccumulator(Long::sum, i),
            i -> new DoubleAccumulator(Double::sum, i),
            i -> Map.entry(i, 0),
            i -> Map.entry(0, new Pet("p" + i)),
            i -> new StringBuilder("s" + i),
            i -> Pattern.compile("a" + i),
            i -> Pattern.compile("a+", i),
            Tagged::new);
    for (Function<Integer, Object> holder : holders) {
      equal(holder.apply(1), holder.apply(1));
      differ(holder.apply(1), holder.apply(2));
    }
    equal(Optional.empty(), Optional.empty());
    equal(Map.entry(1, 2), new AbstractMap.SimpleEntry<>(1, 2));
    equal(new Tagged(1), new AtomicReference<>("on"));
    differ(Optional.of(1), 1);
    differ(Optional.empty(), null);
    differ(Optional.empty(), Optional.of(1));
    differ(Optional.of(1), new AtomicReference<>(1));
    assertFalse(equalTo(Optional.of(anything())).matches(Optional.empty()));
    assertEquals(
        List.of("name"), pathsOf(equalTo(Optional.of(new Pet("a"))), Optional.of(new Pet("b"))));
  }

  @Test
  void errors() {
    equal(new IOException("a", new Refusal(1)), new IOException("a", new Refusal(1)));
    differ(new IOException("a"), new IOException("b"));
    differ(new IOException("a"), new IllegalStateException("a"));
    differ(new IOException("a"), new IOException("a", new Refusal(1)));
    equal(new SQLException("a", "42", 1), new SQLException("a", "42", 1));
    assertEquals(
        List.of("SQLState", "errorCode"),
        pathsOf(equalTo(new SQLException("a", "42", 1)), new SQLException("a", "43", 2)));
    assertEquals(
        List.of("cause.code"),
        pathsOf(
            equalTo(new IOException("a", new Refusal(1))), new IOException("a", new Refusal(2))));
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void closedTypesAreJudgedByEqualsBothWays() {
    equal(new Box(Path.of("logs/run")), new Box(Path.of("logs/run")));
    equal(new Box(new BigDecimal("1.5")), new Box(new BigDecimal("1.5")));
    onlyLoosely(new BigDecimal("3.50"), new BigDecimal("3.5"));
    differ(new Date(5), new Timestamp(5));
    differ(new Object(), new Object());
    differ(new Object(), Map.of());
    differ(new Event("a"), new Event("b"));
    Supplier<Object> anonymous = () -> new Object() {};
    differ(anonymous.get(), anonymous.get());
    IntFunction<IntSupplier> lambda = i -> () -> i;
    differ(lambda.apply(1), lambda.apply(1));
    Supplier<Object> proxy =
        () ->
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Runnable.class},
                (self, method, arguments) ->
                    method.getName().equals("equals")
                        ? (Object) (arguments[0] instanceof Runnable)
                        : "a task");
    equal(proxy.get(), proxy.get());
  }

  @Test
  void objects() {
    equal(new Dog("Rex", "pug"), new Dog("Rex", "pug"));
    differ(new Dog("Rex", "pug"), new Dog("Max", "pug"));
    differ(new Pet("Rex"), new Dog("Rex", "pug"));
    differ(new Hiding("a"), new Hiding("b"));
    differ(new Bag(List.of(1), 1), new Bag(List.of(1), 2));
    record Named(String name) {}
    onlyLoosely(new Pet("Rex"), new Named("Rex"));
  }

  @Test
  void staticSyntheticAndTransientFieldsAreLeftOut() {
    equal(new Box(1), new Box(1));
    equal(new Inner(), new TableTest().new Inner());
    assertEquals("Inner{value: 0}", Printer.print(new Inner()));
  }

  @Test
  void transientStateIsLeftToEquals() {
    equal(new Cached("a", 1), new Cached("a", 1));
    differ(new Cached("a", 1), new Cached("b", 1));
    differ(new Cached("a", 1), new Cached("a", 2));
    differ(new AllTransient(), new AllTransient());
    class Derived extends Cached {
      Derived(int hidden) {
        super("a", hidden);
      }
    }
    onlyLoosely(new Cached("a", 1), new Derived(1));
    differ(new Cached("a", 1), new Derived(2));
    assertEquals(List.of(""), pathsOf(objectMatching(new Cached("a", 1)), new Derived(2)));
    assertHas(
        "Cached.equals, which can see transient ones too",
        equalTo(new Cached("a", 1)).check(new Cached("a", 2)).message());
    assertEquals(List.of("shown"), pathsOf(equalTo(new Cached("a", 1)), new Cached("b", 2)));
  }

  @Test
  void aNestedMatcherKeepsItsOwnRules() {
    assertFalse(looselyEqualTo(List.of(equalTo(1))).matches(List.of(1L)));
    assertTrue(equalTo(List.of(looselyEqualTo(1))).matches(List.of(1L)));
    List<Object> holdsMatcher = List.of(a(String.class));
    assertFalse(equalTo(holdsMatcher).matches(holdsMatcher));
  }

  @Test
  void whatThrowsWhileItIsReadGivesNoVerdict() {
    Object faulty =
        new Object() {
          @Override
          public boolean equals(Object other) {
            throw new IllegalStateException("no");
          }

          @Override
          public int hashCode() {
            throw new IllegalStateException("no");
          }
        };
    assertEquals(
        "cannot check content: Object.equals threw IllegalStateException: no",
        assertThrows(CheckException.class, () -> not(new Box(faulty)).matches(new Box(faulty)))
            .getMessage());
    assertEquals(
        "[0]",
        assertThrows(CheckException.class, () -> arrayWith(faulty).matches(List.of(faulty, 1)))
            .path());
  }
}
