package dev.akin.internal.source;

import dev.akin.core.Printer;
import dev.akin.internal.source.ClassFile.Action;
import dev.akin.internal.source.ClassFile.Use;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a lambda takes from around it. Only fields are read, so none of the user's code
 * runs.
 */
final class Captures {
  private static final int MOST = 12;

  /** The name of a value whose own is in doubt. */
  private static final String UNNAMED = "it uses";

  /**
   * A value in words.
   *
   * @param longName what to call it if another value has its name
   */
  private record Value(String name, String longName, String words) {}

  private final Set<Value> values = new LinkedHashSet<>();

  private Captures() {}

  /** Names, each with its value in words. */
  static List<Map.Entry<String, String>> of(Object lambda, @Nullable LambdaSite site)
      throws IllegalAccessException {
    Captures captures = new Captures();
    captures.addAll(lambda, site);
    return captures.values.stream()
        .limit(MOST)
        .map(value -> Map.entry(captures.nameOf(value), value.words))
        .toList();
  }

  private String nameOf(Value value) {
    return values.stream().filter(other -> other.name.equals(value.name)).count() == 1
        ? value.name
        : values.stream().filter(other -> other.longName.equals(value.longName)).count() == 1
            ? value.longName
            : UNNAMED;
  }

  private void addAll(Object lambda, @Nullable LambdaSite site) throws IllegalAccessException {
    ClassFile.Code body = site == null ? null : site.body();
    List<Field> fields =
        !lambda.getClass().isHidden()
            ? List.of()
            : Arrays.stream(lambda.getClass().getDeclaredFields())
                .filter(
                    field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                .toList();
    List<String> names =
        site == null ? Collections.nCopies(fields.size(), "") : site.namesOfCaptures(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      Object value = fields.get(i).get(lambda);
      if (i == 0 && site != null && body != null && takesThis(body, site.type())) {
        for (ClassFile.Code code : site.bodies()) {
          addFieldsRead(takesThis(code, site.type()) ? value : null, code.uses());
        }
      } else if (value != null && value.getClass().isHidden() && fields.size() == 1) {
        addAll(value, null); // Kotlin wraps its own lambda in Java's
      } else if (!isTheTest(fields.get(i), lambda)) {
        String name = names.get(i).isEmpty() ? UNNAMED : names.get(i).replaceFirst("^\\$", "");
        add(name, name, value);
      }
    }
    for (int i = 0; site != null && i < site.bodies().size(); i++) {
      addStaticFieldsRead(site.type(), site.bodies().get(i).uses());
    }
  }

  /** Whether a lambda's first capture is the instance around it. */
  private static boolean takesThis(ClassFile.Code body, Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .anyMatch(
            method ->
                method.getName().equals(body.name()) && !Modifier.isStatic(method.getModifiers()));
  }

  private static boolean isTheTest(Field capture, Object lambda) {
    return lambda.getClass().getName().startsWith(capture.getType().getName() + "$$Lambda");
  }

  /** The fields that are read straight from {@code this}, or from an instance around it. */
  private void addFieldsRead(@Nullable Object self, List<Use> uses) throws IllegalAccessException {
    Object owner = null;
    for (Use use : uses) {
      Field field =
          owner != null && use.action() == Action.FIELD && !use.isJumpedTo()
              ? fieldOf(owner.getClass(), use)
              : null;
      boolean reads = field != null && !Modifier.isStatic(field.getModifiers());
      Object value = field != null && reads ? field.get(owner) : null;
      if (reads && !use.name().startsWith("this$")) {
        add(
            use.name().replaceFirst("^val\\$", ""),
            (owner == self && !use.name().startsWith("val$")) ? "this." + use.name() : UNNAMED,
            value);
      }
      owner =
          use.action() == Action.LOCAL && use.slot() == 0
              ? self
              : use.name().startsWith("this$") ? value : null;
    }
  }

  private void addStaticFieldsRead(Class<?> type, List<Use> uses) throws IllegalAccessException {
    for (Use use : uses) {
      Field field = use.action() == Action.FIELD ? fieldOf(type, use) : null;
      if (field != null
          && Modifier.isStatic(field.getModifiers())
          && !field.isSynthetic()
          && !field.isEnumConstant()) {
        add(use.name(), UNNAMED, field.get(null));
      }
    }
  }

  /** The field that an instruction reads, sought from the class that it names upwards. */
  private static @Nullable Field fieldOf(Class<?> type, Use use) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .dropWhile(owner -> !owner.getName().replace('.', '/').equals(use.owner()))
        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
        .filter(field -> field.getName().equals(use.name()))
        .findFirst()
        .filter(Field::trySetAccessible)
        .orElse(null);
  }

  private void add(String name, String longName, @Nullable Object value) {
    if (value == null || !value.getClass().isHidden()) {
      values.add(new Value(name, longName, Printer.print(value)));
    }
  }
}
