package example;

import static dev.akin.Matchers.*;
import static org.junit.Assert.*;

import dev.akin.core.CheckException;
import java.util.List;
import org.hamcrest.CoreMatchers;
import org.junit.Test;

public class AloneTest {
  record Ticket(String seat, int price) {}

  @Test
  public void matchersNeedNothingElse() {
    assertTrue(
        like(new Ticket("", 5))
            .with(Ticket::seat, nonBlankString())
            .and(defined())
            .matches(new Ticket("4C", 5)));
    assertEquals(
        "price", objectWith("price", 6).check(new Ticket("4C", 5)).mismatches().get(0).path());
  }

  @Test
  public void aHamcrestMatcherAsksForTheAdapters() {
    CheckException error =
        assertThrows(
            CheckException.class, () -> not(List.of(CoreMatchers.is(1))).matches(List.of(1)));
    assertTrue(error.getMessage().contains("add the dependency dev.akin:akin-adapters"));
  }
}
