package dev.akin.internal.jdk;

import dev.akin.internal.guard.Calling;
import dev.akin.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JDK type whose contents are read through its public API.
 *
 * @param family what two values must share to be of the same kind
 * @param members the contents
 */
public record JdkContents(Class<?> family, List<ApiPart> members) {
  public static @Nullable JdkContents of(Class<?> type) {
    if (Map.Entry.class.isAssignableFrom(type)) {
      return new JdkContents(
          Map.Entry.class,
          List.of(
              ApiPart.of("key", Object.class, e -> ((Map.Entry<?, ?>) e).getKey()),
              ApiPart.of("value", Object.class, e -> ((Map.Entry<?, ?>) e).getValue())));
    }
    if (Classes.inherits(type, "org.w3c.dom.Node")) {
      return DomNodes.contents();
    }
    Class<?> jdk = type;
    while (!Classes.isJdk(jdk) && jdk.getSuperclass() != null) {
      jdk = jdk.getSuperclass();
    }
    List<ApiPart> members = membersOf(jdk);
    return members.isEmpty() ? null : new JdkContents(jdk, members);
  }

  public static List<ApiPart> ofError(Class<?> type) {
    List<ApiPart> members = new ArrayList<>();
    members.add(ApiPart.of("message", Throwable.class, Throwable::getMessage));
    // java.sql may be absent from the module graph, so it is named and not imported.
    if (Classes.inherits(type, "java.sql.SQLException")) {
      for (String name : List.of("SQLState", "errorCode")) {
        members.add(
            ApiPart.of(
                name,
                Throwable.class,
                error ->
                    Calling.method(
                        error,
                        "java.sql.SQLException",
                        name.equals("SQLState") ? "getSQLState" : "getErrorCode")));
      }
    }
    members.add(ApiPart.of("cause", Throwable.class, Throwable::getCause));
    return members;
  }

  private static List<ApiPart> membersOf(Class<?> type) {
    return switch (type.getName()) {
      case "java.util.Optional" -> content(Object.class, o -> ((Optional<?>) o).orElse(null));
      case "java.util.OptionalInt" ->
          content(OptionalInt.class, o -> o.isPresent() ? o.getAsInt() : null);
      case "java.util.OptionalLong" ->
          content(OptionalLong.class, o -> o.isPresent() ? o.getAsLong() : null);
      case "java.util.OptionalDouble" ->
          content(OptionalDouble.class, o -> o.isPresent() ? o.getAsDouble() : null);
      case "java.lang.StringBuilder", "java.lang.StringBuffer" ->
          content(Object.class, Object::toString);
      case "java.util.regex.Pattern" ->
          List.of(
              ApiPart.of("pattern", Pattern.class, Pattern::pattern),
              ApiPart.of("flags", Pattern.class, Pattern::flags));
      default ->
          type.getPackageName().equals("java.util.concurrent.atomic")
              ? ofAtomic(type)
              : JdkState.of(type);
    };
  }

  private static List<ApiPart> ofAtomic(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "AtomicReference" -> content(Object.class, a -> ((AtomicReference<?>) a).get());
      case "AtomicBoolean" -> content(AtomicBoolean.class, AtomicBoolean::get);
      case "AtomicInteger" -> content(Number.class, Number::intValue);
      case "AtomicLong", "LongAdder", "LongAccumulator" -> content(Number.class, Number::longValue);
      case "DoubleAdder", "DoubleAccumulator" -> content(Number.class, Number::doubleValue);
      case "AtomicIntegerArray" -> content(AtomicIntegerArray.class, a -> copy(a.length(), a::get));
      case "AtomicLongArray" -> content(AtomicLongArray.class, a -> copy(a.length(), a::get));
      case "AtomicReferenceArray" ->
          content(
              Object.class,
              a ->
                  copy(((AtomicReferenceArray<?>) a).length(), ((AtomicReferenceArray<?>) a)::get));
      case "AtomicMarkableReference" ->
          List.of(
              ApiPart.of(
                  "reference", Object.class, a -> ((AtomicMarkableReference<?>) a).getReference()),
              ApiPart.of("marked", Object.class, a -> ((AtomicMarkableReference<?>) a).isMarked()));
      case "AtomicStampedReference" ->
          List.of(
              ApiPart.of(
                  "reference", Object.class, a -> ((AtomicStampedReference<?>) a).getReference()),
              ApiPart.of("stamp", Object.class, a -> ((AtomicStampedReference<?>) a).getStamp()));
      default -> List.of();
    };
  }

  private static <T> List<ApiPart> content(Class<T> owner, Function<T, @Nullable Object> reader) {
    return List.of(ApiPart.of("", owner, reader));
  }

  private static Object[] copy(int length, IntFunction<Object> item) {
    Object[] items = new Object[length];
    Arrays.setAll(items, item);
    return items;
  }
}
