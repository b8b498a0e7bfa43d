package example;

import static dev.akin.expect.Expect.expect;

import dev.akin.junit.AkinExtension;
import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AkinExtension.class)
class OrderTest {
  record Line(String sku) {}

  @Test
  void status(TestContext context) {
    expect(System.getProperty("status", "PAID")).toMatchSnapshot(context);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEA-1", "MUG-2"})
  void lines(String sku, TestContext context) {
    expect(new Line(sku)).toMatchSnapshot(Snapshot.of(context).named(sku));
  }

  @Test
  void inline() {
    expect(new Line("MUG-2")).toMatchInlineSnapshot();
  }
}
