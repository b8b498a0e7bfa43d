package dev.akin.internal.checks.logic;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches the instances of one class, and of none of its subclasses. */
public final class ExactClass extends ScalarCheck<Object> {
  private final Class<?> type;

  public ExactClass(Class<?> type) {
    this.type = Classes.boxed(Objects.requireNonNull(type, "type"));
    Arguments.require(
        this.type.isArray() || this.type.isEnum() || !Modifier.isAbstract(this.type.getModifiers()),
        "no value is exactly " + Classes.noun(type) + ", which is abstract; write a(type)");
  }

  /** The class that a user wrote, and not that of a proxy or of an enum constant's body. */
  private static Class<?> classOf(Object value) {
    return value instanceof Enum<?> constant
        ? constant.getDeclaringClass()
        : Objects.requireNonNull(StandIns.isProxy(value) ? StandIns.of(value) : value).getClass();
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual != null && classOf(actual) == type;
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return null;
  }

  @Override
  protected String note(@Nullable Object actual) {
    return actual == null ? "" : DifferenceNote.types(type, classOf(actual));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("exactly " + Classes.noun(type));
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {type};
  }
}
