package dev.akin.mock;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.failure.Warnings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answers that a mock function has been given. Its owner guards it against other threads. */
final class Script {
  private record Rule(Matcher<Object> arguments, Answer answer) {}

  private final Deque<Rule> givenOnce = new ArrayDeque<>();
  private final Deque<Rule> given = new ArrayDeque<>();
  private final Deque<Answer> queue = new ArrayDeque<>();
  private @Nullable Answer fallback;

  void add(@Nullable Matcher<Object> arguments, boolean once, Answer answer) {
    if (arguments != null && once) {
      givenOnce.addLast(new Rule(arguments, answer));
    } else if (arguments != null) {
      given.addFirst(new Rule(arguments, answer));
    } else if (once) {
      queue.addLast(answer);
    } else {
      fallback = answer;
    }
  }

  /** Takes the answer for a call, or gives null if there is none. */
  @Nullable Answer take(List<@Nullable Object> arguments) {
    for (Deque<Rule> rules : List.of(givenOnce, given)) {
      for (Iterator<Rule> rest = rules.iterator(); rest.hasNext(); ) {
        Rule rule = rest.next();
        List<String> warnings = Checks.warningsOfOneCall(rule.arguments, arguments);
        if (warnings != null) {
          Warnings.raise(warnings);
          if (rules == givenOnce) {
            rest.remove();
          }
          return rule.answer;
        }
      }
    }
    return queue.isEmpty() ? fallback : queue.removeFirst();
  }

  boolean isExhausted() {
    return givenOnce.isEmpty() && queue.isEmpty();
  }

  /** The arguments that there are answers for. */
  List<Matcher<Object>> conditions() {
    return Stream.concat(givenOnce.stream(), given.stream()).map(Rule::arguments).toList();
  }
}
