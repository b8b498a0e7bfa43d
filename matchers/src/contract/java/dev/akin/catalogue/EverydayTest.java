package dev.akin.catalogue;

import static dev.akin.Matchers.byEquals;
import static dev.akin.Matchers.distinctItems;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.fileWith;
import static dev.akin.Matchers.itemCount;
import static dev.akin.Matchers.itemsExactly;
import static dev.akin.Matchers.itemsInAnyOrder;
import static dev.akin.Matchers.itemsOnly;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.sortedItems;
import static dev.akin.Matchers.stringEqualTo;
import static dev.akin.Matchers.valueComparingEqualTo;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.contract.IdOnlyEntity;
import dev.akin.core.CheckException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EverydayTest {
  @TempDir Path folder;

  @Test
  void textAndOrder() {
    contractOf(() -> stringEqualTo("a\nb\r").ignoringLineEndings().ignoringCase())
        .describedAs("text equal to \"a\\nb\\r\" (ignoring case and line endings)")
        .accepts("A\r\nb\n")
        .rejects("a\n\nb\n");
    contractOf(() -> valueComparingEqualTo(new BigDecimal("3.5")))
        .accepts(new BigDecimal("3.50"))
        .rejects(BigDecimal.ONE)
        .doesNotApplyTo(3.5);
  }

  @Test
  void justTheseItems() {
    contractOf(() -> itemsExactly(1, evenNumber()))
        .accepts(new int[] {1, 2}, new TreeMap<>(Map.of("a", 1, "b", 2)).values())
        .rejects(List.of(2, 1), List.of(1, 2, 2));
    assertHas(
        "a HashSet promises no order",
        itemsExactly(2, 1).check(new HashSet<>(List.of(1, 2))).message());
    contractOf(() -> itemsInAnyOrder(2, 1)).accepts(Set.of(1, 2)).rejects(List.of(1, 2, 2));
    contractOf(() -> itemsOnly(1, evenNumber()))
        .accepts(List.of(2, 1, 1, 4))
        .rejects(List.of(1), List.of(1, 2, 3), List.of());
    contractOf(() -> itemsOnly(1)).doesNotApplyTo(List.of(1L));
  }

  @Test
  void counts() {
    contractOf(() -> itemCount("a.", 2))
        .accepts(List.of("a.", "b", "a."), "a.ab a.")
        .explains("a.", "expected a value whose count of \"a.\" is 2 but was \"a.\" (it has 1)");
    assertEquals(1, itemCount(7, 0).check(List.of(7L)).warnings().size());
    assertRefused("count must be", () -> itemCount(1, -1));
  }

  @Test
  void sortedAndDistinct() {
    contractOf(() -> sortedItems())
        .accepts(List.of(), List.of(1, 1, 2))
        .doesNotApplyTo(List.of(1, "a"))
        .explains(
            List.of(1, 3, 2),
            "expected items in ascending order but was [1, 3, 2] ([1] 3 should come after [2] 2)");
    contractOf(() -> sortedItems(Comparator.<Integer>reverseOrder()))
        .accepts(List.of(2, 1))
        .rejects(List.of(1, 2), List.of(new Object(), new Object()));
    contractOf(() -> distinctItems())
        .accepts(List.of(1, 1L), List.of(new IdOnlyEntity("a"), new IdOnlyEntity("b")))
        .explains(
            List.of(new int[] {1}, 2, new int[] {1}),
            "expected a container with no two equal items but was [[1], 2, [1]] ([2] [1] is a duplicate of [0])");
  }

  @Test
  void files() throws IOException {
    Path text = Files.write(folder.resolve("text"), "\ufeffté".getBytes(StandardCharsets.UTF_16LE));
    Path data = Files.write(folder.resolve("data"), new byte[] {-1});
    contractOf(() -> fileWith("té"))
        .accepts(text, text.toFile())
        .doesNotApplyTo(data)
        .doesNotApplyTo("té");
    contractOf(() -> fileWith(new byte[] {-1})).accepts(data).rejects(text);
    assertThrows(CheckException.class, () -> not(fileWith("a")).matches(folder.resolve("absent")));
  }

  @Test
  void optionalsAndArrays() {
    contractOf(() -> empty())
        .accepts(Optional.empty(), OptionalInt.empty())
        .rejects(Optional.of(""));
    contractOf(() -> byEquals(new int[][] {{1}}))
        .accepts(new int[][] {{1}})
        .rejects(new int[][] {{2}}, List.of(List.of(1)));
  }
}
