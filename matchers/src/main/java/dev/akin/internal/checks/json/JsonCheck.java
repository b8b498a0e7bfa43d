package dev.akin.internal.checks.json;

import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Source;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Parses the actual value as JSON, and gives the tree to another check. */
public final class JsonCheck extends Check<Object> implements Searching {
  private final String lead;
  private final Check<?> tree;

  private final Source source;

  private JsonCheck(String lead, Check<?> tree, JsonReading reading) {
    this.lead = lead;
    this.tree = tree;
    this.source = new JsonSource(reading);
  }

  public static JsonCheck whole(@Nullable Object tree, boolean partial, JsonReading reading) {
    String lead =
        Shape.of(tree).isMatcher()
            ? "JSON that is "
            : partial ? "JSON matching " : "JSON equal to ";
    return new JsonCheck(lead, DeepEqual.unworded(tree, partial), reading);
  }

  public static JsonCheck at(String path, @Nullable Object tree, JsonReading reading) {
    return new JsonCheck(
        "JSON that is ",
        new Having<>(ByPath.inData(path), DeepEqual.unworded(tree, false)),
        reading);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return source.read(actual, this, report, tree::run);
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    StringBuilder hit = new StringBuilder();
    source.read(
        actual,
        this,
        quiet,
        (parsed, inJson) -> !hit.append(Searching.hitOf(tree, parsed, inJson)).isEmpty());
    return hit.toString();
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(lead).value(tree);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {lead, tree, source};
  }
}
