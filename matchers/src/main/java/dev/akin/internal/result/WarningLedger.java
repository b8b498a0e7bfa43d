package dev.akin.internal.result;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The passes within one check that could not have been failures. A negation may be run on many
 * items, and warns only if it applied to none of them.
 */
final class WarningLedger {
  private static final int MOST_SHOWN = 10;

  private record Warning(Described check, NotApplicable why) {}

  private final List<Warning> raised = new ArrayList<>();
  private final Set<Described> applied = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final List<String> passedOn = new ArrayList<>(0);

  void add(Described check, @Nullable NotApplicable why) {
    if (why == null) {
      applied.add(check);
    } else if (raised.isEmpty()
        || raised.get(raised.size() - 1).check != check
        || why.cause() == NotApplicable.Cause.NEAR_HIT) {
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

  List<String> inWords() {
    if (raised.isEmpty() && passedOn.isEmpty()) {
      return List.of();
    }
    Stream<String> own =
        raised.stream()
            .filter(
                warning ->
                    warning.why.cause() == NotApplicable.Cause.NEAR_HIT
                        || !applied.contains(warning.check))
            .limit(MOST_SHOWN)
            .map(
                warning ->
                    Escapes.visible(
                        "the check for "
                            + ValuePrinter.of(warning.check, 200)
                            + " cannot fail here: "
                            + warning.why.words().get()));
    return Stream.concat(own, passedOn.stream()).distinct().limit(MOST_SHOWN).toList();
  }
}
