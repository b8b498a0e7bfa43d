package dev.akin.equality;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static dev.akin.contract.Verdicts.used;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.IdOnlyEntity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** An object that has been hashed, printed or read equals one that has not. */
class UsedObjectsTest {
  static class Keyed {
    final String key;

    Keyed(String key) {
      this.key = key;
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Keyed that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  static final class Cached extends Keyed {
    private int hash;
    private String text;
    private volatile String upper;

    Cached(String key) {
      super(key);
    }

    Cached read() {
      assertNotNull(getUpper());
      return this;
    }

    String getUpper() {
      upper = key.toUpperCase(Locale.ROOT);
      return upper;
    }

    @Override
    public int hashCode() {
      hash = super.hashCode();
      return hash;
    }

    @Override
    public String toString() {
      text = "cached " + key;
      return text;
    }
  }

  static final class Memo<T> implements Supplier<T> {
    private final Supplier<T> code;
    private T result;

    Memo(Supplier<T> code) {
      this.code = code;
    }

    @Override
    public T get() {
      result = code.get();
      return result;
    }
  }

  static final class Memoizing extends Keyed {
    final Memo<String> label;

    Memoizing(String captured, boolean run) {
      super("k");
      label = new Memo<>(() -> captured + "!");
      if (run) {
        assertNotNull(label.get());
      }
    }
  }

  static final class Defaulting extends Keyed {
    private String name;

    Defaulting(String name) {
      super("k");
      this.name = name;
    }

    String getName() {
      name = name == null ? "none" : name;
      return name;
    }
  }

  static final class Brittle extends Keyed {
    private final boolean fails;
    private int hash;

    Brittle(int hash) {
      super("k");
      this.hash = hash;
      this.fails = true;
    }

    @Override
    public int hashCode() {
      throw new IllegalStateException("no hash");
    }
  }

  @Test
  void cachesAreFilledBeforeADifferenceCounts() {
    assertEqual(() -> new Cached("a"), () -> used(new Cached("a")));
    assertEqual(() -> new Cached("a"), () -> new Cached("a").read());
    assertDiffer(() -> new Cached("a"), () -> used(new Cached("b")));
  }

  @Test
  void aComparisonThatPassesFillsNothing() {
    Cached fresh = new Cached("a");
    assertTrue(
        inAnyOrder(List.of(new Cached("a"), new Cached("b")))
            .matches(List.of(new Cached("b"), fresh)));
    assertEquals(Arrays.asList(0, null, null), Arrays.asList(fresh.hash, fresh.text, fresh.upper));
  }

  @Test
  void aMessageChangesNoLaterVerdict() {
    Cached shown = new Cached("a");
    assertFalse(equalTo(new Cached("b")).check(shown).message().isEmpty());
    assertTrue(equalTo(new Cached("a")).matches(shown));
  }

  @Test
  void aMemoizerEqualsOneThatHasNotRun() {
    assertEqual(() -> new Memoizing("a", false), () -> new Memoizing("a", true));
    assertEqual(() -> new Memoizing("a", false), () -> new Memoizing("a", false));
    assertDiffer(() -> new Memoizing("a", false), () -> new Memoizing("b", true));
    assertEqual(() -> new Memoizing("a", false).label, () -> new Memoizing("a", true).label);
  }

  @Test
  void noOtherGetterIsCalledAndAnErrorLeavesTheDifference() {
    assertDiffer(() -> new Defaulting(null), () -> new Defaulting("none"));
    assertDiffer(() -> new IdOnlyEntity(null), () -> new IdOnlyEntity("a"));
    assertDiffer(() -> new Brittle(0), () -> new Brittle(1));
  }
}
