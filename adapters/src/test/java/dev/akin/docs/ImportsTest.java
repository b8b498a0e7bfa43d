package dev.akin.docs;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.expect.Expect;
import dev.akin.hamcrest.AkinAssert;
import dev.akin.hamcrest.HamcrestAdapter;
import dev.akin.json.JsonMatchers;
import dev.akin.mock.Mocks;
import dev.akin.mockito.MockitoAdapter;
import dev.akin.support.Javac;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

/** Akin's wildcard imports beside those of the libraries that its users have. */
class ImportsTest {
  private static final List<Class<?>> AKIN =
      List.of(
          dev.akin.Matchers.class,
          Expect.class,
          HamcrestAdapter.class,
          Mocks.class,
          MockitoAdapter.class,
          JsonMatchers.class);
  private static final List<Class<?>> OTHERS =
      List.of(
          org.hamcrest.Matchers.class,
          Mockito.class,
          org.mockito.AdditionalMatchers.class,
          org.junit.jupiter.api.Assertions.class,
          org.assertj.core.api.Assertions.class,
          com.google.common.truth.Truth.class,
          org.awaitility.Awaitility.class,
          io.restassured.RestAssured.class);
  @TempDir Path folder;

  private static Set<String> namesIn(List<Class<?>> types) {
    return types.stream()
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .map(Method::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void theOnlyClashesAreThoseThatTheManualLists() throws IOException {
    Set<String> clashes = namesIn(AKIN);
    clashes.retainAll(namesIn(OTHERS));
    assertEquals(
        Set.of(
            "allOf",
            "anyOf",
            "anything",
            "empty",
            "equalTo",
            "everyItem",
            "expect",
            "not",
            "notANumber",
            "oneOf"),
        clashes);
    String page = Files.readString(Path.of("../docs/hamcrest.md"));
    clashes.forEach(name -> assertHas("`" + name + "`", page));
  }

  @Test
  void allCompileTogether() {
    String imports =
        Stream.of(AKIN, OTHERS.subList(0, 5), List.of(AkinAssert.class))
            .flatMap(List::stream)
            .map(type -> "import static " + type.getName() + ".*;\n")
            .collect(Collectors.joining());
    assertEquals(
        List.of(),
        Javac.compile(
            folder,
            Map.of(
                "All",
                imports
                    + """
  import static dev.akin.Matchers.not;
  class All {
    void test(java.util.List<String> items) {
      assertThat(items, hasItem(containsString("a")));
      assertThat("why", items, not(itemsOnly("a")));
      assertThat(items).contains("a");
      assertEquals(1, items.size());
      expect(items).to(sortedItems()).to(hasSize(1));
      verify(items).add(matching(stringMatching("a")));
    }
  }""")));
  }
}
