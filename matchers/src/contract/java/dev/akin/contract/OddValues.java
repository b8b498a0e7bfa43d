package dev.akin.contract;

import static dev.akin.Matchers.anything;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** Values that no matcher may throw on, whatever its verdict. */
@SuppressWarnings("UnnecessaryStringBuilder") // odd values are what is under test
public final class OddValues {
  private OddValues() {}

  /** An ordinary record. */
  public record Point(int x, int y) {}

  private static final class Unprintable {
    @Override
    public String toString() {
      throw new IllegalStateException("no text");
    }
  }

  public static List<Object> all() {
    List<Object> selfHolding = new ArrayList<>();
    selfHolding.add(selfHolding);
    return Arrays.asList(
        null,
        true,
        false,
        0,
        -1,
        7L,
        Long.MIN_VALUE,
        -0.0,
        1.5f,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        new BigDecimal("1E+999999999"),
        BigInteger.TEN.pow(400),
        new AtomicInteger(3),
        'c',
        "",
        " ",
        "%s %n {0} \u001b[31m\ud800",
        new StringBuilder("built"),
        DayOfWeek.MONDAY,
        String.class,
        new Object(),
        new int[0],
        new byte[] {1},
        new Object[] {null},
        List.of(),
        Arrays.asList(1, null),
        Set.of("a"),
        Map.of(),
        Collections.singletonMap(null, null),
        new ArrayDeque<>(List.of(1)),
        Optional.empty(),
        Optional.of(1),
        OptionalInt.empty(),
        Path.of("pom.xml"),
        Pattern.compile("a+"),
        Duration.ZERO,
        new IllegalStateException(),
        new Point(1, 2),
        new Unprintable(),
        (Runnable) () -> {},
        selfHolding,
        anything());
  }

  /** A list whose equals also reads a field that no getter shows. */
  public static final class Page extends AbstractList<String> {
    private final List<String> items = List.of("a");
    private final int total;

    public Page(int total) {
      this.total = total;
    }

    @Override
    public String get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public boolean equals(Object other) {
      return super.equals(other) && !(other instanceof Page that && total != that.total);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }
}
