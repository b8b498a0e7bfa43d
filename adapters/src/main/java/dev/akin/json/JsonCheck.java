package dev.akin.json;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.io.Malformed;
import dev.akin.internal.json.JacksonNodes;
import dev.akin.internal.json.JsonReader;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** Parses the actual value as JSON, and gives the tree to another check. */
final class JsonCheck extends Check<Object> {
  private final String lead;
  private final Check<?> tree;

  JsonCheck(String lead, Check<?> tree) {
    this.lead = lead;
    this.tree = tree;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (actual == null || !(JsonReader.isSource(actual) || JacksonNodes.isNode(actual))) {
      return report.rejectType(this, actual, "text, bytes, a Path or a JsonNode");
    } else if (JacksonNodes.isMissing(actual)) {
      return report.add(Finding.missing(this));
    }
    Object parsed;
    try {
      parsed =
          JacksonNodes.isNode(actual)
              ? JacksonNodes.read(actual)
              : JsonReader.read(actual, string -> string);
    } catch (Malformed e) {
      return report.add(
          Finding.of(
              () ->
                  new Facts("well-formed JSON", Line.of(actual), requireNonNull(e.getMessage()))));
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
