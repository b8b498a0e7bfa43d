package dev.akin.catalogue;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.optionalOf;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.contract.Shop.Address;
import dev.akin.contract.Shop.Item;
import dev.akin.contract.Shop.Order;
import dev.akin.core.Template;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent") // odd values are what is under test
class TemplateTest {
  record Box(
      int width,
      Instant sealed,
      Optional<Address> to,
      Set<Item> items,
      Map<String, Item> byName,
      Address from) {}

  static final class Team {
    long id;
    String nickname = "A";
    final Set<Player> players = new HashSet<>();

    long getId() {
      return id;
    }

    Optional<String> getNickname() {
      return Optional.ofNullable(nickname);
    }

    int size() {
      return players.size();
    }
  }

  record Player(Team team, List<String> names) {}

  static final class Key {
    final List<Integer> parts;
    final transient int hash;

    Key(Integer... parts) {
      this.parts = List.of(parts);
      this.hash = this.parts.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && hash == that.hash;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private static final Order SAMPLE = Shop.order(1);

  private static Box box(int width, String zip, double price) {
    return new Box(
        width,
        null,
        Optional.of(new Address("Leeds", zip)),
        Set.of(new Item("A", 1, price), new Item("B", 1, price)),
        Map.of("a", new Item("A", 1, price)),
        null);
  }

  private static Team team(long id) {
    Team team = new Team();
    team.id = id;
    team.players.addAll(List.of(new Player(team, List.of("Ann")), new Player(team, List.of("Bo"))));
    return team;
  }

  @Test
  void aBareTemplateIsDeepEquality() {
    contractOf(() -> like(new Address("a", "b")))
        .describedAs("a value like Address{city: \"a\", zip: \"b\"}")
        .accepts(new Address("a", "b"))
        .rejects(null, new Address("a", "c"));
    assertNeeds("sample", () -> like(null));
  }

  @Test
  void aGetterNamesItsField() {
    contractOf(() -> like(SAMPLE).with(Order::id, numberGreaterThan(1)))
        .accepts(Shop.order(2))
        .rejects(Shop.order(2, "York", 9.99))
        .explains(SAMPLE, "id: expected a number greater than 1 but was 1");
    assertEquals(1, like(SAMPLE).with(Order::id, anything()).check("text").mismatches().size());
  }

  @Test
  void aGettersMatcherSeesWhatTheGetterReturns() {
    assertTrue(like(team(1)).with(Team::getNickname, optionalOf("A")).matches(team(1)));
    assertFalse(like(team(1)).with(Team::getNickname, not(optionalOf("A"))).matches(team(1)));
  }

  @Test
  void aGetterThatNamesNoFieldIsRefusedAtOnce() {
    assertRefused(
        "cannot tell which field this getter means",
        () -> like(SAMPLE).with(order -> order.id() + 1, anything()));
    assertRefused(
        "cannot tell which field", () -> like(SAMPLE).with(Objects::toString, anything()));
    assertRefused("the sample has no size", () -> like(team(1)).with(Team::size, anything()));
    assertRefused("a map has no field", () -> like(Map.of("size", 1)).with(Map::size, anything()));
  }

  @Test
  void pathsReachThroughListsSetsMapsAndOptionals() {
    contractOf(
            () ->
                like(box(1, "X", 1))
                    .ignoring("to.zip")
                    .with("items[*].price", positiveNumber())
                    .with("byName.a.price", 2.0))
        .accepts(box(1, "Y", 2))
        .rejects(box(2, "Y", 2), box(1, "Y", 3), box(1, "Y", -2));
    contractOf(() -> like(SAMPLE).with("lines[1].price", numberCloseTo(10, 1)))
        .accepts(Shop.order(1, "Leeds", 10.5))
        .explains(
            Shop.order(1, "Leeds", 12),
            "lines[1].price: expected a number within 1 of 10 but was 12.0 (2 away)");
    contractOf(
            () ->
                like(Map.of(DayOfWeek.MONDAY, 1, DayOfWeek.FRIDAY, 2))
                    .with("[\"MONDAY\"]", anything()))
        .accepts(Map.of(DayOfWeek.MONDAY, 5, DayOfWeek.FRIDAY, 2))
        .explains(
            Map.of(DayOfWeek.FRIDAY, 2),
            "[\"MONDAY\"]: expected anything but was missing (the map has FRIDAY (DayOfWeek))");
    Map<Year, Address> byYear =
        Map.of(Year.of(1), new Address("a", "1"), Year.of(2), new Address("b", "1"));
    contractOf(() -> like(byYear).ignoring("[*].zip"))
        .accepts(Map.of(Year.of(1), new Address("a", "2"), Year.of(2), new Address("b", "3")))
        .rejects(Map.of(Year.of(1), new Address("b", "1"), Year.of(2), new Address("a", "1")));
  }

  @Test
  void anIgnoredKeyMayBeMissingOrExtra() {
    contractOf(() -> like(Map.of("a", 1, "time", 2)).ignoring("time", "trace"))
        .accepts(Map.of("a", 1), Map.of("a", 1, "trace", 0))
        .rejects(Map.of("a", 1, "b", 0));
  }

  @Test
  void comparingOnlySomePaths() {
    contractOf(() -> like(SAMPLE).comparing("address.city").comparing("lines[*].sku"))
        .accepts(Shop.order(2, "Leeds", 1))
        .rejects(
            Shop.order(1, "York", 9.99),
            new Order(1, null, null, SAMPLE.lines(), null),
            new Order(1, null, SAMPLE.address(), List.of(), null));
    contractOf(() -> like(List.of(1, 2, 3)).comparing("[1]"))
        .accepts(List.of(0, 2), List.of(0, 2, 0, 0))
        .rejects(List.of(1), List.of(1, 0, 3));
    contractOf(() -> like(SAMPLE).with("id", 2L).comparing("address"))
        .accepts(Shop.order(2, "Leeds", 1))
        .rejects(SAMPLE);
    assertRefused("needs a path", () -> like(SAMPLE).comparing());
  }

  @Test
  void typesCoverPrimitivesAndDeclaredNulls() {
    contractOf(() -> like(box(1, "X", 1)).withType(Double.class, numberCloseTo(1, 0.5)))
        .accepts(box(1, "X", 1.4))
        .rejects(box(1, "X", 2), box(2, "X", 1));
    contractOf(() -> like(new double[] {1}).withType(double.class, negativeNumber()))
        .accepts(new double[] {-1})
        .rejects(new double[] {1});
    record Stamped(Instant at, Object other, Instant[] more) {}
    Stamped blank = new Stamped(null, null, new Instant[1]);
    Instant[] some = {Instant.EPOCH};
    contractOf(() -> like(blank).withType(Instant.class, defined()))
        .accepts(new Stamped(Instant.EPOCH, null, some))
        .rejects(blank, new Stamped(Instant.EPOCH, Instant.EPOCH, some));
  }

  @Test
  void aTypeDoesNotCoverTheSampleItselfOrAMatcherInIt() {
    contractOf(() -> like(SAMPLE).withType(Order.class, anything())).rejects(Shop.order(2));
    contractOf(() -> like(1).withType(Integer.class, positiveNumber())).accepts(2);
    contractOf(() -> like(List.of(equalTo(1))).withType(Object.class, anything()))
        .rejects(List.of(2));
  }

  @Test
  void aPathBeatsATypeAndTheLaterBeatsTheEarlier() {
    Order dearer = Shop.order(1, "Leeds", 20);
    assertFalse(
        like(SAMPLE)
            .with("lines[1].price", 9.99)
            .withType(Double.class, anything())
            .matches(dearer));
    assertTrue(
        like(SAMPLE)
            .ignoring("lines[*].price")
            .withType(Double.class, numberLessThan(0))
            .matches(dearer));
    assertTrue(
        like(SAMPLE)
            .withType(Double.class, numberLessThan(0))
            .withType(Number.class, anything())
            .matches(dearer));
    assertFalse(
        like(SAMPLE).withType(Item.class, anything()).usingEquals(Item.class).matches(dearer));
    assertTrue(like(SAMPLE).usingEquals(Item.class).ignoring("lines[1].price").matches(dearer));
    assertFalse(
        like(SAMPLE).withType(Item.class, anything()).with("lines[1].price", 1.0).matches(dearer));
    assertTrue(like(SAMPLE).with("lines[1].price", 1.0).ignoring("lines").matches(dearer));
    assertTrue(
        like(SAMPLE)
            .with("lines[1].price", 1.0)
            .with("lines[*].price", positiveNumber())
            .matches(dearer));
    assertFalse(like(SAMPLE).ignoring("lines").with("lines[1].price", 1.0).matches(dearer));
    assertTrue(like(SAMPLE).ignoring("lines").with("lines[1].price", 20.0).matches(dearer));
    assertFalse(like(SAMPLE).ignoring("lines").comparing("lines").matches(dearer));
    assertTrue(
        like(SAMPLE)
            .with("address", new Address("York", "LS1"))
            .ignoring("address.city")
            .matches(SAMPLE));
    assertTrue(like(SAMPLE).with(Order::id, equalTo(5L)).ignoring("id").matches(SAMPLE));
    assertFalse(
        like(SAMPLE).ignoring("id").with(Order::id, equalTo(5L)).comparing("id").matches(SAMPLE));
  }

  @Test
  void usingEqualsAndTransientState() {
    contractOf(() -> like(List.of(new Key(0, 31))).usingEquals(Key.class))
        .accepts(List.of(new Key(1, 0)))
        .rejects(List.of(new Key(1)));
    assertTrue(like(new Key(1, 2)).ignoringOrder().matches(new Key(2, 1)));
    assertTrue(like(new Key(1, 2)).ignoring("parts[0]").matches(new Key(5, 2)));
    assertTrue(like(new Key(1, 2)).withType(Integer.class, anything()).matches(new Key(5, 6)));
  }

  @Test
  void optionsHoldInAnyOrder() {
    List<Order> actual = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      Order order = Shop.order(100 - i, "city " + i, i);
      actual.add(
          0,
          new Order(
              order.id(),
              Instant.EPOCH,
              order.address(),
              List.of(order.lines().get(1), order.lines().get(0)),
              order.tags()));
    }
    List<Order> sample =
        IntStream.range(0, 50).mapToObj(i -> Shop.order(0, "city " + i, -1)).toList();
    Template<List<Order>> template =
        like(sample)
            .ignoring("[*].id")
            .ignoringOrder()
            .withType(Instant.class, defined())
            .with("[*].lines[1].price", numberBetween(0, 49));
    assertEquals("", template.check(actual).message());
    assertFalse(template.with("[3].lines[1].price", 4.0).matches(actual));
    contractOf(() -> like(List.of(List.of(1, 2), List.of(3, 4))).ignoringOrder())
        .accepts(List.of(List.of(4, 3), List.of(2, 1)))
        .rejects(List.of(List.of(1, 3), List.of(2, 4)), Set.of(List.of(1, 2), List.of(3, 4)));
    assertTrue(
        inAnyOrder(sample.stream().map(order -> like(order).comparing("address")).toList())
            .matches(actual));
  }

