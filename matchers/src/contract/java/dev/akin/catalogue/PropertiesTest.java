package dev.akin.catalogue;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.descendant;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.optionalOf;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.contract.Shop.Address;
import dev.akin.contract.Shop.Order;
import dev.akin.core.CheckException;
import dev.akin.core.Getter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Year;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class PropertiesTest {
  @Test
  void aTypedMember() {
    contractOf(() -> prop(Order::id).is(7L))
        .describedAs("an Order with {id: 7}")
        .accepts(Shop.order(7))
        .rejects(null, Map.of("id", 7L))
        .explains(Shop.order(8), "id: expected 7 but was 8")
        .explains("a", "expected an Order with {id: 7} but was \"a\" (a String, not an Order)")
        .differsFrom(prop(Order::id).is(8L), prop(Order::hashCode).is(7));
    assertEquals(prop(Order::id).is(7L), prop(Order::id).is(7L));
    assertNeeds("getter", () -> prop(null));
  }

  @Test
  void messagesNameTheMemberAsAPathDoes() {
    assertEquals(
        List.of("url"), pathsOf(prop(MembersTest.Bean::getURL).is("x"), new MembersTest.Bean()));
    assertEquals(
        List.of("open"), pathsOf(prop(MembersTest.Bean::isOpen).is(false), new MembersTest.Bean()));
    assertEquals(
        List.of("isOpen"),
        pathsOf(prop(MembersTest.Span::isOpen).is(false), new MembersTest.Span(0, 0, true)));
    assertEquals(
        List.of("message"), pathsOf(prop(IOException::getMessage).is("a"), new IOException()));
  }

  @Test
  void aLambdaServesAsAGetter() {
    Getter<Address, Integer> length = address -> address.city().length();
    contractOf(() -> prop(length).is(numberLessThan(5)))
        .describedAs("an Address with {(a lambda): a number less than 5}")
        .accepts(new Address("York", ""))
        .explains(
            new Address("Leeds", ""),
            "expected a number less than 5 but was 5 (as a lambda reads it from Address{city: \"Leeds\", zip: \"\"})")
        .differsFrom(prop((Address address) -> address.zip().length()).is(numberLessThan(5)));
    assertInstanceOf(
        NullPointerException.class,
        assertThrows(CheckException.class, () -> prop(length).is(1).matches(new Address(null, "")))
            .getCause());
    assertEquals(
        "total",
        assertThrows(
                CheckException.class,
                () -> prop(ObjectsTest.Faulty::getTotal).is(1).matches(new ObjectsTest.Faulty()))
            .path());
  }

  @Test
  void severalTypedMembers() {
    contractOf(
            () ->
                objectWith(prop(Address::city).is("York"), prop(Address::zip).is(nonBlankString())))
        .describedAs("an object with {city: \"York\", zip: text that is not blank}")
        .accepts(new Address("York", "Y"))
        .rejects(null, new Address("York", ""))
        .explains(
            new Address("Hull", ""),
            "city: expected \"York\" but was \"Hull\"",
            "zip: expected text that is not blank but was \"\"")
        .explains(
            1, "expected an Address with {city: \"York\"} but was 1 (an Integer, not an Address)");
    assertTrue(
        inAnyOrder(List.of(objectWith(prop(Order::id).is(1L)), prop(Order::id).is(0L), anything()))
            .matches(List.of(Shop.order(0), "other", Shop.order(1))));
  }

  @Test
  void paths() {
    contractOf(() -> propertyAt("lines[1].price", 9.99))
        .describedAs("a value with {lines[1].price: 9.99}")
        .accepts(
            Shop.order(1),
            Optional.of(Map.of("lines", List.of(0, Optional.of(Map.of("price", 9.99))))))
        .explains(Shop.order(1, "", 1), "lines[1].price: expected 9.99 but was 1.0")
        .explains(
            Map.of("lines", List.of()),
            "lines: expected a value with {[1].price: 9.99} but was [] (it has no [1]: length 0)")
        .explains(
            Map.of("lines", Arrays.asList(0, null)),
            "lines[1]: expected a value with {price: 9.99} but was null (it has no price)")
        .explains(
            new Address("", ""),
            "lines: expected a value with {lines[1].price: 9.99} but was missing (Address has city, zip)")
        .rejects(Map.of("lines", new LinkedHashSet<>(List.of(0, Map.of("price", 9.99)))));
    contractOf(() -> propertyAt("[\"MONDAY\"][7]", optionalOf(1)))
        .accepts(Map.of(DayOfWeek.MONDAY, Map.of(7L, Optional.of(1))))
        .accepts(Map.of(DayOfWeek.MONDAY, Map.of("7", Optional.of(1))))
        .rejects(Map.of(DayOfWeek.MONDAY, Map.of("8", Optional.of(1))));
    contractOf(() -> propertyAt("a.total", 1))
        .cannotTell(
            Map.of("a", new ObjectsTest.Faulty()),
            "cannot check a.total: getTotal() threw ArithmeticException: / by zero");
    assertRefused("malformed path", () -> propertyAt("a..b", 1));
  }

  @Test
  void aStarIsEveryItemOrEntry() {
    contractOf(() -> propertyAt("[*].x", positiveNumber()))
        .accepts(List.of(), Map.of(), Map.of("k", Map.of("x", 1)), Set.of(Map.of("x", 1)))
        .rejects(1, List.of(Map.of()))
        .explains(
            List.of(Map.of("x", 0), Map.of("x", 1), Map.of("x", -1)),
            "[0].x: expected a positive number but was 0",
            "[2].x: expected a positive number but was -1")
        .explains(Map.of("k", Map.of("x", 0)), "[\"k\"].x: expected a positive number but was 0");
  }

  @Test
  void partialAtEveryLevel() {
    contractOf(
            () ->
                objectMatching(
                    Map.of(
                        "address",
                        Map.of("city", "Leeds"),
                        "lines",
                        List.of(Map.of(), Map.of("quantity", 2)))))
        .accepts(Shop.order(1))
        .explains(Shop.order(1, "York", 1), "address.city: expected \"Leeds\" but was \"York\"");
    contractOf(() -> objectMatching(Map.of("n", List.of(1))))
        .describedAs("an object matching {\"n\": [1]}")
        .accepts(Map.of("n", new int[] {1}, "m", 0))
        .rejects(Map.of("n", List.of(1, 1)), Map.of("n", List.of(1L)), Map.of());
    contractOf(() -> objectMatching(new Address("a", "b")))
        .accepts(new Address("a", "b"), Map.of("city", "a", "zip", "b", "more", 1))
        .rejects(Map.of("city", "a"));
    contractOf(() -> objectMatching(Map.of("empty", true))).rejects("", List.of());
    contractOf(() -> objectMatching(Set.of(Map.of("city", "a"), Map.of("zip", "1"))))
        .accepts(Set.of(new Address("a", "1"), new Address("a", "2")))
        .rejects(Set.of(new Address("a", "1"), new Address("b", "2")));
    contractOf(() -> objectMatching(Map.of(Year.of(1), Map.of())))
        .accepts(Map.of(Year.of(1), Map.of("a", 1), Year.of(2), 0))
        .rejects(Map.of(Year.of(2), Map.of()));
    contractOf(() -> objectMatching(new BigDecimal("1.0")))
        .rejects(new BigDecimal("1.00"), Map.of("scale", 1));
  }

  @Test
  void mapEntries() {
    contractOf(() -> mapWith(stringStartingWith("x"), 1))
        .describedAs("a map with {text starting with \"x\": 1}")
        .accepts(new TreeMap<>(Map.of("xa", 2, "xb", 1)))
        .rejects(List.of(), Map.of("xa", 2, "xb", 3, "y", 1))
        .explains(Map.of("xa", 2), "[\"xa\"]: expected 1 but was 2")
        .explains(
            Map.of("y", 1),
            "expected a map with {text starting with \"x\": 1} but was {\"y\": 1} (no such key)");
  }

  @Test
  void descendants() {
    contractOf(() -> descendant("TEA-1"))
        .describedAs("a value that is or holds \"TEA-1\"")
        .accepts("TEA-1", Shop.order(1), Optional.of(Set.of(new IOException("TEA-1"))))
        .rejects(Map.of("TEA-1", 1), Path.of("TEA-1"));
    contractOf(() -> not(descendant(numberGreaterThan(7))))
        .explains(
            Map.of("a", List.of(1, 8)),
            "expected not a value that is or holds a number greater than 7 but was {\"a\": [1, 8]} ([\"a\"][1] is 8)");
    Object deep = 1;
    for (int i = 0; i < 100_000; i++) {
      deep = List.of(deep, deep);
    }
    assertTrue(descendant(1).matches(deep));
    assertFalse(descendant(2).matches(deep));
  }

  @Test
  void optionals() {
    contractOf(() -> optionalOf(1))
        .describedAs("an Optional of 1")
        .accepts(Optional.of(1), OptionalInt.of(1))
        .rejects(1, Optional.empty(), new AtomicReference<>(1))
        .explains(Optional.of(2), "expected 1 but was 2");
    contractOf(() -> optionalOf(anything())).rejects(OptionalLong.empty(), Optional.empty());
  }

  @Test
  void aPathThatEndsAtAnOptionalMeansTheOptional() {
    contractOf(() -> propertyAt("nick", "b"))
        .explains(
            Map.of("nick", Optional.of("b")),
            "nick: expected \"b\" but was Optional[\"b\"] (an Optional, not a String)");
  }

  @Test
  void aPartialObjectIsComparedFieldWithField() {
    class Longer extends MembersTest.Base {}
    assertTrue(objectMatching(new MembersTest.Base()).matches(new Longer()));
    assertTrue(objectMatching(Set.of(new MembersTest.Base(), 1)).matches(Set.of(new Longer(), 1)));
  }
}
