package dev.akin.expect;

import static dev.akin.Matchers.equalTo;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;

import dev.akin.core.Template;
import dev.akin.mock.MockFn;
import dev.akin.mock.Mocks;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TeamRulesTest {
  record Order(String name, BigDecimal total, int version) {}

  interface Store {
    void save(String note, Order... orders);
  }

  private final Order tea = new Order("tea", new BigDecimal("1.50"), 7);
  private final Order sample = new Order("tea", new BigDecimal("1.5"), 0);
  private final Order jam = new Order("jam", BigDecimal.ONE, 0);

  static Template<Object> shop(Template<Object> it) {
    return it.withTolerance(0).ignoring("**.version");
  }

  @Test
  void everyLaterValidatorComparesPlainValuesUnderTheRules() {
    expect(tea)
        .using(TeamRulesTest::shop)
        .toEqual(sample)
        .toBeOneOf(jam, sample)
        .not()
        .toEqual(jam)
        .not()
        .toEqual(null)
        .toLooseEqual(Map.of("name", "tea", "total", 1.5))
        .toMatchObject(Map.of("total", sample.total()))
        .toBeAnObjectWith("name", "tea", "total", sample.total())
        .toBeAnObjectWith(Map.of("total", sample.total()))
        .toHaveProperty("total", sample.total())
        .toHave(Order::total)
        .toEqual(sample.total());
    expect(List.of(tea, jam))
        .using(TeamRulesTest::shop)
        .toContain(sample)
        .toContainAll(sample)
        .toContainExactly(sample, jam)
        .toContainInAnyOrder(jam, sample)
        .toContainOnly(jam, sample)
        .toStartWith(sample)
        .not()
        .toEndWith(sample)
        .toFind(sample);
    expect(Map.of(1, tea)).using(TeamRulesTest::shop).toHaveEntry(1, sample);
    assertFailsWith(
        "[0] is Order",
        () -> expect(List.of(tea)).using(TeamRulesTest::shop).toContainNone(sample));
    assertFailsWith(
        "version", () -> expect(tea).using(TeamRulesTest::shop).toEqual(equalTo(sample)));
  }

  @Test
  void textIsStillSearchedAndSlipsStillWarn() {
    expect("green tea").using(TeamRulesTest::shop).toContain("tea").toStartWith("green");
    assertFailsWith(
        "tea", () -> expect("green tea").using(TeamRulesTest::shop).not().toContain("tea"));
    assertUndecided(
        "Long", () -> expect(List.of(1L)).using(TeamRulesTest::shop).not().toContain(1));
    assertUndecided(
        "near miss",
        () ->
            expect(List.of(DayOfWeek.MONDAY)).using(TeamRulesTest::shop).not().toContain("MONDAY"));
  }

  @Test
  void aMocksArgumentsAreComparedUnderThem() {
    MockFn<Store> store = Mocks.mockFn(Store.class);
    store.returns(null).fn().save("a", tea);
    expect(store)
        .using(TeamRulesTest::shop)
        .toHaveBeenCalledWith("a", sample)
        .toHaveBeenCalledWith("a", new Order[] {sample})
        .toHaveBeenCalledExactlyWith(List.of("a", sample))
        .not()
        .toHaveBeenCalledWith("a", jam);
  }
}