  @Test
  void aBackReferenceToTheSampleKeepsItsExceptions() {
    assertEquals("", like(team(1)).with(Team::getId, positiveNumber()).check(team(2)).message());
    assertTrue(
        inAnyOrder(List.of(like(team(1)).ignoring("id"), like(team(1)).ignoring("id")))
            .matches(List.of(team(2), team(3))));
  }

  @Test
  void anExceptionForOnePathDoesNotCoverASharedPartElsewhere() {
    List<List<Integer>> one = List.of(List.of(1));
    List<List<Integer>> two = List.of(List.of(2));
    assertEquals(
        List.of("[1][0][0]"),
        pathsOf(like(List.of(one, one)).ignoring("[0][0][0]"), List.of(two, two)));
  }

  @Test
  void aPathThatTheSampleCannotHaveIsRefused() {
    Template<Box> box = like(box(1, "X", 1));
    assertRefused("the sample has no widht; did you mean \"width\"?", () -> box.comparing("widht"));
    assertRefused("did you mean \"zip\"?", () -> box.ignoring("to.zap"));
    assertRefused("did you mean \"city\"?", () -> box.ignoring("from.cty"));
    assertRefused(
        "did you mean \"price\"?",
        () -> like(new Order(1, null, null, List.of(), null)).ignoring("lines[*].prize"));
    assertRefused("did you mean \"width\"?", () -> like(Map.of("width", 1)).ignoring("widht"));
    assertRefused("no byName.b; the names are a", () -> box.with("byName.b", 1));
    assertRefused("an Instant is compared as a whole", () -> box.ignoring("sealed.seconds"));
    assertRefused("an Integer is compared as a whole", () -> box.ignoring("width.x"));
    assertRefused("reach the items with [*]", () -> box.ignoring("items[0]"));
    assertRefused("reach the items with [*]", () -> like(SAMPLE).ignoring("lines.price"));
    assertRefused("fewer items", () -> like(SAMPLE).with("lines[2]", 1));
    assertRefused("a null on the way", () -> box.with("from.city", "York"));
    assertRefused("the path is empty", () -> box.ignoring(""));
    assertRefused("malformed path", () -> box.ignoring("a["));
    Order blank = new Order(1, null, null, List.of(), null);
    assertTrue(
        like(blank).ignoring("address.city", "tags.any").with("lines[*].price", 1).matches(blank));
  }

