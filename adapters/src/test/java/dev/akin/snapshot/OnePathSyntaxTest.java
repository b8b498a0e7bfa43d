package dev.akin.snapshot;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.support.SnapshotFolder;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.AssertionFailedError;

/** A path that {@code propertyAt} takes holds in templates and masks too. */
class OnePathSyntaxTest {
  record Line(String sku, double price) {}

  record Order(List<Line> lines) {}

  static final class Bag implements Iterable<Line> {
    private final List<Line> held;

    Bag(Line... lines) {
      held = List.of(lines);
    }

    @Override
    public Iterator<Line> iterator() {
      return held.iterator();
    }
  }

  record Cart(Bag bag) {}

  @RegisterExtension final SnapshotFolder snapshots = new SnapshotFolder();

  private static Cart cart(String sku, double price) {
    return new Cart(new Bag(new Line(sku, price), new Line("MUG", price)));
  }

  private static Snapshot masking(String path) {
    return Snapshot.of(TestContext.of(OnePathSyntaxTest.class, path))
        .masking(path, positiveNumber());
  }

  @Test
  void itemsOfAnIterable() {
    for (String path : List.of("bag[*].price", "**.bag[*].price")) {
      expect(cart("TEA", 2))
          .to(propertyAt(path, 2.0))
          .to(like(cart("TEA", 1)).ignoring(path))
          .to(like(cart("TEA", 1)).with(path, 2.0));
      expect(cart("POT", 2))
          .not()
          .to(like(cart("TEA", 1)).ignoring(path))
          .not()
          .to(like(cart("POT", 2)).with(path, 3.0));

      expect(cart("TEA", 1)).toMatchSnapshot(masking(path));
      expect(cart("TEA", 2)).toMatchSnapshot(masking(path));
      assertThrows(
          AssertionFailedError.class, () -> expect(cart("TEA", -1)).toMatchSnapshot(masking(path)));
      assertThrows(
          AssertionFailedError.class, () -> expect(cart("POT", 1)).toMatchSnapshot(masking(path)));
    }
  }

  @Test
  void anyDepthOverAnEmptyList() {
    expect(new Order(List.of()))
        .to(propertyAt("**.price", positiveNumber()))
        .toMatchSnapshot(masking("**.price"));
    assertThrows(
        AssertionFailedError.class,
        () -> expect(new Order(List.of())).toMatchSnapshot(masking("**.prize")));
  }

  @Test
  void withClassesIgnoredAMemberOfTheActualValueAloneMayBeIgnored() {
    record Weight(int weight) {}
    record Body(int weight, int height) {}

    expect(new Body(1, 2)).to(like(new Weight(1)).ignoringClasses().ignoring("height"));
    expect(Map.of("weight", 1, "height", 2)).toEqual(like(Map.of("weight", 1)).ignoring("height"));
  }
}
