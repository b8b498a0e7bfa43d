package dev.akin.internal.checks.logic;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.StandIns;
import org.jspecify.annotations.Nullable;

/** Matches the instances of a type. */
public final class InstanceOf extends ScalarCheck<Object> {
  private final Class<?> type;

  public InstanceOf(Class<?> type) {
    this.type = Classes.boxed(requireNonNull(type, "type"));
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return StandIns.asInstance(type, actual) != null;
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return null;
  }

  public Class<?> type() {
    return type;
  }

  @Override
  protected String note(@Nullable Object actual) {
    return actual == null ? "" : DifferenceNote.types(type, actual.getClass());
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(Classes.noun(type));
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {type};
  }
}
