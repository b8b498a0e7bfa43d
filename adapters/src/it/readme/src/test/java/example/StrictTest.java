package example;

import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.core.CheckException;
import org.junit.jupiter.api.Test;

/** Runs under the README's own POM. */
class StrictTest {
  @Test
  void aSlipIsAnError() {
    assertThrows(CheckException.class, () -> expect(0L).not().toEqual(0));
  }
}
