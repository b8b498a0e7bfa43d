package dev.akin.equality;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Matcher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What still counts where classes do not. */
class LooseKindsTest {
  sealed interface Lamp {}

  record On() implements Lamp {}

  record Off() implements Lamp {}

  record Dimmed(int percent) implements Lamp {}

  /** Another layer's types. */
  sealed interface View {
    record On() implements View {}
  }

  @Test
  void aCaseWithNoFieldsCountsByItsSimpleName() {
    for (Matcher<Object> on :
        List.of(
            looselyEqualTo(new On()), objectMatching(new On()), like(new On()).ignoringClasses())) {
      assertTrue(on.matches(new View.On()));
      assertFalse(on.matches(new Off()) || on.matches(new Dimmed(5)));
    }
  }

  @Test
  void anEmptyMapIsNotAnyValueThatHasGetters() {
    for (Object value :
        List.of(BigDecimal.ONE, new UUID(0, 0), Optional.empty(), LocalDate.EPOCH, "text")) {
      assertFalse(
          objectMatching(Map.of("price", Map.of())).matches(Map.of("price", value))
              || objectWith(Map.of()).matches(value),
          value::toString);
    }
    assertTrue(objectMatching(Map.of("year", 1970)).matches(LocalDate.EPOCH));
  }
}
