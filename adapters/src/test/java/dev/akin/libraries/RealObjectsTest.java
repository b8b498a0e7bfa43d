package dev.akin.libraries;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.pathsOf;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static dev.akin.contract.Verdicts.used;
import static dev.akin.expect.Expect.expect;
import static dev.akin.mock.Mocks.mockFn;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.JsonParser;
import com.google.protobuf.DescriptorProtos;
import com.google.protobuf.Descriptors;
import com.google.protobuf.DynamicMessage;
import dev.akin.contract.IdOnlyEntity;
import dev.akin.core.Printer;
import dev.akin.mock.MockFn;
import dev.akin.support.Fork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.collections.impl.factory.primitive.IntIntMaps;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class RealObjectsTest {
  static final class Blank {
    String name;
  }

  static final class Filled {
    String name = "a";
  }

  private static scala.collection.mutable.Buffer<Object> scala(Object... items) {
    return scala.jdk.javaapi.CollectionConverters.asScala(new ArrayList<>(List.of(items)));
  }

  @Test
  void foreignContainersAreEqualByTheirItems() {
    assertEqual(
        () -> io.vavr.collection.Vector.of(1, 2, 3),
        () -> io.vavr.collection.Vector.of(2, 3).prepend(1));
    assertEqual(
        () -> io.vavr.collection.Vector.of(new Blank(), new Filled()),
        () -> io.vavr.collection.Vector.<Object>of(new Filled()).prepend(new Blank()));
    assertDiffer(
        () -> io.vavr.collection.Vector.of(new Blank(), new Filled()),
        () -> io.vavr.collection.Vector.of(new Filled(), new Blank()));
    assertEqual(() -> scala(1, 2).toVector(), () -> scala(1, 2).toList());
    assertEqual(() -> scala(1, 2).toSet(), () -> scala(2, 1).toSet());
    assertDiffer(() -> scala(1, 2).toList(), () -> scala(2, 1).toList());
    assertDiffer(() -> scala(1).toSet(), () -> scala(1).toList());
    assertEqual(
        () -> IntIntMaps.mutable.of(5, 6), () -> IntIntMaps.mutable.of(5, 6, 7, 8).withoutKey(7));
    assertDiffer(() -> IntIntMaps.mutable.of(5, 6), () -> IntIntMaps.mutable.of(5, 7));
  }

  @Test
  void noContainerHidesAnEntity() {
    List<UnaryOperator<Object>> holders =
        List.of(
            io.vavr.collection.List::of,
            io.vavr.control.Either::left,
            item -> io.vavr.collection.HashMap.of("k", item),
            item -> scala(item).toSet(),
            item -> org.eclipse.collections.impl.factory.Multimaps.mutable.list.with("k", item));
    for (UnaryOperator<Object> holder : holders) {
      assertDiffer(
          () -> holder.apply(new IdOnlyEntity("a")), () -> holder.apply(new IdOnlyEntity("b")));
      assertFalse(
          equalTo(holder.apply(new IdOnlyEntity("a")))
              .check(holder.apply(new IdOnlyEntity("b")))
              .message()
              .matches("(?s).*usingEquals\\((?!IdOnlyEntity).*"));
    }
  }

  @Test
  void cachesOfLibrariesChangeNoVerdict() {
    assertEqual(
        () -> new org.springframework.http.MediaType("a", "b"),
        () -> used(new org.springframework.http.MediaType("a", "b")));
    class Memoizing extends IdOnlyEntity {
      final Supplier<String> label;

      Memoizing(String captured, boolean run) {
        super("a");
        label = com.google.common.base.Suppliers.memoize(() -> captured + "!");
        assertTrue(!run || label.get() != null);
      }
    }
    assertEqual(() -> new Memoizing("a", false), () -> new Memoizing("a", true));
    assertDiffer(() -> new Memoizing("a", false), () -> new Memoizing("b", true));
  }

  @Test
  void aValueClassIsShownByItsText() {
    Function<Integer, Object> day = n -> new org.joda.time.LocalDate(2026, 1, n);
    assertEquals("[LocalDate(2026-01-02)]", Printer.print(List.of(day.apply(2))));
    assertHas(
        "in LocalDate(2026-01-03), where LocalDate(2026-01-02) was expected",
        equalTo(day.apply(2)).check(day.apply(3)).message());
  }

  @Test
  void jsonTreesCompareAndPrintAsJson() {
    List<Function<String, Object>> parsers =
        List.of(
            json -> assertDoesNotThrow(() -> new ObjectMapper().readTree(json)),
            json -> new tools.jackson.databind.ObjectMapper().readTree(json),
            JsonParser::parseString);
    for (Function<String, Object> parser : parsers) {
      Object tree = parser.apply("{\"empty\": 1, \"b\": [\"x\", null]}");
      Object other = parser.apply("{\"b\": [\"y\", null], \"empty\": 1}");
      assertEquals("{empty: 1, b: [\"x\", null]}", Printer.print(tree));
      assertEquals(List.of("b[0]"), pathsOf(equalTo(tree), other));
      assertTrue(like(tree).with("b[0]", stringMatching("y")).matches(other));
      assertTrue(objectWith("empty", 1).and(propertyAt("b[0]", "x")).matches(tree));
      assertDiffer(() -> parser.apply("1"), () -> parser.apply("1.0"));
    }
    assertTrue(
        like(JsonParser.parseString("{\"a\": [1]}"))
            .ignoring("members[\"a\"].elements[0]")
            .matches(JsonParser.parseString("{\"a\": [2]}")));
  }

  @Test
  void mocksEqualOnlyThemselvesAndSpiesTheirContent() {
    assertDiffer(() -> Mockito.mock(IOException.class), () -> Mockito.mock(IOException.class));
    Callable<Object> constructed =
        () -> Mockito.mock(Filled.class, Mockito.withSettings().useConstructor());
    assertDiffer(constructed, constructed);
    assertEqual(() -> Mockito.spy(new ArrayList<>()), List::of);
    assertEqual(() -> Mockito.spy(new Filled()), Filled::new);
    Object one = Mockito.mock(HashMap.class);
    Object other = Mockito.mock(HashMap.class);
    assertHas("a mock of HashMap", equalTo(one).check(other).message());
    Mockito.verifyNoInteractions(one, other);
  }

  /** Compares blank objects in a JVM that has made no mock. */
  public static final class WithoutMocks {
    public static void main(String[] none) {
      MockFn<Consumer<String>> mock = mockFn();
      mock.fn().accept("a");
      expect(mock).toHaveBeenCalledWith("a");
      expect(new Blank()).toEqual(new Blank());
    }
  }

  @Test
  @Tag("slow")
  void akinNeverStartsMockito() throws Exception {
    assertFalse(
        Fork.outputOf(Fork.start(false, List.of("-verbose:class"), WithoutMocks.class.getName()))
            .contains("] org.mockito."));
  }

  @Test
  void protobufFieldsThatShareAJsonNameBothCount() throws Exception {
    var type = DescriptorProtos.DescriptorProto.newBuilder().setName("M");
    for (String name : List.of("user_id", "userId")) {
      type.addFieldBuilder()
          .setName(name)
          .setNumber(type.getFieldCount())
          .setType(DescriptorProtos.FieldDescriptorProto.Type.TYPE_INT32);
    }
    var descriptor =
        Descriptors.FileDescriptor.buildFrom(
                DescriptorProtos.FileDescriptorProto.newBuilder().addMessageType(type).build(),
                new Descriptors.FileDescriptor[0])
            .getMessageTypes()
            .get(0);
    for (var field : descriptor.getFields()) {
      assertDiffer(
          () -> DynamicMessage.newBuilder(descriptor).setField(field, 1).build(),
          () -> DynamicMessage.newBuilder(descriptor).setField(field, 2).build());
    }
    var empty = com.google.protobuf.ListValue.getDefaultInstance();
    assertFalse(
        like(empty).with(com.google.protobuf.ListValue::getValuesList, ofLength(1)).matches(empty));
  }

  @Test
  void anEntryClassWithFieldsNamedKeyAndValueIsItsKeyAndValue() {
    assertEqual(
        () -> Set.of(Map.entry("a", 1), Map.entry("b", 2)),
        () ->
            Set.of(
                org.assertj.core.api.Assertions.entry("b", 2),
                org.assertj.core.api.Assertions.entry("a", 1)));
    assertEquals(
        "Entry{key: \"a\", value: 1}",
        dev.akin.core.Printer.print(org.assertj.core.api.Assertions.entry("a", 1)));
  }

  @Test
  void aProxyEqualsItselfWithNoCall() {
    List<String> calls = new ArrayList<>();
    for (Class<?> type : List.of(List.class, org.w3c.dom.Node.class, Runnable.class)) {
      Object proxy =
          java.lang.reflect.Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {type},
              (self, method, arguments) -> {
                calls.add(method.getName());
                throw new AssertionError("unexpected call");
              });

      assertEqual(() -> proxy, () -> proxy);
    }
    assertEquals(List.of(), calls);
  }

  static class Counter {
    int count;
  }

  @Test
  void aSpyOfASubclassIsItsContent() {
    Supplier<Counter> spy =
        () ->
            Mockito.mock(
                Counter.class,
                Mockito.withSettings()
                    .mockMaker(org.mockito.MockMakers.SUBCLASS)
                    .spiedInstance(new Counter())
                    .defaultAnswer(Mockito.CALLS_REAL_METHODS));

    assertEqual(Counter::new, spy::get);
    assertDiffer(
        Counter::new,
        () -> {
          Counter counter = spy.get();
          counter.count++;
          return counter;
        });
  }

  @Test
  void aTableWithObjectsForKeysIsItsEntries() {
    BiFunction<Integer, Object, Object> table =
        (capacity, key) ->
            new org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap<>(capacity)
                .withKeyValue(key, 1);

    assertEqual(() -> table.apply(2, "a"), () -> table.apply(200, "a"));
    assertDiffer(
        () -> table.apply(2, new IdOnlyEntity("a")), () -> table.apply(2, new IdOnlyEntity("b")));
  }
}
