package dev.akin.mock;

import dev.akin.core.Matcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answers that a mock function has been given. Its owner guards it against other threads. */
final class Script {

  private final GivenAnswers givenOnce = new GivenAnswers(true);
  private final GivenAnswers given = new GivenAnswers(false);
  private final Deque<Answer> queue = new ArrayDeque<>();
  private @Nullable Answer fallback;

  void add(@Nullable Matcher<Object> arguments, boolean once, Answer answer) {
    if (arguments != null) {
      (once ? givenOnce : given).add(arguments, answer);
    } else if (once) {
      queue.addLast(answer);
    } else {
      fallback = answer;
    }
  }

  /** Takes the answer for a call, or gives null if there is none. */
  @Nullable Answer take(List<@Nullable Object> arguments) {
    Answer answer = givenOnce.take(arguments);
    answer = answer != null ? answer : given.take(arguments);
    return answer != null ? answer : queue.isEmpty() ? fallback : queue.removeFirst();
  }

  boolean isExhausted() {
    return givenOnce.isEmpty() && queue.isEmpty();
  }

  /** The arguments that there are answers for. */
  List<Matcher<Object>> conditions() {
    return Stream.concat(givenOnce.arguments(), given.arguments()).toList();
  }
}
