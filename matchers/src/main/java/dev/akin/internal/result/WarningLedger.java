package dev.akin.internal.result;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The passes within one check that could not have been failures. A negation may be run on many
 * items, and warns only if it applied to none of them.
 */
final class WarningLedger {
  private static final int MOST_SHOWN = 10;

  private record Warning(Described check, NotApplicable why) {
    boolean isNearMiss() {
      return why.cause() == NotApplicable.Cause.NEAR_MISS;
    }

    String inWords() {
      return Escapes.visible(
          (isNearMiss() ? NearMisses.LEAD : "")
              + "the check for "
              + ValuePrinter.of(check, 200)
              + (isNearMiss() ? " passes, but " : " cannot fail here: ")
              + why.words().get());
    }
  }

  private final List<Warning> raised = new ArrayList<>();
  private final Set<Described> applied = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final List<String> passedOn = new ArrayList<>(0);

  void add(Described check, @Nullable NotApplicable why) {
    if (why == null || why.cause() == NotApplicable.Cause.NEAR_MISS) {
      applied.add(check);
    }
    if (why != null
        && (raised.isEmpty()
            || raised.get(raised.size() - 1).check != check
            || why.cause().isNear())) {
      raised.add(new Warning(check, why));
    }
  }

  void passOn(List<String> words) {
    passedOn.addAll(words);
  }

  int count() {
    return raised.size();
  }

  void dropFrom(int mark) {
    raised.subList(Math.min(mark, raised.size()), raised.size()).clear();
  }

  /**
   * The warnings that stand, near misses last. Those of custom matchers have no cause to be kept
   * by.
   */
  List<String> inWords(@Nullable Predicate<NotApplicable.Cause> kept) {
    if (raised.isEmpty() && passedOn.isEmpty()) {
      return List.of();
    }
    Stream<String> own =
        raised.stream()
            .filter(
                warning ->
                    (warning.why.cause().isNear() || !applied.contains(warning.check))
                        && (kept == null || kept.test(warning.why.cause())))
            .sorted(Comparator.comparing(Warning::isNearMiss))
            .limit(MOST_SHOWN)
            .map(Warning::inWords);
    return Stream.concat(own, kept == null ? passedOn.stream() : Stream.empty())
        .distinct()
        .sorted(Comparator.comparing(words -> words.startsWith(NearMisses.LEAD)))
        .limit(MOST_SHOWN)
        .toList();
  }
}
