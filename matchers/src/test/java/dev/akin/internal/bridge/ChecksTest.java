package dev.akin.internal.bridge;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.chain.Failure;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The matchers that only the adapters make. */
class ChecksTest {
  /** Another library's matcher, which accepts one value. */
  private static final class Foreign extends ForeignMatcher<Object> {
    private final Object value;

    Foreign(Object value) {
      this.value = value;
    }

    @Override
    public Object original() {
      return value;
    }

    @Override
    protected boolean accepts(Object actual) {
      return value.equals(actual);
    }

    @Override
    protected String wanted() {
      return "is <" + value + ">";
    }

    @Override
    protected String mismatch(Object actual) {
      return contrast(value, actual);
    }
  }

  static final class Plain {
    final int size = 1;
  }

  private final Page page = new Page();

  private static Matcher<Object> atItsIndex(boolean every) {
    return Checks.<Integer>itemsSatisfying(every, Integer::equals, () -> null);
  }

  private static String after(Matcher<?> matcher, Object value) {
    return Failure.after(matcher, Checks.run(matcher, value));
  }

  @Test
  void textIsSearchedAndAnyOtherContainerHasItems() {
    for (Object sought : List.of("b", 'b', Pattern.compile("b+"), stringMatching("b"))) {
      assertPasses(Checks.containing(sought), "abc");
      assertPasses(not(Checks.containing(sought)), "ac");
    }
    for (Object container : List.of(List.of(1, 2), Set.of(2), new int[] {2}, Optional.of(2))) {
      assertPasses(Checks.containing(2), container);
      assertPasses(not(Checks.containing(3)), container);
    }
    assertPasses(not(Checks.containing(2)), Optional.empty());
    assertFalse(Checks.containing(not("x")).matches("abc"));
    assertFalse(Checks.containing(equalTo("abc")).matches("abc"));
  }

  @Test
  void allOrNoneOfSeveral() {
    assertPasses(Checks.containingAll(List.of("a", "c")), "abc");
    assertPasses(Checks.containingNone(List.of("x", "y")), "abc");
    assertFalse(Checks.containingAll(List.of("a", "x")).matches("abc"));
    assertFalse(Checks.containingNone(List.of("x", "a")).matches("abc"));
    assertRefused("nothing is given", () -> Checks.containingNone(List.of()));
  }

  @Test
  void eitherEnd() {
    for (Object value : List.of("abc", List.of('a', 'b', 'c'))) {
      assertPasses(allOf(Checks.startingWith('a'), Checks.endingWith('c')), value);
      assertPasses(not(anyOf(Checks.startingWith('c'), Checks.endingWith('a'))), value);
    }
    assertPasses(Checks.endingWith("bc"), CharBuffer.wrap("abc"));
    assertPasses(not(Checks.startingWith(1)), List.of());
    assertPasses(not(Checks.startingWith(Path.of("b"))), Path.of("a", "b"));
  }

  @Test
  void predicatesOnItemsAndTheirIndexes() {
    assertPasses(atItsIndex(true), List.of(0, 1));
    assertPasses(atItsIndex(false), List.of(5, 1, 5));
    assertPasses(not(atItsIndex(true)), List.of(0, 5, 2));
    assertPasses(not(atItsIndex(false)), List.of(5, 5));
    assertPasses(not(atItsIndex(true)), Arrays.asList(null, 1));
  }

  @Test
  void boundsTakeNumbersOfAnyType() {
    assertPasses(Checks.above(1, true), 1L);
    assertPasses(Checks.below("b", false), "a");
    assertPasses(Checks.between(1, 2), 1.5);
    assertFalse(Checks.above(1, false).matches(1L));
  }

  @Test
  void whatFollowsHamcrestsBut() {
    assertEquals("was 2", after(equalTo(1), 2));
    assertEquals("was 1 (a Long, not an Integer)", after(equalTo(1), 1L));
    assertHas("it differs:\n\n  [0]", after(equalTo(List.of(1)), List.of(2)));
    assertHas("it differs in 2 places", after(equalTo(List.of(1, 2)), List.of(3, 4)));
    assertHas("- 1 | a", after(equalTo("a\nb"), "c\nb"));
  }

  @Test
  void colourIsForTheTwoSidesAlone() {
    ChainValue place = ChainValue.of(1);
    assertEquals(
        "value differs:\n  expected: <32>2<0>\n  but was:  <31>1<0>",
        Failure.at(place, null, place.check(equalTo(2)), true)
            .message()
            .replaceAll("\u001b\\[(\\d+)m", "<$1>"));
  }

  @Test
  void messages() throws IOException {
    assertPasses(new Foreign(1), 1);
    assertPasses(Checks.byEquals(List.of(1)), List.of(1));
    page.fails(new Foreign(1), 1L);
    page.add("a rejection", new Foreign(1).rejection(1L).message());
    page.fails(Checks.containing(2), Optional.empty());
    page.fails(not(Checks.containing(2)), Optional.of(2));
    page.fails(not(Checks.containing("b")), "abc");
    page.fails(Checks.containingAll(List.of(1, 2, 3)), List.of(2));
    page.fails(Checks.containingNone(List.of(1, 2)), List.of(2));
    page.fails(Checks.startingWith(1), 1);
    page.fails(Checks.startingWith(1), "1");
    page.fails(Checks.endingWith(1), List.of());
    page.fails(Checks.endingWith(1), List.of(1, 2));
    page.fails(Checks.endingWith(1), new HashSet<>(List.of(2)));
    page.fails(atItsIndex(true), List.of(5, 1, 5));
    page.fails(atItsIndex(false), List.of(5));
    page.fails(atItsIndex(false), 1);
    page.fails(Checks.byEquals(new Shop.Address("a", "b")), new Shop.Address("a", "c"));
    page.fails(Checks.byEquals(new Plain()), new Plain());
    page.fails(Checks.byEquals(List.of(new Plain())), List.of(new Plain()));
    page.add("two arrays", Checks.unequal(new int[0], new int[0]).message());
    page.warns(not(Checks.startingWith("a")), Path.of("a"));
    page.warns(not(Checks.startingWith(1)), null);
    page.warns(not(atItsIndex(false)), Collections.singletonList(null));
    page.warns(not(Checks.satisfying(Objects::isNull, () -> null)), null);
    page.assertAsIn("adapters-checks.txt");
  }
}
