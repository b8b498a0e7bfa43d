package dev.akin.internal.checks.json;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Doubt;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import java.text.ParseException;
import org.jspecify.annotations.Nullable;

/** Parses the actual value as JSON, and gives the tree to another check. */
public final class JsonCheck extends Check<Object> {
  private final String lead;
  private final Check<?> tree;

  private final transient JsonReading reading;

  private JsonCheck(String lead, Check<?> tree, JsonReading reading) {
    this.lead = lead;
    this.tree = tree;
    this.reading = reading;
  }

  public static JsonCheck whole(@Nullable Object tree, boolean partial, JsonReading reading) {
    String lead =
        Shape.of(tree).isMatcher()
            ? "JSON that is "
            : partial ? "JSON matching " : "JSON equal to ";
    return new JsonCheck(lead, DeepEqual.asJson(tree, partial), reading);
  }

  public static JsonCheck at(String path, @Nullable Object tree, JsonReading reading) {
    return new JsonCheck(
        "JSON that is ", new Having<>(ByPath.inData(path), DeepEqual.asJson(tree, false)), reading);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (actual == null || !(reading.isDocument(actual) || reading.isNode(actual))) {
      return report.rejectType(this, actual, "text, bytes, a Path or a JsonNode");
    } else if (reading.isMissing(actual)) {
      return report.add(Finding.missing(this));
    }
    Object parsed;
    try {
      parsed = reading.read(actual);
    } catch (ParseException e) {
      return report.add(
          Finding.of(
                  () ->
                      new Facts(
                          "well-formed JSON", Line.of(actual), requireNonNull(e.getMessage())))
              .withDoubt(
                  new Doubt(
                      Doubt.Cause.OTHER_KIND,
                      () ->
                          "the JSON is malformed at "
                              + e.getMessage()
                              + "; negate inside the JSON matcher, as in jsonAt(path, missing())")));
    }
    return tree.run(parsed, report);
  }

  @Override
  public void describe(Line out) {
    out.text(lead).value(tree);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {lead, tree};
  }
}
