package dev.akin.mock;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayOfLength;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.mock.Mocks.mockFn;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MockFnTest {
  interface PriceLookup {
    int price(String sku, int quantity) throws IOException;

    default int each(String... skus) throws IOException {
      return price(skus[0], 1);
    }
  }

  interface Sum {
    int sum(String label, int... numbers);
  }

  interface Named<T> extends Function<String, T> {}

  interface Parser extends Named<Long> {}

  interface Narrowed extends Function<String, Number> {
    @Override
    Integer apply(String text);
  }

  interface Loader {
    CompletionStage<String> load();
  }

  private final MockFn<PriceLookup> prices = mockFn();

  @Test
  void aCallTakesAGivenAnswerElseTheQueueElseTheDefault() throws IOException {
    prices
        .returns(9)
        .returns(10)
        .returnsOnce(7)
        .returnsOnce(8)
        .given("TEA", anything())
        .returns(4)
        .given("TEA", 1)
        .returns(5)
        .given(stringStartingWith("T"), 1)
        .returnsOnce(3);
    List<Integer> answers = new ArrayList<>();
    for (String sku : List.of("MUG", "TEA", "TEA", "MUG", "MUG")) {
      assertEquals(answers.size() >= 4, prices.isExhausted());
      answers.add(prices.fn().each(sku));
    }
    assertEquals(List.of(7, 3, 5, 8, 10), answers);
    assertEquals(4, prices.fn().price("TEA", 2));
    assertEquals("(\"MUG\", 1) returned 7", prices.calls().get(0).toString());
  }

  @Test
  void errorsAndImplementations() throws IOException {
    IOException error = new IOException();
    prices
        .throwsErrorOnce(error)
        .executesOnce((sku, quantity) -> 2 * quantity)
        .executes((sku, quantity) -> Integer.parseInt(sku));
    assertSame(error, assertThrows(IOException.class, () -> prices.fn().price("a", 1)));
    assertEquals(6, prices.fn().price("a", 3));
    assertThrows(NumberFormatException.class, () -> prices.fn().price("a", 1));
    assertEquals(
        Arrays.asList(null, 6, null), prices.calls().stream().map(MockCall::result).toList());
    assertSame(error, prices.calls().get(0).error());
    assertSame(
        error, assertThrows(IOException.class, () -> prices.throwsError(error).fn().price("1", 1)));
  }

  @Test
  void futures() {
    MockFn<Loader> loader =
        mockFn(Loader.class).resolvesToOnce("a").rejectsWithOnce(new IOException()).resolvesTo("b");
    expect(loader.fn().load()).resolves().toEqual("a");
    expect(loader.fn().load()).toBeRejected(IOException.class);
    expect(loader.fn().load()).resolves().toEqual("b");
    expect(loader.rejectsWith(new Error()).fn().load()).toBeRejected(Error.class);
  }

  @Test
  void aCallWithNoAnswerIsRecordedAndFails() {
    prices.given("TEA", 1).returns(1);
    assertFails(
        "the mock has no answer for PriceLookup.price(\"MUG\", 2); it has answers only for (\"TEA\", 1)",
        () -> prices.fn().price("MUG", 2));
    assertInstanceOf(AssertionError.class, prices.calls().get(0).error());
    prices.returns(1).returnsOnce(1).reset();
    assertTrue(prices.calls().isEmpty() && prices.isExhausted());
    assertFails(
        "the mock has no answer for PriceLookup.price(\"TEA\", 1)",
        () -> prices.fn().price("TEA", 1));
    MockFn<java.util.function.LongUnaryOperator> twice = mockFn();
    assertFailsWith(
        "only for (1); argument [0] is a Long, not an Integer",
        () -> twice.given(1).returns(2L).fn().applyAsLong(1));
    MockFn<Runnable> task = mockFn();
    task.fn().run();
    expect(task).toHaveBeenCalledWith();
  }

  @Test
  void jdkInterfacesAndTheirDefaultMethods() {
    MockFn<Function<String, Integer>> length = mockFn(String::length);
    assertEquals(3, length.fn().andThen(n -> n + 1).apply("ab"));
    MockFn<Comparator<String>> order = mockFn();
    assertEquals(-1, order.given("b", "a").returns(-1).fn().reversed().compare("a", "b"));
    assertEquals(2, mockFn(IntBinaryOperator.class).returns(2).fn().applyAsInt(1, 1));
    Function<String, Number> narrowed = mockFn(Narrowed.class).returns(1).fn();
    assertEquals(1, narrowed.apply("a"));
    assertTrue(Set.of(order.fn()).contains(order.fn()));
    assertNotEquals(order.fn(), mockFn(Comparator.class).fn());
    assertEquals("mockFn of Comparator.compare", order.fn().toString());
    assertEquals(order.toString(), order.fn().toString());
    assertEquals(1, order.calls().size());
  }

  @Test
  void anAnswerThatTheFunctionCannotGiveIsRefused() {
    assertRefused(
        "PriceLookup.price cannot return \"1\", a String: it returns int",
        () -> prices.returns("1"));
    assertRefused("cannot return null", () -> prices.returnsOnce(null));
    assertRefused("it returns Long", () -> mockFn(Parser.class).returns(1));
    assertRefused("it returns Integer", () -> mockFn(Narrowed.class).returns(1L));
    assertRefused("it returns void", () -> mockFn(Runnable.class).returns(1));
    assertRefused("does not declare", () -> prices.throwsError(new Exception()));
    assertRefused("cannot return a future", () -> prices.rejectsWith(new Error()));
    assertRefused("its future holds a String", () -> mockFn(Loader.class).resolvesTo(1));
    assertRefused("cannot be given 1 argument: it takes 2", () -> prices.given("TEA"));
    assertRefused("cannot be given 0 arguments", () -> mockFn(Sum.class).given());
  }

  @Test
  void whatIsNoFunctionIsRefusedWithAPointerToMockito() {
    assertRefused(
        "String is a class, not a functional interface; mock it with Mockito, and use matchers there through MockitoAdapter.matching",
        () -> mockFn(String.class));
    assertRefused(
        "Iterator has 2 abstract methods, not one; mock it with Mockito",
        () -> mockFn(Iterator.class));
    assertRefused("implements 0 functional interfaces", () -> mockFn(new Object()));
    assertRefused("cannot tell which interface", () -> mockFn());
  }

  @Test
  void varargsItemByItemAndWhole() {
    MockFn<Sum> sum = mockFn(Sum.class).returns(0).given("two", 1, 2).returns(3);
    assertEquals(
        List.of(3, 0, 0),
        List.of(sum.fn().sum("two", 1, 2), sum.fn().sum("one", 1), sum.fn().sum("none")));
    expect(sum)
        .toHaveBeenCalledWith("two", arrayWith(2, 1))
        .toHaveBeenCalledWith("two", new int[] {1, 2})
        .not()
        .toHaveBeenCalledWith("two", 1)
        .toHaveBeenCalledWith("one", 1)
        .toHaveBeenCalledWith("one", oddNumber())
        .toHaveBeenCalledWith("one", arrayOfLength(1))
        .toHaveBeenCalledWith("one", not(2))
        .not()
        .toHaveBeenCalledWith("one", not(1))
        .not()
        .toHaveBeenCalledWith("one", not(arrayWith(1)))
        .toHaveBeenCalledWith("none");
  }

  @Test
  void aFailedCheckShowsTheNearestCall() {
    MockFn<BiConsumer<String, Shop.Order>> audit = mockFn();
    audit.fn().accept("made", Shop.order(1));
    audit.fn().accept("paid", Shop.order(2));
    audit.fn().accept("lost", Shop.order(3));
    assertFails(
        """
        audit differs:

          calls[1].arguments[1].id
            expected: 7
            but was:  2 (no call was with ("paid", an object with {id: 7}); this is the nearest of 3)
        """,
        () -> expect(audit).toHaveBeenCalledWith("paid", objectWith("id", 7L)));
    assertFailsWith(
        "calls[2].arguments[0] expected: \"sent\"",
        () ->
            expect(audit)
                .toHaveBeenCalledExactlyWith(
                    List.of("made", anything()),
                    List.of("paid", anything()),
                    List.of("sent", anything())));
  }

  @Test
  void argumentsAsTheyWereAtTheCall() {
    MockFn<Consumer<Object>> live = mockFn();
    MockFn<Consumer<Object>> copying = mockFn();
    copying.copyingArguments();
    List<Object> eggs = new ArrayList<>(List.of("egg"));
    int[] numbers = {1};
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    Supplier<Object> all =
        () ->
            List.of(
                Map.of("k", eggs),
                new Object[] {numbers, eggs},
                Set.of(1),
                new ArrayDeque<>(List.of(eggs)),
                new PriorityQueue<>(List.of(1, 2)),
                loop);
    live.fn().accept(eggs);
    copying.fn().accept(all.get());
    eggs.clear();
    numbers[0] = 2;
    expect(live).toHaveBeenCalledWith(List.of());
    List<String> egg = List.of("egg");
    expect(copying)
        .toHaveBeenCalledWith(
            List.of(
                Map.of("k", egg),
                new Object[] {new int[] {1}, egg},
                Set.of(1),
                new ArrayDeque<>(List.of(egg)),
                new ArrayDeque<>(List.of(2, 1)),
                loop));
  }

  @Test
  void manyThreadsLoseNoCallAndShareNoOnceAnswer() throws Exception {
    MockFn<IntSupplier> next = mockFn();
    IntStream.range(0, 8000).forEach(next::returnsOnce);
    Callable<List<Integer>> caller =
        () -> IntStream.generate(next.fn()).limit(1000).boxed().toList();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Set<Integer> answers = new HashSet<>();
    for (Future<List<Integer>> some : threads.invokeAll(Collections.nCopies(8, caller))) {
      answers.addAll(some.get());
    }
    threads.shutdown();
    assertEquals(8000, answers.size());
    assertEquals(8000, next.calls().size());
  }

  @Test
  void copyingKeepsAMapsOrderOrItsIdentityKeysAndNestsNoDeeperWithEachCall() {
    MockFn<Consumer<Map<Object, Integer>>> sink = mockFn();
    sink.copyingArguments();
    IdentityHashMap<Object, Integer> twins = new IdentityHashMap<>();
    twins.put(new UUID(1, 1), 1);
    twins.put(new UUID(1, 1), 2);
    IntStream.range(0, 600).forEach(call -> sink.fn().accept(twins));
    assertEquals(2, ((Map<?, ?>) sink.calls().get(599).arguments().get(0)).size());
  }

  @Test
  void varargsMayBeGivenNoneButTheOtherArgumentsMayNot() {
    MockFn<Sum> sum = mockFn();
    assertEquals(0, sum.given("none").returns(0).fn().sum("none"));
    assertRefused("cannot be given 0 arguments", sum::given);
  }

  @Test
  void answersForValuesAndForMatchersKeepTheirOrder() {
    MockFn<Function<Object, String>> fn = Mocks.mockFn();
    fn.given(1)
        .returnsOnce("a")
        .given(anything())
        .returnsOnce("b")
        .given(1)
        .returnsOnce("c")
        .given(List.of(1))
        .returnsOnce("d")
        .given(1)
        .returns("e")
        .given(a(Integer.class))
        .returns("f")
        .given(2)
        .returns("g");
    assertEquals(
        List.of("a", "b", "c", "f", "g", "d"),
        Stream.of(1, 1, 1, 1, 2, List.of(1)).map(fn.fn()).toList());
  }
}
