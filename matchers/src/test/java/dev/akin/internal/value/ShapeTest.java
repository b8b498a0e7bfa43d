package dev.akin.internal.value;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.equality.ForeignContainersTest;
import dev.akin.internal.reflect.Classes;
import java.io.IOException;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is worked out once per class. Each test makes its own shape, past the cache. */
@SuppressWarnings({
  "HidingField",
  "ClassCanBeStatic",
  "FieldCanBeStatic"
}) // odd values are what is under test
class ShapeTest {
  static class Base {
    static int shared;
    final int size = 1;
    final String name = "base";
  }

  final class Derived extends Base {
    final Object outer = ShapeTest.this;
    final String name = "derived";
    transient int cache;
  }

  static final class Page extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;
    int number;
  }

  static final class View extends AbstractList<Object> {
    int length;

    @Override
    public Object get(int index) {
      return index;
    }

    @Override
    public int size() {
      return length;
    }
  }

  static final class Worker extends Thread {
    int load;
  }

  abstract static class Amount extends Number {
    private static final long serialVersionUID = 1L;
    int cents;
  }

  static final class Counter extends AtomicInteger {
    private static final long serialVersionUID = 1L;
    int limit;
  }

  static final class Volatile {
    transient int all;
  }

  static class Keyed {
    int id;
    transient int version;

    @Override
    public boolean equals(Object other) {
      return other instanceof Keyed that && id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @SuppressWarnings({"EqualsHashCode", "overrides"}) // the fault that is under test
  static final class Rekeyed extends Keyed {
    @Override
    public boolean equals(Object other) {
      return other instanceof Rekeyed;
    }
  }

  record Plain(int id) {}

  record Lenient(int id) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Lenient;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private static void assertShape(String expected, Class<?> type) {
    Shape shape = new Shape(type);
    assertEquals(
        expected,
        shape.kind()
            + " "
            + shape.family().getSimpleName()
            + " "
            + Arrays.stream(shape.members()).map(Member::name).toList());
  }

  @Test
  void aClassIsItsInstanceFieldsSuperclassFirst() {
    assertShape("OBJECT Derived [size, Base.name, outer, name]", Derived.class);
    assertShape("OBJECT Amount [cents]", Amount.class);
  }

  @Test
  void stateThatCannotBeReadLeavesItToEquals() {
    assertShape("OPAQUE Worker [load]", Worker.class);
    assertShape("OPAQUE Volatile []", Volatile.class);
    assertShape("OPAQUE UUID []", UUID.class);
  }

  @Test
  void aCollectionsOwnFieldsCountOnlyOnTopOfAConcreteOne() {
    assertShape("LIST Page [number]", Page.class);
    assertShape("LIST View []", View.class);
  }

  @Test
  void holdersAndErrorsAreReadThroughTheirApi() {
    assertShape("WRAPPER Entry [key, value]", AbstractMap.SimpleEntry.class);
    assertShape("WRAPPER AtomicInteger [, limit]", Counter.class);
    assertShape("WRAPPER Optional []", Optional.class);
    assertShape("ERROR IOException [message, cause]", IOException.class);
    assertShape(
        "ERROR SQLWarning [message, SQLState, errorCode, cause]", java.sql.SQLWarning.class);
  }

  @Test
  void whatAClassSaysOfEqualsAndHashCode() {
    Function<Class<?>, List<Boolean>> traits =
        type -> {
          Shape shape = new Shape(type);
          return List.of(shape.hasHandWrittenEquals(), shape.needsEqualsToo(), shape.isHashable());
        };
    assertEquals(List.of(false, false, true), traits.apply(Derived.class));
    assertEquals(List.of(true, true, true), traits.apply(Keyed.class));
    assertEquals(List.of(true, true, false), traits.apply(Rekeyed.class));
    assertEquals(List.of(false, false, true), traits.apply(Plain.class));
    assertEquals(List.of(true, false, true), traits.apply(Lenient.class));
  }

  @Test
  void aPlainObjectHasOnlyItsFieldsToSpeakForIt() {
    Predicate<Object> plain = value -> new Shape(value.getClass()).isJudgedByFieldsAlone(false);
    assertTrue(plain.test(new Plain(1)));
    assertFalse(
        plain.test(new Keyed())
            || plain.test(anything())
            || plain.test("a")
            || plain.test(new StandInsTest.Code("a")));
  }

  @Test
  void aListIsReadInPlaceOnlyIfItHasQuickAccess() {
    assertTrue(new Shape(ArrayList.class).isRandomAccessList());
    assertFalse(new Shape(LinkedList.class).isRandomAccessList());
  }

  @Test
  void aSupertypeIsFoundByNameThroughClassesAndInterfaces() {
    assertEquals(Iterable.class, Classes.supertype(Page.class, "java.lang.Iterable"));
    assertNull(Classes.supertype(Page.class, "java.util.Set"));
  }

  static final class Memo {
    final Supplier<String> code = () -> "";
    volatile String result;
  }

  static final class Money {
    private final long cents = 1;

    @Override
    public boolean equals(Object other) {
      return other instanceof Money;
    }

    @Override
    public int hashCode() {
      return 1;
    }

    @Override
    public String toString() {
      return cents + " cents";
    }
  }

  public static final class Bean {
    public String getName() {
      return "";
    }

    public String size() {
      return "";
    }

    public void setName(String unused) {}
  }

  private static List<Class<?>> having(Predicate<Shape> trait) {
    return Stream.<Class<?>>of(
            Derived.class,
            Keyed.class,
            Plain.class,
            Memo.class,
            Money.class,
            ForeignContainersTest.Slice.class,
            equalTo(1).getClass(),
            UUID.class,
            ArrayList.class)
        .filter(type -> trait.test(new Shape(type)))
        .toList();
  }

  @Test
  void whatSetsAClassApart() {
    assertEquals(List.of(ForeignContainersTest.Slice.class), having(Shape::isForeignContainer));
    assertEquals(List.of(Memo.class), having(shape -> shape.memoizer() != null));
    assertEquals(List.of(Keyed.class, Memo.class), having(Shape::mayHoldCaches));
    assertEquals(List.of(Derived.class, Keyed.class), having(Shape::hasHiddenFields));
    assertEquals(List.of(Money.class), having(shape -> shape.habits().isKnownByItsText()));
    assertEquals(List.of(ArrayList.class), having(shape -> shape.plainness() == Plainness.LIST));
    assertEquals(List.of(), having(shape -> shape.mayHaveStandIns(true)));
  }

  @Test
  void aBeansMethodsAreKnownByTheirFields() {
    BeanMethods methods = new BeanMethods(Bean.class);
    assertEquals("getName", methods.getterOf("name").getName());
    assertNull(methods.getterOf("size"));
    assertTrue(methods.hasSetter("name"));
    assertFalse(methods.hasSetter("class"));
  }
}
