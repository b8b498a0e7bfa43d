package dev.akin.internal.pairing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PairingTest {
  @Test
  void agreesWithBruteForceOnEveryMatrixUpToFourByFour() {
    for (int rows = 0; rows <= 4; rows++) {
      for (int columns = 0; columns <= 4; columns++) {
        for (long edges = 0; edges < 1 << (rows * columns); edges++) {
          check(rows, columns, edges);
        }
      }
    }
  }

  @Property(seed = "1", tries = 500)
  void agreesWithBruteForceOnSparseLargerMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    check(8, 8, random.longs(2).reduce(-1, (a, b) -> a & b));
  }

  @Property(seed = "3", tries = 1000)
  void agreesWithBruteForceWhereBucketsOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    Candidates candidates = new Candidates(6, 6);
    int[] buckets = random.ints(1 + random.nextInt(9), 0, 1 << 6).toArray();
    for (int columns : buckets) {
      int bucket = candidates.newBucket();
      BitSet.valueOf(new long[] {columns}).stream()
          .forEach(column -> candidates.prepend(bucket, column));
    }
    long edges = 0;
    for (int row = 0; row < 6; row++) {
      candidates.assign(row, random.nextInt(buckets.length));
      edges |=
          (buckets[candidates.bucketOf(row)] & random.longs(2).reduce(0, (a, b) -> a | b))
              << (6 * row);
    }
    check(candidates, edges);
  }

  private static void check(int rows, int columns, long edges) {
    check(Candidates.all(rows, columns), edges);
  }

  private static void check(Candidates candidates, long edges) {
    int rows = candidates.expectedCount();
    int columns = candidates.actualCount();
    BiPredicate<Integer, Integer> edge =
        (row, column) -> (edges >> (row * columns + column) & 1) != 0;
    Set<List<Integer>> tried = new HashSet<>();
    Set<Integer> leftOver = new HashSet<>();
    Pairing pairing =
        Pairing.of(
            candidates,
            new Pairing.Judge() {
              @Override
              public boolean fits(int row, int column) {
                assertTrue(tried.add(List.of(row, column)), "a pair is tried at most once");
                return edge.test(row, column);
              }

              @Override
              public boolean goesOnWithout(int row) {
                return leftOver.add(row);
              }
            });
    Set<Integer> partners = new HashSet<>();
    for (int row = 0; row < rows; row++) {
      int partner = pairing.partnerOf(row);
      assertEquals(leftOver.contains(row), partner == Pairing.NONE);
      assertTrue(
          partner == Pairing.NONE
              || (edge.test(row, partner) && partners.add(partner) && pairing.isTaken(partner)));
    }
    assertEquals(most(rows, columns, 0, edge), partners.size());
  }

  private static int most(int rows, int columns, int taken, BiPredicate<Integer, Integer> edge) {
    int best = rows == 0 ? 0 : most(rows - 1, columns, taken, edge);
    for (int column = 0; rows > 0 && column < columns; column++) {
      if ((taken >> column & 1) == 0 && edge.test(rows - 1, column)) {
        best = Math.max(best, 1 + most(rows - 1, columns, taken | 1 << column, edge));
      }
    }
    return best;
  }

  @Property(seed = "2", tries = 2000)
  void anAlignmentKeepsALongestCommonSubsequence(@ForAll long seed) {
    Random random = new Random(seed);
    int[] a = random.ints(random.nextInt(12), 0, 3).toArray();
    int[] b = random.ints(random.nextInt(12), 0, 3).toArray();
    int x = 0;
    int y = 0;
    int kept = 0;
    List<Alignment.Gap> gaps =
        new ArrayList<>(Alignment.gaps(a.length, b.length, (i, j) -> a[i] == b[j]));
    gaps.add(new Alignment.Gap(a.length, 0, b.length, 0));
    for (Alignment.Gap gap : gaps) {
      assertArrayEquals(
          Arrays.copyOfRange(a, x, gap.expected()), Arrays.copyOfRange(b, y, gap.actual()));
      kept += gap.expected() - x;
      x = gap.expected() + gap.expectedCount();
      y = gap.actual() + gap.actualCount();
    }
    int[][] common = new int[a.length + 1][b.length + 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        common[i + 1][j + 1] =
            a[i] == b[j] ? common[i][j] + 1 : Math.max(common[i][j + 1], common[i + 1][j]);
      }
    }
    assertEquals(common[a.length][b.length], kept);
  }

  @Test
  void aSearchLeavesEveryBucketOpenForTheNext() {
    // The third item's search passes over column 0 in the first bucket, where the fourth needs it.
    Candidates candidates = new Candidates(4, 4);
    int[][] buckets = {{0, 1}, {2, 3}, {0, 2}};
    for (int row = 0; row < buckets.length; row++) {
      candidates.assign(row, candidates.newBucket());
      candidates.prepend(row, buckets[row][1]);
      candidates.prepend(row, buckets[row][0]);
    }
    candidates.assign(3, 0);
    check(candidates, 0b0001_0101_1100_0011);
  }

  /**
   * Each row fits the columns from its own on, but for some gaps, which takes many rounds of swaps.
   */
  @Test
  void pairsEveryRowOfALargeStaircaseThatCanBe() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<Integer> heights = IntStream.range(0, 200).boxed().collect(Collectors.toList());
      Collections.shuffle(heights, random);
      int beyond = seed % 3;
      long gaps = random.nextLong();
      List<Integer> leftOver = new ArrayList<>();
      Pairing pairing =
          Pairing.of(
              Candidates.all(200 + beyond, 200),
              new Pairing.Judge() {
                @Override
                public boolean fits(int row, int column) {
                  int above = heights.get(column) - row;
                  return above == 0 || (above > 0 && (gaps >> (row * 31 + column) & 3) != 0);
                }

                @Override
                public boolean goesOnWithout(int row) {
                  return leftOver.add(row);
                }
              });
      assertEquals(beyond, leftOver.size());
      IntStream.range(0, 200)
          .forEach(row -> assertEquals(row, heights.get(pairing.partnerOf(row))));
    }
  }
}
