package dev.akin.bench;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.Matchers.truthy;
import static dev.akin.Matchers.uuidString;
import static dev.akin.Matchers.valueLessThan;

import dev.akin.core.Matcher;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Prebuilt scalar matchers, whose {@code matches} should allocate nothing. */
@State(Scope.Benchmark)
public class Scalars {
  private final Matcher<?>[] matchers = {
    numberCloseTo(9.99, 0.01),
    numberBetween(1, 10L),
    evenNumber(),
    stringMatching("TEA"),
    stringStartingWith("tea").ignoringCase(),
    uuidString(),
    nonBlankString(),
    equalTo(1000),
    equalTo(DayOfWeek.MONDAY),
    a(String.class),
    defined(),
    truthy(),
    valueLessThan("b"),
    timeAfter(Instant.EPOCH),
    timeCloseTo(Instant.EPOCH, Duration.ofDays(1))
  };
  private final Object[] values = {
    9.995,
    10,
    1000,
    "TEA-1",
    new UUID(1, 2).toString(),
    DayOfWeek.MONDAY,
    Instant.ofEpochSecond(5),
    null
  };

  @Benchmark
  public int matches() {
    int matched = 0;
    for (Matcher<?> matcher : matchers) {
      for (Object value : values) {
        // A value of another type makes compareTo throw.
        matched +=
            (matcher != matchers[12] || value instanceof String) && matcher.matches(value) ? 1 : 0;
      }
    }
    return matched;
  }
}
