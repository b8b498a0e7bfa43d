package dev.akin.internal.stored;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.util.ArrayList;
import java.util.EventObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JDK's holders, as formats 1 and 2 read them. */
final class ReleasedJdkTypes {
  private static final String NODE = "org.w3c.dom.Node";
  private static final String ATOMIC = "java.util.concurrent.atomic.";

  /** By class, the methods that give its parts. A holder's one content has no name. */
  private static final Map<Pattern, List<String>> METHODS =
      Map.of(
          Pattern.compile("java.util.Map\\$Entry"), List.of("getKey", "getValue"),
          Pattern.compile("java.util.Optional(Int|Long|Double)?"), List.of("stream"),
          Pattern.compile("java.lang.StringB(uilder|uffer)|java.io.(String|CharArray)Writer"),
              List.of("toString"),
          Pattern.compile("java.util.regex.Pattern"), List.of("pattern", "flags"),
          Pattern.compile(
                  ATOMIC
                      + "(Atomic(Reference|Boolean|Integer|Long)(Array)?|(Long|Double)(Adder|Accumulator))"),
              List.of("get"),
          Pattern.compile(ATOMIC + "AtomicMarkableReference"), List.of("getReference", "isMarked"),
          Pattern.compile(ATOMIC + "AtomicStampedReference"), List.of("getReference", "getStamp"),
          Pattern.compile("java.io.ByteArrayOutputStream"), List.of("toByteArray"),
          Pattern.compile("java.util.(Int|Long|Double)SummaryStatistics"),
              List.of("getCount", "getSum", "getMin", "getMax"),
          Pattern.compile("java.util.EventObject"), List.of("getSource"));

  private ReleasedJdkTypes() {}

  /** The JDK's type through which a class is read, or null if it is none of these. */
  static @Nullable Class<?> holderOf(Class<?> type) {
    if (Map.Entry.class.isAssignableFrom(type)) {
      return Map.Entry.class;
    }
    Class<?> jdk = type;
    while (!Classes.isJdk(jdk)) {
      jdk = jdk.getSuperclass();
    }
    return Classes.inherits(type, NODE)
        ? Classes.supertype(type, NODE)
        : methodsOf(jdk).isEmpty() ? null : jdk;
  }

  static boolean isInFormat1(Class<?> holder) {
    return !holder.getName().matches("org\\..*|java\\.io\\..*|.*Statistics|.*EventObject");
  }

  static boolean hasOneUnnamedPart(Class<?> holder) {
    return methodsOf(holder).size() == 1 && holder != EventObject.class;
  }

  static boolean isEmptyOptional(Object value) {
    return List.of(
            Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty())
        .stream()
        .anyMatch(empty -> empty.equals(value));
  }

  private static List<String> methodsOf(Class<?> holder) {
    return METHODS.entrySet().stream()
        .filter(row -> row.getKey().matcher(holder.getName()).matches())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(List.of());
  }

  static List<Contents.Child> partsOf(Object value, Class<?> holder) {
    String type = holder.getName();
    if (type.equals(NODE)) {
      return partsOfNode(value);
    } else if (hasOneUnnamedPart(holder)) {
      return isEmptyOptional(value)
          ? List.of()
          : List.of(new Contents.Child(null, contentOf(value, type, methodsOf(holder).get(0))));
    }
    return named(value, type, methodsOf(holder));
  }

  static List<Contents.Child> partsOfError(Object error) {
    boolean sql = Classes.inherits(error.getClass(), "java.sql.SQLException");
    return sql
        ? named(
            error,
            "java.sql.SQLException",
            List.of("getMessage", "getSQLState", "getErrorCode", "getCause"))
        : named(error, "java.lang.Throwable", List.of("getMessage", "getCause"));
  }

  private static List<Contents.Child> named(Object value, String type, List<String> methods) {
    return methods.stream()
        .map(
            method ->
                new Contents.Child(
                    new Step.Name(Methods.memberName(method)), Calling.method(value, type, method)))
        .toList();
  }

  private static @Nullable Object contentOf(Object value, String type, String method) {
    if (value instanceof AtomicIntegerArray array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toArray();
    } else if (value instanceof AtomicLongArray array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toArray();
    } else if (value instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toArray();
    }
    Object content = Calling.method(value, type, type.endsWith("Adder") ? "sum" : method);
    return method.equals("stream") && content instanceof BaseStream<?, ?> stream
        ? stream.iterator().next()
        : content;
  }

  private static List<Contents.Child> partsOfNode(Object node) {
    List<Contents.Child> parts =
        new ArrayList<>(
            named(
                node,
                NODE,
                List.of("getNodeName", "getNodeType", "getNamespaceURI", "getNodeValue")));
    Map<String, @Nullable Object> attributes = new TreeMap<>();
    for (Object attribute :
        nodesIn(Calling.method(node, NODE, "getAttributes"), "org.w3c.dom.NamedNodeMap")) {
      Object space = Calling.method(attribute, NODE, "getNamespaceURI");
      attributes.put(
          (space == null ? "" : "{" + space + "}") + Calling.method(attribute, NODE, "getNodeName"),
          Calling.method(attribute, NODE, "getNodeValue"));
    }
    parts.add(new Contents.Child(new Step.Name("attributes"), attributes));
    parts.add(
        new Contents.Child(
            new Step.Name("childNodes"),
            nodesIn(Calling.method(node, NODE, "getChildNodes"), "org.w3c.dom.NodeList")));
    return parts;
  }

  private static List<Object> nodesIn(@Nullable Object nodes, String type) {
    List<Object> all = new ArrayList<>();
    try {
      for (int i = 0;
          nodes != null && i < (int) requireNonNull(Calling.method(nodes, type, "getLength"));
          i++) {
        all.add(
            requireNonNull(Classes.supertype(nodes.getClass(), type))
                .getMethod("item", int.class)
                .invoke(nodes, i));
      }
    } catch (ReflectiveOperationException e) {
      throw Undecided.because("item()", requireNonNullElse(e.getCause(), e));
    }
    return all;
  }
}
