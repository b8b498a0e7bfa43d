package dev.akin.internal.snapshottext;

import dev.akin.core.CheckException;
import dev.akin.core.Result;
import dev.akin.internal.checks.json.JsonReading;
import dev.akin.internal.checks.json.JsonSource;
import dev.akin.internal.result.Report;
import dev.akin.internal.stored.Format;
import dev.akin.internal.stored.Format1;
import dev.akin.internal.stored.Format2;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes values as a snapshot stores them. It is immutable. */
public final class SnapshotWriter {
  public static final int NEWEST_FORMAT = 3;
  public static final SnapshotWriter PLAIN = new SnapshotWriter(List.of(), List.of(), null);

  private final List<Mask> masks;
  private final List<Map.Entry<Pattern, String>> scrubs;
  private final @Nullable JsonReading json;

  private SnapshotWriter(
      List<Mask> masks, List<Map.Entry<Pattern, String>> scrubs, @Nullable JsonReading json) {
    this.masks = masks;
    this.scrubs = scrubs;
    this.json = json;
  }

  /**
   * A value's text, which counts only if the rules held.
   *
   * @param legend the lines that follow, and give the classes' full names
   * @param pathOf the place in the value of a line, counted from 0
   */
  public record Written(String lines, String legend, Result rules, IntFunction<String> pathOf) {
    public String text() {
      return legend.isEmpty() ? lines : lines + legend;
    }
  }

  /** Refuses a path that is malformed. */
  public SnapshotWriter masking(String path, @Nullable Object expected) {
    return new SnapshotWriter(with(masks, Mask.hiding(path, expected)), scrubs, json);
  }

  public SnapshotWriter ignoringOrder(String path) {
    return new SnapshotWriter(with(masks, Mask.sorting(path)), scrubs, json);
  }

  /** Each call is one space of ids. */
  public SnapshotWriter withIds(List<String> paths) {
    return new SnapshotWriter(
        Stream.concat(
                masks.stream(), paths.stream().map(path -> Mask.numbering(path, masks.size())))
            .toList(),
        scrubs,
        json);
  }

  public SnapshotWriter withIds(Class<?> type) {
    return new SnapshotWriter(with(masks, Mask.numbering(type, masks.size())), scrubs, json);
  }

  public SnapshotWriter scrubbing(Pattern pattern, String replacement) {
    return new SnapshotWriter(masks, with(scrubs, Map.entry(pattern, replacement)), json);
  }

  public SnapshotWriter asJson(JsonReading parser) {
    return new SnapshotWriter(masks, scrubs, parser);
  }

  private static <E> List<E> with(List<E> list, E last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  public boolean readsJson() {
    return json != null;
  }

  public boolean hasPaths() {
    return !masks.isEmpty();
  }

  public boolean scrubs() {
    return !scrubs.isEmpty();
  }

  public String scrub(String text) {
    String clean = text;
    for (Map.Entry<Pattern, String> scrub : scrubs) {
      clean =
          scrub
              .getKey()
              .matcher(clean)
              .replaceAll(java.util.regex.Matcher.quoteReplacement(scrub.getValue()));
    }
    return clean;
  }

  /** Writes a value in a version of the notation. JSON has only ever had one. */
  public Written write(@Nullable Object value, int format) {
    Rules rules = new Rules(masks, this::scrub, json != null);
    Report report = Report.full();
    if (json == null) {
      Written written = written(SnapshotText.of(value, numbered(format), rules, report), report);
      return value instanceof Path || value instanceof File
          ? new Written(
              written.lines,
              written.legend,
              report
                  .outcome()
                  .withWarning(
                      "a snapshot of a "
                          + (value instanceof Path ? "Path" : "File")
                          + " holds only its name; for the content, give it Files.readString(path) or Files.readAllBytes(path)"),
              written.pathOf)
          : written;
    }
    List<SnapshotText> text = new ArrayList<>();
    new JsonSource(json)
        .read(
            value,
            out -> out.text("JSON"),
            report,
            (tree, inJson) ->
                text.add(SnapshotText.of(tree, numbered(NEWEST_FORMAT), rules, inJson))
                    && inJson.count() == 0);
    return text.isEmpty()
        ? new Written("", "", report.outcome(), line -> "")
        : written(text.get(0), report);
  }

  /** Null if the format refuses the value, or a mask fails in it. */
  public @Nullable Written writeUnlessRefused(@Nullable Object value, int format) {
    try {
      Written written = write(value, format);
      return written.rules().passed() ? written : null;
    } catch (CheckException refused) {
      return null;
    }
  }

  private static Format numbered(int version) {
    return version == 1 ? new Format1() : version == 2 ? new Format2() : new Format3();
  }

  private static Written written(SnapshotText text, Report report) {
    String warning = text.warning();
    return new Written(
        text.lines(),
        text.legend(),
        warning == null ? report.outcome() : report.outcome().withWarning(warning),
        line -> text.pathOf(line).abbreviated());
  }
}
