package dev.akin.internal.checks.objects;

import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects by a path that reads getters in Java's values, and only keys in JSON. */
public record ByPathInDialect(ByPath inJava) implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    return (report.dialect().keepsClasses()
            ? inJava
            : new ByPath(inJava.steps(), PathFollower.Names.KEYS_ONLY))
        .select(actual, wanted, report, sink);
  }

  @Override
  public @Nullable MemberPath pathOfAll() {
    return inJava.pathOfAll();
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    inJava.describe(out, expected);
  }
}
