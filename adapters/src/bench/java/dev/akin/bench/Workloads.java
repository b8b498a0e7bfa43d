package dev.akin.bench;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.expect.Expect.expect;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.hamcrest.MatcherAssert.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.truth.Correspondence;
import com.google.common.truth.Truth;
import dev.akin.bench.Data.Bean;
import dev.akin.bench.Data.Order;
import dev.akin.hamcrest.AkinAssert;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.hamcrest.Matchers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole assertions as users write them. Each method is named workload_library. */
@State(Scope.Benchmark)
public class Workloads {
  /** Whether many other classes and matchers have run first, as in a real suite. */
  @Param("false")
  public boolean busy;

  private Double number = 9.995;
  private double target = 9.99;
  private double delta = 0.01;
  private final Bean bean = new Bean(7);
  private final Order order = Data.order(1);
  private final Order sameOrder = Data.order(1);
  private final List<Order> orders = Data.list(1000, Data::order);
  private final List<Order> sameOrders = Data.list(1000, Data::order);
  private final List<Order> oneWrong = Data.list(1000, i -> Data.order(i, i == 617 ? 10.49 : 9.99));
  private final List<Integer> integers = Data.list(10_000, i -> i + 1000);
  private final List<Integer> shuffledIntegers = Data.shuffled(10_000, i -> i + 1000);
  private final List<Order> hundred = Data.list(100, Data::order);
  private final List<Order> shuffledHundred = Data.shuffled(100, Data::order);
  private final String json = expect(orders).asJsonString().value();
  private final String sameJson = Data.fresh(json);
  private final ObjectMapper mapper = new ObjectMapper();
  private final List<Data.Line> rows =
      Data.list(10_000, i -> new Data.Line("SKU-" + i, i, i + 0.5));
  private final List<Data.Line> nearRows =
      Data.shuffled(10_000, i -> new Data.Line("SKU-" + i, i, i + 0.501));
  private final List<Data.Linked> linked = Data.list(10_000, i -> Data.linked(i, 0));
  private final List<Data.Linked> relinked = Data.shuffled(10_000, i -> Data.linked(i, 500_000));
  private final List<Data.Point> points = Data.list(10_000, i -> Data.point(i, 0));
  private final List<Data.Point> nearPoints = Data.shuffled(10_000, i -> Data.point(i, 0.001));
  private final List<Integer> ids = Data.list(1000, i -> i);
  private final List<Bean> beans = Data.shuffled(1000, Bean::new);

  @Setup
  public void setUp() {
    number = 9.995;
    target = 9.99;
    delta = 0.01;
    if (busy) {
      Suite.run();
    }
  }

  @Benchmark
  public void number_akin() {
    expect(number).to(numberCloseTo(target, delta));
  }

  @Benchmark
  public void number_truth() {
    Truth.assertThat(number).isWithin(delta).of(target);
  }

  @Benchmark
  public void number_hamcrest() {
    assertThat(number, Matchers.closeTo(target, delta));
  }

  @Benchmark
  public void bean_akin() {
    expect(bean).to(objectWith("id", 7, "name", "Ada", "active", true));
  }

  @Benchmark
  public void bean_assertj() {
    Assertions.assertThat(bean).extracting("id", "name", "active").containsExactly(7, "Ada", true);
  }

  @Benchmark
  public void bean_assertjChained() {
    Assertions.assertThat(bean)
        .hasFieldOrPropertyWithValue("id", 7)
        .hasFieldOrPropertyWithValue("name", "Ada")
        .hasFieldOrPropertyWithValue("active", true);
  }

  @Benchmark
  public void order_akin() {
    expect(order).toEqual(sameOrder);
  }

  @Benchmark
  public void order_hand() {
    require(order.equals(sameOrder));
  }

  @Benchmark
  public void order_assertj() {
    Assertions.assertThat(order).usingRecursiveComparison().isEqualTo(sameOrder);
  }

