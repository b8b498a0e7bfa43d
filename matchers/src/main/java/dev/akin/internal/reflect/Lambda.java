package dev.akin.internal.reflect;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What a serializable function of one parameter says about itself.
 *
 * @param parameter the type that it takes
 * @param method the name of the parameter's own method that it refers to; null for any other code
 */
public record Lambda(Class<?> parameter, @Nullable String method) {
  /**
   * What is known of all functions of one class, and the field that may tell one of Kotlin's from
   * another.
   */
  private record OfClass(Lambda lambda, @Nullable Field reference) {}

  private static final PerClass<AtomicReference<OfClass>> KNOWN =
      new PerClass<>() {
        @Override
        protected AtomicReference<OfClass> compute(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  public static Lambda of(Serializable function) {
    AtomicReference<OfClass> slot = KNOWN.get(function.getClass());
    OfClass known = slot.get();
    if (known == null) {
      known = new OfClass(read(function), KotlinCode.referenceIn(function.getClass()));
      slot.set(known);
    }
    Lambda property =
        known.reference == null ? null : KotlinCode.propertyOf(function, known.reference);
    return property != null ? property : known.lambda;
  }

  /** As {@link #of}, without the cache. */
  static Lambda read(Serializable function) {
    SerializedLambda form = function.getClass().isSynthetic() ? serializedForm(function) : null;
    if (form == null) {
      return ofClass(function.getClass());
    }
    MethodType type =
        MethodType.fromMethodDescriptorString(
            form.getInstantiatedMethodType(), function.getClass().getClassLoader());
    int kind = form.getImplMethodKind();
    boolean reference =
        form.getCapturedArgCount() == 0
            && kind != MethodHandleInfo.REF_invokeStatic
            && kind != MethodHandleInfo.REF_newInvokeSpecial;
    return new Lambda(type.parameterType(0), reference ? form.getImplMethodName() : null);
  }

  /** Caught on its way into a stream, which works in closed modules too. Nothing is written. */
  public static @Nullable SerializedLambda serializedForm(Serializable function) {
    AtomicReference<SerializedLambda> form = new AtomicReference<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected @Nullable Object replaceObject(Object object) {
            form.set(object instanceof SerializedLambda lambda ? lambda : null);
            return null;
          }
        }) {
      out.writeObject(function);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return form.get();
  }

  /** A class that implements the interface: the bridge method's target has the real parameter. */
  private static Lambda ofClass(Class<?> type) {
    List<Class<?>> parameters =
        Arrays.stream(type.getMethods())
            .filter(
                m ->
                    m.getName().matches("apply|test|accept")
                        && m.getParameterCount() == 1
                        && !m.isBridge())
            .<Class<?>>map(m -> m.getParameterTypes()[0])
            .toList();
    return new Lambda(parameters.size() == 1 ? parameters.get(0) : Object.class, null);
  }
}
