package dev.akin.internal.lookup;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;

/**
 * Decides which methods may be called to read a member by name; docs/matchers.md states the rule.
 */
final class ReadOnlyRule {
  private static final Set<String> ACTIONS =
      Set.of(
          ("accept acquire add advance allocate append apply await build call cancel clear close commit compact "
                  + "connect consume create decrement delete dequeue destroy dispose drain drop evict execute fetch fill finish fire flip flush fork generate get "
                  + "increment init invoke iterator join kill load lock mark new next open poll pop previous pull purge push put read receive refresh release "
                  + "remove reset reverse rewind roll rollback run save send shift shuffle shutdown skip sort start step stop submit take tick toggle try "
                  + "unlock update write")
              .split(" ", -1));
  private static final Set<String> JDK_READERS = Set.of("size", "length", "name", "ordinal");
  private static final List<String> JDK_VALUES =
      List.of(
          "java.lang.String",
          "java.lang.Enum",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.net.URI",
          "java.net.http.HttpHeaders",
          "java.net.http.HttpRequest",
          "java.net.http.HttpResponse",
          "java.nio.file.attribute.BasicFileAttributes",
          "java.time.temporal.TemporalAccessor",
          "java.time.temporal.TemporalAmount",
          "java.util.UUID");

  private final Class<?> type;
  private final Set<String> fields;
  private final boolean valueLike;

  ReadOnlyRule(Class<?> type, List<Field> fields) {
    this.type = type;
    this.fields = fields.stream().map(Field::getName).collect(Collectors.toSet());
    this.valueLike =
        type.isRecord()
            || Proxy.isProxyClass(type)
            || isValue(type)
            || (!Classes.isJdk(type)
                && fields.stream()
                    .allMatch(f -> Modifier.isFinal(f.getModifiers()) && isValue(f.getType())));
  }

  /** Whether a method is getX() or isX(), and not one of those known to change their object. */
  boolean allowsGetter(Method method) {
    String name = method.getName();
    return !Methods.memberName(name).equals(name)
        && (name.startsWith("get") || Classes.boxed(method.getReturnType()) == Boolean.class)
        && !name.matches("get(And|Then|OrCreate)([A-Z].*)?")
        && !(java.nio.Buffer.class.isAssignableFrom(type) && name.startsWith("get"));
  }

  /** Whether x() may be called for the member x. */
  boolean allowsFluent(Method method) {
    String name = method.getName();
    if (type.isRecord() && fields.contains(name)) {
      return true;
    } else if (isAnAction(name)) {
      return false;
    }
    return fields.contains(name)
        || (valueLike
            && Methods.memberName(name).equals(name)
            && !BaseStream.class.isAssignableFrom(method.getReturnType()))
        || (Classes.isJdk(method.getDeclaringClass()) && JDK_READERS.contains(name));
  }

  static boolean isAnAction(String name) {
    return ACTIONS.contains(name.split("(?=[A-Z_0-9])", 2)[0]);
  }

  private static boolean isValue(Class<?> type) {
    return Shape.ofClass(Classes.boxed(type)).kind() == Kind.SCALAR
        || JDK_VALUES.stream().anyMatch(name -> Classes.inherits(type, name));
  }
}
