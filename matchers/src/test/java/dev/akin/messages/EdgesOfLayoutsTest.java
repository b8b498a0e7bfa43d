package dev.akin.messages;

import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.itemsOnly;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Samples.list;

import dev.akin.contract.Page;
import dev.akin.core.Matcher;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Messages on both sides of each size at which their layout changes. */
class EdgesOfLayoutsTest {
  private final Page page = new Page();

  private static String lines(String word, int count) {
    return IntStream.range(0, count).mapToObj(i -> word + i + "\n").collect(Collectors.joining());
  }

  @Test
  void texts() throws IOException {
    for (int length : List.of(80, 81)) {
      String text = "a piece of cake".concat(".".repeat(length)).substring(0, length);
      page.fails(not(stringMatching("piece")), text);
      page.fails(stringMatching("piece of pie"), text);
      page.fails(stringMatching("PIECE"), text);
    }
    page.fails(stringMatching("piece of pies"), "a piece of cake");
    page.fails(stringMatching("abcd-----wxyz"), "abcd and wxyz");
    page.fails(not(stringMatching("cake").ignoringCase()), "a Cake");
    for (int length : List.of(240, 241)) {
      page.fails(nullish(), "x".repeat(length));
    }
    page.fails(equalTo("a\u007f"), "a\u0080");
    page.fails(equalTo("a "), "a");
    page.assertAsIn("edges-of-texts.txt");
  }

  @Test
  void diffs() throws IOException {
    page.fails(equalTo(lines("a", 8)), lines("b", 8));
    page.fails(equalTo(lines("a", 8)), lines("b", 9));
    for (int length : List.of(60, 61)) {
      page.fails(equalTo("a\n" + "x".repeat(length)), "a\n" + "x".repeat(length - 1) + "y");
    }
    page.fails(equalTo("a\n" + "x".repeat(61)), "a\ny" + "x".repeat(60));
    byte[] bytes = new byte[100];
    byte[] other = bytes.clone();
    other[20] = 1;
    page.fails(equalTo(bytes), other);
    page.fails(equalTo(new byte[] {'a', 'b', 0}), new byte[] {'a', 'b', 1});
    page.assertAsIn("edges-of-diffs.txt");
  }

  @Test
  void items() throws IOException {
    for (int size : List.of(8, 9)) {
      page.fails(inAnyOrder(List.of()), list(size, i -> i));
    }
    for (int size : List.of(100, 101)) {
      page.fails(ofLength(1), list(size, i -> i));
    }
    page.fails(itemsOnly(1, 2, 3), List.of(1, 1, 4, 5));
    page.fails(itemsOnly(1, 2), Set.of(1));
    page.fails(equalTo(List.of(0, 1, 2, 3)), List.of(0, 1, 3, 2));
    page.fails(equalTo(List.of(0, 1, 2, 3, 4)), List.of(0, 1, 2, 4, 3));
    page.fails(like(List.of(1, 2)).ignoringExtraItems(), List.of(0, 2, 1));
    page.fails(like(List.of(1, 2)).ignoringExtraItems(), List.of(2, 1));
    page.fails(like(List.of(1, 2)).ignoringExtraItems(), List.of(1, 0));
    page.assertAsIn("edges-of-items.txt");
  }

  @Test
  void options() throws IOException {
    for (int count : List.of(9, 10)) {
      @SuppressWarnings("unchecked") // each item is a Matcher<Object>
      Matcher<Object>[] options =
          (Matcher<Object>[])
              IntStream.range(0, count)
                  .mapToObj(i -> objectWith("a", i, "b", i))
                  .toArray(Matcher<?>[]::new);
      page.fails(anyOf(options), Map.of("a", count - 1, "b", -1));
    }
    page.fails(anyOf(equalTo(0), equalTo(1L)), 1);
    page.fails(byEquals(List.of(1, 2)), List.of(1, 3));
    page.fails(byEquals(new AtomicInteger(1)), new AtomicInteger(1));
    page.assertAsIn("edges-of-options.txt");
  }
}