  @Test
  void theDescriptionListsTheOptions() {
    assertEquals(
        "a value like Address{city: \"a\", zip: \"b\"} (with city: anything; with zip: \"c\"; with each Long: anything; using Instant.equals; in any order)",
        like(new Address("a", "b"))
            .with(Address::city, anything())
            .with("zip", "c")
            .withType(long.class, anything())
            .usingEquals(Instant.class)
            .ignoringOrder()
            .description());
    assertEquals(
        "a value like [1, 2] (ignoring [0]; comparing [1])",
        like(List.of(1, 2)).ignoring("[0]").comparing("[1]").description());
  }

  @Test
  void aPathToTheFieldOfACollectionSubclassNeedsThatClass() {
    @SuppressWarnings("serial")
    class Page extends ArrayList<String> {
      final int total;

      Page(int total, String... items) {
        super(List.of(items));
        this.total = total;
      }
    }
    contractOf(() -> like(new Page(9, "a")).with("total", numberGreaterThan(5)))
        .accepts(new Page(6, "a"))
        .rejects(List.of("a"), new Page(5, "a"));
    contractOf(() -> like(new Page(9, "a", "b")).comparing("total").ignoringOrder())
        .accepts(new Page(9))
        .rejects(List.of("a", "b"));
    contractOf(() -> like(new Page(9, "a")).ignoring("[*]"))
        .accepts(new Page(9, "b"), List.of("b"))
        .rejects(new Page(8, "a"));
  }

