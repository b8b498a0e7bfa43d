package dev.akin.mock;

import dev.akin.internal.overloads.Parameters;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sends the function's one method to an answer, and lets the rest behave as on a lambda.
 *
 * @param signature the interface
 * @param answer what to do with a call
 */
record Dispatch(Signature signature, Answer answer) implements InvocationHandler, Parameters {
  @Override
  public List<Class<?>> types() {
    return Signature.parametersOf(signature.method, signature.type);
  }

  @Override
  public boolean isVarArgs() {
    return signature.method.isVarArgs();
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    Class<?> owner = method.getDeclaringClass();
    if (owner == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "mockFn of " + signature;
      };
    } else if (!method.isDefault()) {
      return answer.to(arguments);
    }
    // On the module path, Akin does not read the user's module until it says so.
    Dispatch.class.getModule().addReads(owner.getModule());
    if (Modifier.isPublic(owner.getModifiers())
        && owner.getModule().isExported(owner.getPackageName(), Dispatch.class.getModule())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
        .unreflectSpecial(method, owner)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }
}