  @Benchmark
  public void orders_akin() {
    expect(orders).toEqual(sameOrders);
  }

  @Benchmark
  public void orders_hand() {
    require(orders.equals(sameOrders));
  }

  @Benchmark
  public void template_akin() {
    expect(orders).to(like(sameOrders).ignoring("[*].id").withType(Instant.class, anything()));
  }

  @Benchmark
  public void anywhere_akin() {
    expect(orders).to(like(sameOrders).ignoring("**.id").withType(Instant.class, anything()));
  }

  @Benchmark
  public void rows_akin() {
    expect(nearRows).to(like(rows).ignoringOrder().withTolerance(0.01));
  }

  @Benchmark
  public void rows_hand() {
    Map<String, Data.Line> bySku = new HashMap<>();
    nearRows.forEach(row -> bySku.put(row.sku(), row));
    for (Data.Line row : rows) {
      Data.Line near = bySku.remove(row.sku());
      require(near.quantity() == row.quantity() && Math.abs(near.price() - row.price()) <= 0.01);
    }
    require(bySku.isEmpty());
  }

  @Benchmark
  public void linked_akin() {
    expect(relinked).to(like(linked).ignoringOrder().withIds("[*].id", "[*].parent"));
  }

  @Benchmark
  public void points_akin() {
    expect(nearPoints).to(like(points).ignoringOrder().withTolerance(0.01));
  }

  @Benchmark
  public void json_akin() {
    expect(json).to(jsonEqualTo(sameJson));
  }

  @Benchmark
  public void json_jackson() throws IOException {
    require(mapper.readTree(json).equals(mapper.readTree(sameJson)));
  }

  @Benchmark
  public void assertThat_akin() {
    AkinAssert.assertThat(order.customer(), Matchers.equalTo(sameOrder.customer()));
  }

  @Benchmark
  public void assertThat_hamcrest() {
    assertThat(order.customer(), Matchers.equalTo(sameOrder.customer()));
  }

  @Benchmark
  public void integers_akin() {
    expect(shuffledIntegers).to(inAnyOrder(integers));
  }

  @Benchmark
  public void integers_hand() {
    require(counts(shuffledIntegers).equals(counts(integers)));
  }

  @Benchmark
  public void integers_truth() {
    Truth.assertThat(shuffledIntegers).containsExactlyElementsIn(integers);
  }

  @Benchmark
  public void shuffled_akin() {
    expect(shuffledHundred).to(inAnyOrder(hundred));
  }

  @Benchmark
  public void shuffled_hand() {
    require(counts(shuffledHundred).equals(counts(hundred)));
  }

  @Benchmark
  public void shuffled_assertj() {
    Assertions.assertThat(shuffledHundred)
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactlyInAnyOrderElementsOf(hundred);
  }

  @Benchmark
  public void ids_akin() {
    expect(beans).to(inAnyOrder(ids.stream().map(id -> objectWith("id", id)).toList()));
  }

  @Benchmark
  public void ids_truth() {
    Truth.assertThat(beans)
        .comparingElementsUsing(Correspondence.<Bean, Integer>transforming(Bean::getId, "has id"))
        .containsExactlyElementsIn(ids);
  }

  @Benchmark
  public String failing_akin() {
    return messageOf(() -> expect(oneWrong).toEqual(orders));
  }

  @Benchmark
  public String failing_hamcrest() {
    return messageOf(() -> assertThat(oneWrong, Matchers.equalTo(orders)));
  }

  static String messageOf(Runnable assertion) {
    try {
      assertion.run();
    } catch (AssertionError failure) {
      return failure.getMessage();
    }
    throw new IllegalStateException("it should have failed");
  }

  private static Map<Object, Integer> counts(List<?> items) {
    Map<Object, Integer> counts = new HashMap<>();
    for (Object item : items) {
      counts.merge(item, 1, Integer::sum);
    }
    return counts;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new AssertionError();
    }
  }
}