  @Test
  void aBackReferenceIsAssumedOnlyWhileItsTargetIsBeingCompared() {
    assertFalse(like(team(1)).comparing("players").matches(team(2)));
    record Both(Team team, Set<Player> players) {}
    Team one = team(1);
    Team two = team(2);
    assertFalse(
        like(new Both(one, one.players)).ignoring("team.id").matches(new Both(two, two.players)));
  }

  @Test
  void ignoringOrderOnlyLoosens() {
    assertTrue(like(List.of("a", "b", "c")).comparing("[1]").ignoringOrder().matches(List.of("b")));
    assertFalse(
        like(List.of("a", "b", "c")).comparing("[1]").ignoringOrder().matches(List.of("a", "c")));
    assertTrue(
        like(new Instant[] {null, null})
            .withType(Instant.class, defined())
            .ignoringOrder()
            .matches(new Instant[] {Instant.MIN, Instant.MAX}));
    assertTrue(
        like(List.of(new Key(0, 31), new Key(5)))
            .usingEquals(Key.class)
            .ignoringOrder()
            .matches(List.of(new Key(5), new Key(1, 0))));
  }

  @Test
  void aReplacementTakesTheSamplesPlace() {
    assertRefused(
        "the sample has no tags.env",
        () -> like(SAMPLE).with("tags", Map.of()).with("tags.env", 5));
    assertTrue(
        like(List.of(1))
            .with("[0]", Map.of("a", 1))
            .with("[0].a", 2)
            .matches(List.of(Map.of("a", 2))));
    assertHas(
        "[1]\n    missing: 5",
        like(List.of(1, 2, 3)).with("[1]", 5).check(List.of(1, 3)).message());
  }

  @Test
  void aPathMayGoThroughAnOptionalAndIsCheckedByDeclaredTypesBelowANull() {
    record Parcel(
        Optional<Object> content,
        CharSequence label,
        Map<String, Shop.Address> stops,
        List<Shop.Address> route,
        Set<Shop.Address> seen) {}
    Template<Parcel> template =
        like(new Parcel(Optional.of(new Shop.Address("a", "b")), null, null, null, null));
    assertTrue(
        template
            .ignoring("content.city", "label.any", "stops.first.city", "route[0].city")
            .matches(new Parcel(Optional.of(new Shop.Address("z", "b")), null, null, null, null)));
    assertRefused("did you mean \"city\"", () -> template.ignoring("content.cty"));
    assertRefused("did you mean \"city\"", () -> template.ignoring("route[0].cty"));
    assertRefused("reach the items with [*]", () -> template.ignoring("seen[0]"));
    assertRefused(
        "a String is compared as a whole", () -> template.ignoring("content.city.length"));
  }

  @Test
  void onlyAReplacementAboveAPathStandsForTheSampleThere() {
    Template<Map<String, Shop.Address>> template =
        like(Map.of("a", new Shop.Address("a", "b"), "b", new Shop.Address("c", "d")))
            .with("a", List.of(1));
    assertTrue(
        template
            .ignoring("a[0]", "b.city")
            .matches(Map.of("a", List.of(2), "b", new Shop.Address("z", "d"))));
    assertRefused("the sample has no a.city", () -> template.ignoring("a.city"));
  }

  @Test
  void aGettersDifferenceIsListedBesideTheOthers() {
    assertEquals(
        List.of("zip", "city"),
        pathsOf(
            like(new Shop.Address("a", "b")).with(Shop.Address::city, empty()),
            new Shop.Address("a", "c")));
  }
}
