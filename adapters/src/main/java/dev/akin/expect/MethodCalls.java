package dev.akin.expect;

import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.chain.Narrowing;
import dev.akin.internal.overloads.Overload;
import java.lang.reflect.Method;
import java.util.List;

/** Narrows a value to a call of one of its methods. */
final class MethodCalls {
  private MethodCalls() {}

  static Narrowing to(String name, List<?> arguments) {
    return Narrowing.toMember(
        name,
        "a value with a method " + name + "(" + Words.list(arguments) + ")",
        value -> {
          Overload overload =
              Overload.choose(
                  Types.methods(value.getClass(), method -> method.getName().equals(name)),
                  arguments);
          if (overload == null) {
            List<String> names =
                Types.methods(value.getClass(), method -> true).stream()
                    .map(Method::getName)
                    .toList();
            throw Narrowing.absent(
                names.contains(name)
                    ? "it does not take these arguments"
                    : "no such method" + Words.suggestion(name, names));
          }
          overload.requireAccess();
          return new LazyCall(() -> overload.invoke(value));
        });
  }
}
