package dev.akin.internal.checks;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A check that holds through one hit among many, so that its negation can say which. */
public interface Searching {
  /** Words for the first hit, or null if the check does not hold. */
  @Nullable Supplier<String> firstHit(@Nullable Object actual);
}
