package example;

import static dev.akin.Matchers.*;
import static dev.akin.expect.Expect.*;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;

import dev.akin.junit.AkinExtension;
import dev.akin.snapshot.TestContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AkinExtension.class)
class OlderTest {
  @Test
  void hamcrestBothWays() {
    assertThat(List.of(2), asHamcrest(arrayWith(greaterThan(1))));
    expect(() -> assertThat(2, asHamcrest(oddNumber())))
        .toThrow(AssertionError.class, "Expected: an odd number");
  }

  @Test
  void json() {
    expect("[1] ").to(jsonEqualTo("[\"${oddNumber}\"]"));
    expect("[1] 2").not().to(jsonEqualTo("[1]"));
    expect(List.of("a", true)).asJsonString().toEqual("[\"a\",true]");
  }

  @Test
  void stored(TestContext context) {
    expect(1).toMatchSnapshot(context);
    expect(() -> expect(3).toMatchSnapshot(context)).toThrow(AssertionError.class, "- 8 | 2");
  }
}
