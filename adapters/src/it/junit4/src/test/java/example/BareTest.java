package example;

import static dev.akin.Matchers.*;
import static dev.akin.expect.Expect.*;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.mock.Mocks.mockFn;
import static dev.akin.mockito.MockitoAdapter.matching;
import static org.hamcrest.MatcherAssert.assertThat;

import dev.akin.mock.MockFn;
import dev.akin.snapshot.TestContext;
import java.util.function.IntConsumer;
import org.junit.Test;

public class BareTest {
  record Blank(String text) {}

  @Test
  public void theRestWorksWithoutTheOptionalLibraries() {
    expect(new Blank(null)).toEqual(new Blank(null));
    assertThat(1, asHamcrest(oddNumber()));
    MockFn<IntConsumer> sink = mockFn();
    sink.fn().accept(1);
    expect(sink).toHaveBeenCalledWith(1);
    System.setProperty("akin.snapshots", "record");
    expect("a").toMatchSnapshot(TestContext.of(BareTest.class, "text"));
    expect(() -> expect("b").toMatchSnapshot(TestContext.of(BareTest.class, "text")))
        .toThrow(AssertionError.class, "+ 4 | \"b\"");
  }

  @Test
  public void aMissingLibraryIsNamed() {
    expect(() -> matching(anything()))
        .toThrow(IllegalStateException.class, "org.mockito:mockito-core");
    expect(() -> jsonEqualTo("1"))
        .toThrow(IllegalStateException.class, "com.fasterxml.jackson.core:jackson-core");
    expect(() -> expect(1).asJsonString()).toThrow(IllegalStateException.class, "jackson-core");
  }
}
