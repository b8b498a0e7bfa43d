package dev.akin.expect;

import dev.akin.internal.failure.Failures;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.value.Located;
import org.jspecify.annotations.Nullable;

/** Words a failed validator for the sort of value that it was about. */
final class Complaint {
  private Complaint() {}

  static Error about(@Nullable String name, Located place, Outcome outcome) {
    String whole = MemberPath.join(name == null ? "" : name, place.path().abbreviated());
    String prefix = place.path().isRoot() ? "" : whole;
    Object value = place.value();
    if (value instanceof CallEnd attempt) {
      return Failures.of(
          whole.isEmpty() ? attempt.noun() : whole,
          prefix,
          attempt.error(),
          outcome,
          attempt.error());
    }
    String noun = value instanceof CallHistory ? "mock" : "value";
    return Failures.of(
        whole.isEmpty() ? noun : whole,
        prefix,
        value,
        outcome,
        value instanceof Throwable error ? error : null);
  }
}
