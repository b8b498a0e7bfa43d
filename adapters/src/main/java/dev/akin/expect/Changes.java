package dev.akin.expect;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.json.JacksonJson;
import dev.akin.internal.json.JacksonNodes;
import dev.akin.internal.setup.Dependency;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the check of {@code toChangeOnly} from the state before the call. */
final class Changes {
  private Changes() {}

  static Matcher<Object> since(Call<?> state, Map<String, ?> changes) {
    Object before = read(state);
    try {
      // Text has no parts, so a path into it means JSON.
      boolean isJsonText =
          before instanceof CharSequence
              && changes.keySet().stream().anyMatch(path -> !"".equals(path));
      if (before != null && (isJsonText || JacksonNodes.isNode(before))) {
        Dependency.requireJackson("a path into text");
        return JacksonJson.INSTANCE.changedOnly(before, changes);
      }
      return Checks.changedOnly(before, changes);
    } catch (CheckException e) {
      throw Failures.fromCaller(e);
    }
  }

  static @Nullable Object read(Call<?> state) {
    try {
      return state.call();
    } catch (Throwable error) {
      throw Failures.fromCaller(Errors.because("the state", error));
    }
  }
}
