package dev.akin.expect;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.IdOnlyEntity;
import dev.akin.core.CheckException;
import dev.akin.hamcrest.AkinAssert;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class EverydayWordsTest {
  record Line(String sku, int quantity) {}

  record Order(Set<Line> lines) {}

  private static final List<Line> LINES =
      List.of(new Line("MUG", 1), new Line("TEA", 2), new Line("TEA-2", 0));

  private static void warns(String advice, Executable check) {
    assertHas(advice, assertThrows(CheckException.class, check).getMessage());
  }

  @Test
  void containmentOfEveryKind() {
    expect("tea pot")
        .toContain(Pattern.compile("p.t"))
        .toContain(stringMatching("TEA").ignoringCase())
        .toStartWith('t')
        .toEndWith("pot");
    expect(Optional.of(1)).toContain(1).not().toContain(2).not().toBeEmpty();
    failureOf(() -> expect("tea pot").not().toContain(Pattern.compile("tea")));
    assertFailsWith(
        "differs in 2 places", () -> expect("tea pot").toContainAll("cup", "tea", "mug"));
    assertFailsWith("differs in 2 places", () -> expect(List.of(1, 2)).toContainNone(1, 2, 3));
    assertRefused("could not fail", () -> expect("a").toContainNone());
  }

  @Test
  void slipsWarn() {
    warns("asUtf8", () -> expect("tea".getBytes(UTF_8)).asString().not().toContain("tea"));
    warns("one by one", () -> expect(List.of("a")).toContainNone(List.of("a")));
    warns(
        "no member \"skuu\"", () -> expect(LINES).filtering(objectWith("skuu", "TEA")).toBeEmpty());
    warns(
        "asHamcrest", () -> expect("tea pot").to(org.hamcrest.Matchers.not(stringMatching("tea"))));
    warns(
        "asHamcrest",
        () ->
            AkinAssert.assertThat(
                List.of("tea"), org.hamcrest.Matchers.not(List.of(stringMatching("tea")))));
    AkinAssert.assertThat(List.of(anything()), org.hamcrest.Matchers.hasItem(anything()));
  }

  @Test
  void aGatheredListKeepsItsPositions() {
    assertFailsWith(
        "lines[2].quantity expected: a positive number",
        () ->
            expect(LINES)
                .named("lines")
                .filtering(prop(Line::sku).is(stringStartingWith("TEA")))
                .extracting(Line::quantity)
                .to(everyItem(positiveNumber())));
    assertFailsWith(
        "lines[1].sku differs",
        () -> expect(LINES).named("lines").toHaveProperty("[*].sku").toHaveNth(1).toEqual("x"));
    assertFailsWith(
        "[2] expected: an item that passes",
        () -> expect(LINES).toAllPass(line -> assertTrue(line.quantity() > 0)));
  }

  @Test
  void aChainGivesItsValueBack() {
    assertEquals(
        2,
        expect(new Order(Set.of(LINES.get(1))))
            .toHaveItems(Order::lines)
            .toHaveSingle()
            .value()
            .quantity());
    assertEquals("té", expect("té".getBytes(UTF_8)).asUtf8().value());
    assertFailsWith("0xff is not valid", () -> expect(new byte[] {-1}).asUtf8());
  }

  @Test
  void equalsDecidesAndTheWalkExplains() {
    expect(new IdOnlyEntity("a")).toEqualByEquals(new IdOnlyEntity("b"));
    assertFailsWith(
        "[1].sku expected: \"MUG\"",
        () ->
            expect(LINES.subList(0, 2)).toEqualByEquals(List.of(LINES.get(0), new Line("MUG", 2))));
    assertFailsWith(
        "AtomicInteger has no equals",
        () -> expect(new AtomicInteger()).toEqualByEquals(new AtomicInteger()));
  }
}
