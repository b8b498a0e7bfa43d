package dev.akin.bench;

import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.oneOf;
import static dev.akin.expect.Expect.expect;

import com.google.common.truth.Truth;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Searches for 10,000 records among 10,000, in a busy JVM. */
@State(Scope.Benchmark)
public class Searches {
  @Param({"toContainAll", "toContainOnly", "toContainNone", "everyItem(oneOf)"})
  public String check;

  /** Where it fails, one in five of the values offends. */
  @Param({"true", "false"})
  public boolean passes;

  private final List<Data.Line> items = Data.shuffled(10_000, Searches::line);
  private final Object[] same = Data.list(10_000, Searches::line).toArray();
  private Data.Line[] values;

  private static Data.Line line(int i) {
    return new Data.Line("SKU-" + i, i, i + 0.5);
  }

  @Setup
  public void setUp() {
    Suite.run();
    values =
        Data.list(
                10_000,
                i -> line((passes || i % 5 != 0) == check.equals("toContainNone") ? i + 10_000 : i))
            .toArray(Data.Line[]::new);
  }

  private Object outcomeOf(Runnable all, Runnable only, Runnable none, Runnable oneOf) {
    Runnable assertion =
        switch (check) {
          case "toContainAll" -> all;
          case "toContainOnly" -> only;
          case "toContainNone" -> none;
          default -> oneOf;
        };
    if (passes) {
      assertion.run();
    }
    return passes ? this : Workloads.messageOf(assertion);
  }

  @Benchmark
  public void reference() {
    expect(items).toContainInAnyOrder(same);
  }

  @Benchmark
  public Object akin() {
    Object[] given = values;
    return outcomeOf(
        () -> expect(items).toContainAll(given),
        () -> expect(items).toContainOnly(given),
        () -> expect(items).toContainNone(given),
        () -> expect(items).to(everyItem(oneOf(given))));
  }

  /** Truth has no containsOnly; for items that are distinct, containsExactly says the same. */
  @Benchmark
  public Object truth() {
    List<Data.Line> given = List.of(values);
    return outcomeOf(
        () -> Truth.assertThat(items).containsAtLeastElementsIn(given),
        () -> Truth.assertThat(items).containsExactlyElementsIn(given),
        () -> Truth.assertThat(items).containsNoneIn(given),
        () -> Truth.assertThat(given).containsAtLeastElementsIn(items));
  }

  @Benchmark
  public Object assertj() {
    return outcomeOf(
        () -> Assertions.assertThat(items).contains(values),
        () -> Assertions.assertThat(items).containsOnly(values),
        () -> Assertions.assertThat(items).doesNotContain(values),
        () -> Assertions.assertThat(items).isSubsetOf(values));
  }
}
