package dev.akin.equality;

import static dev.akin.Matchers.equalTo;
import static dev.akin.contract.Texts.stored;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import kotlin.Lazy;
import kotlin.LazyKt;
import org.junit.jupiter.api.Test;

/** A value that is worked out on first use is the same before and after. */
class LazyValuesTest {
  /** What Kotlin compiles {@code val label by lazy} to. */
  static class Labelled {
    private final Lazy<String> label$delegate;

    Labelled(String label, boolean read) {
      label$delegate = LazyKt.lazy(() -> label + "!");
      if (read) {
        assertNotNull(label$delegate.getValue());
      }
    }
  }

  /** The same as a data class. */
  static final class Data extends Labelled {
    Data(String label, boolean read) {
      super(label, read);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Data;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** It drops its code once that has run, as Guava's memoizer does. */
  static final class Once implements Supplier<String> {
    private Supplier<String> code;
    private String result;

    Once(Supplier<String> code) {
      this.code = code;
    }

    @Override
    public String get() {
      result = code == null ? result : code.get();
      code = null;
      return result;
    }
  }

  static final class Owner extends UsedObjectsTest.Keyed {
    final Once label;

    Owner(String text, boolean read) {
      super("k");
      label = new Once(() -> text.toUpperCase(Locale.ROOT));
      if (read) {
        assertNotNull(label.get());
      }
    }
  }

  @Test
  void kotlinsDelegatesAreComparedByTheirValues() {
    for (boolean one : List.of(false, true)) {
      for (boolean other : List.of(false, true)) {
        assertEqual(() -> new Labelled("a", one), () -> new Labelled("a", other));
        assertEqual(() -> new Data("a", one), () -> new Data("a", other));
        assertDiffer(() -> new Labelled("a", one), () -> new Labelled("b", other));
        assertDiffer(() -> new Data("a", one), () -> new Data("b", other));
      }
    }
  }

  @Test
  void twoDelegatesThatHaveNotRunAreLeftSoWhereEqualsHolds() {
    Labelled fresh = new Data("a", false);
    assertTrue(equalTo(new Data("a", false)).matches(fresh));
    assertFalse(fresh.label$delegate.isInitialized());
  }

  @Test
  void aMemoizerThatDropsItsCodeIsComparedByItsResult() {
    assertEqual(() -> new Owner("a", false), () -> new Owner("A", true));
    assertDiffer(() -> new Owner("a", false), () -> new Owner("b", true));
    assertDiffer(() -> new Owner("a", true), () -> new Owner("b", true));
    assertDiffer(() -> new Owner(null, false), () -> new Owner("a", true));
  }

  @Test
  void aSnapshotHoldsTheValue() {
    assertEquals("Labelled{ label: \"a!\" }", stored(new Labelled("a", false)));
    assertEquals("lazy [ 1 ]", stored(LazyKt.lazy(() -> 1)));
    assertEquals("lazy [ \"a\" ]", stored(new Once(() -> "a")));
  }
}
