package example;

import static dev.akin.Matchers.uuidString;
import static dev.akin.expect.Expect.expect;

import dev.akin.junit.AkinExtension;
import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AkinExtension.class)
class ReplyTest {
  @Test
  void reply(TestContext context) {
    String reply = "{\"total\": 10.49, \"id\": \"" + UUID.randomUUID() + "\"}";
    expect(reply).toMatchSnapshot(Snapshot.of(context).asJson().masking("**.id", uuidString()));
  }

  @Test
  void page(TestContext context) {
    String page = "<a href=\"?token=" + System.nanoTime() + "\">Pay</a>";
    expect(page)
        .toMatchSnapshot(
            Snapshot.of(context)
                .scrubbing(Pattern.compile("token=\\w+"), "token=...")
                .inOwnFile("html"));
  }
}
