package dev.akin.expect;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.support.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compiler lets through, with every lint on, and what it stops. */
class TypesTest {
  @TempDir Path folder;

  private List<String> compile(String code) {
    return Javac.compile(
        folder,
        Map.of(
            "Use",
            Javac.IMPORTS
                + """
        class Use extends dev.akin.docs.Examples {
          record User(long id, String name, List<String> roles) {}
          record Lamp(boolean lit) {}
          interface Clock { void sleep(long millis); }
          void run(User user, List<Lamp> lamps, Object any, Clock clock, List<? extends Number> numbers) throws Exception {
        """
                + code
                + "}}"));
  }

  @Test
  void ordinaryUsesNeedNoCastWitnessOrWarning() {
    assertEquals(
        List.of(),
        compile(
            """
        expect(lamps).to(allOf(ofLength(2), everyItem(prop(Lamp::lit).is(true))));
        assertThat(lamps, asHamcrest(allOf(ofLength(2), everyItem(prop(Lamp::lit).is(true)))));
        expect(lamps).to(like(lamps).ignoringOrder()).toAllSatisfy(Lamp::lit).toHaveFirst().toHave(Lamp::lit).toBe(true);
        expect(user).to(objectWith(prop(User::id).is(7L), prop(User::name).is(defined().and(uuidString()))));
        expect(user).toBeAnObjectWith(prop(User::id).is(numberGreaterThan(0)), prop(User::roles).is(List.of("a")));
        expect(user).to(like(user).with(User::id, positiveNumber()).with(User::name, nullOr(nonBlankString())).withType(Long.class, anything()));
        expect(order).toEqual(like(sample).with(Order::placed, timeAfter(start)));
        expect("a").to(satisfying("short", text -> text.length() < 2)).to(org.hamcrest.Matchers.startsWith("a")).to(valueLessThan("b"));
        expect("a").to(anyOf(stringMatching("a"), nullish()).or(empty())).to(passing("x", text -> text.charAt(0)));
        expect(1).to(numberCloseTo(1, 0)).toBeBetween(0, 2.5);
        expect(any).toEqual(numberCloseTo(1, 0)).toBeA(String.class).toSatisfy(String::isEmpty);
        expect(numbers).toAllSatisfy(number -> number.intValue() > 0);
        expect(Set.of("a")).toAnySatisfy((text, index) -> text.length() > index);
        expect(new String[] {"a"}).toHaveSingle().to(stringMatching("a"));
        expect(Stream.of(1)).toHaveLast().to(positiveNumber());
        expect(Path.of("a")).toHave(Path::getFileName).toBeDefined();
        expect(() -> Files.readString(Path.of("a"))).toReturn().to(stringMatching("a"));
        expect(() -> Files.delete(Path.of("a"))).toThrow(IOException.class, "a").toHave(IOException::getMessage).toMatch("a");
        expect(() -> { throw new IOException(); }).toThrow(causedBy(anything()));
        expect(lamps::clear).toThrow(stringMatching("a"));
        expect(CompletableFuture.completedFuture("a")).resolves().to(nonBlankString());
        expectEventually(Duration.ZERO, () -> "a").to(nonBlankString());
        verify(clock).sleep(matching(numberGreaterThan(30)));
        MockFn<Function<String, List<String>>> generic = mockFn();
        MockFn<Supplier<String>> implemented = mockFn(() -> "a");
        expect(generic.executes(List::of)).toHaveBeenCalledExactlyWith(List.of("a"), List.of(anything()));
        String checked = nonBlankString().require("name", implemented.fn().get());
        """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "expect(\"a\").to(numberCloseTo(1, 0));",
        "expect(1).toThrow();",
        "prop(User::id).is(\"7\");",
        "prop(User::id).is(7);",
        "like(user).with(User::id, uuidString());",
        "expect(user).to(prop(Lamp::lit).is(true));",
        "expect(\"a\").toAllSatisfy(x -> true);",
        "expect(() -> 1).toEqual(1);",
        "expect(1).resolves();",
        "expect(lamps).toHaveBeenCalled();"
      })
  void wrongUsesDoNotCompile(String code) {
    assertHas("error:", String.join("\n", compile(code)));
  }
}
