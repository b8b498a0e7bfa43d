package example.tests;

import static dev.akin.expect.Expect.expect;

import dev.akin.junit.AkinExtension;
import dev.akin.snapshot.TestContext;
import example.Ticket;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AkinExtension.class)
class TicketTest {
  @ParameterizedTest
  @ValueSource(strings = "4C")
  void seats(String seat, TestContext context) {
    expect(new Ticket(seat).seat()).toMatchSnapshot(context);
  }
}
