package dev.akin.internal.checks.json;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.objects.Source;
import dev.akin.internal.dialect.JsonDialect;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import java.text.ParseException;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Parses the actual value, and checks it under JSON's rules. Within JSON, a string is parsed again,
 * and any other value is JSON already.
 *
 * @param reading the parser
 */
public record JsonSource(JsonReading reading) implements Source {
  @Override
  public boolean read(
      @Nullable Object actual,
      Described wanted,
      Report report,
      BiPredicate<@Nullable Object, Report> check) {
    if (report.dialect() == JsonDialect.JSON && !(actual instanceof String)) {
      return check.test(actual, report);
    } else if (actual == null || !(reading.isDocument(actual) || reading.isNode(actual))) {
      return report.rejectType(wanted, actual, "text, bytes, a Path or a JsonNode");
    } else if (reading.isMissing(actual)) {
      return report.add(Finding.missing(wanted));
    }
    Object parsed;
    try {
      parsed = reading.read(actual);
    } catch (ParseException e) {
      return report.add(
          Finding.of(
                  () ->
                      new Facts(
                          "well-formed JSON",
                          ValuePrinter.of(actual),
                          requireNonNull(e.getMessage())))
              .withNotApplicable(
                  new NotApplicable(
                      NotApplicable.Cause.OTHER_KIND,
                      () ->
                          "the JSON is malformed at "
                              + e.getMessage()
                              + "; negate inside the JSON matcher, as in jsonAt(path, missing())")));
    }
    return report.within(JsonDialect.JSON, inJson -> check.test(parsed, inJson));
  }

  @Override
  public String noun() {
    return "JSON";
  }
}
