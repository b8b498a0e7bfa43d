package dev.akin.internal.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.Facts;
import dev.akin.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a failure: where, what was expected, and what was there. */
public final class Message {
  static final int MOST_DIFFERENCES = 20;

  /** Under 10 KB, with room for the last line and for what an adapter adds. */
  private static final int MOST_BYTES = 8_800;

  private static final int MOST_BYTES_PER_FACT = 1_700;
  private static final int MOST_BYTES_PER_NAME = 40;
  private static final int MOST_BYTES_PER_BLOCK = 5_000;

  /** How long a value and its note may be together, to share a line. */
  private static final int LINE_WIDTH = 76;

  private static final int GREEN = 32;
  private static final int RED = 31;

  private final String prefix;
  private final boolean colored;
  private final StringBuilder text = new StringBuilder();

  private Message(String prefix, boolean colored) {
    this.prefix = bounded(prefix, 400);
    this.colored = colored;
  }

  public static String of(String subject, Outcome outcome) {
    return of(subject, "", outcome, false);
  }

  /**
   * Lays out a failure.
   *
   * @param subject what the first line calls the value
   * @param prefix what stands before each path
   */
  public static String of(String subject, String prefix, Outcome outcome, boolean colored) {
    return new Message(prefix, colored).write(bounded(subject, 400), outcome);
  }

  private String write(String subject, Outcome outcome) {
    int places = outcome.count();
    List<Finding> entries = new ArrayList<>();
    for (Finding finding : outcome.findings()) {
      Summary summary = finding.summary();
      if (summary == null || !summary.isCovered()) {
        entries.add(finding);
        places -= summary == null ? 0 : summary.covers() - 1;
      }
    }
    text.append(subject).append(" differs");
    if (places == 1 && placeOf(entries.get(0)).isRoot()) {
      Diagnosis diagnosis = entries.get(0).diagnosis();
      text.append(diagnosis == null ? Diagnosis.PLAIN : bounded(diagnosis.headline(), 300));
      evidence(entries.get(0), "  ");
      return text.toString();
    }
    text.append(places == 1 ? ":" : " in " + places + " places:");
    int shown = 0;
    for (Finding finding : entries.subList(0, Math.min(entries.size(), MOST_DIFFERENCES))) {
      int before = text.length();
      heading(finding);
      evidence(finding, "    ");
      String item = ItemLabel.along(placeOf(finding));
      if (!item.isEmpty()) {
        fact("    ", "item", widthOf(finding.diagnosis()), List.of(bounded(item, 300)));
      }
      if (shown > 0 && text.toString().getBytes(UTF_8).length > MOST_BYTES) {
        text.setLength(before);
        break;
      }
      shown++;
    }
    return shown < places ? text + "\n\n  ... and " + (places - shown) + " more" : text.toString();
  }

  /** Lays out a first line, and words under names. */
  public static String ofFacts(String headline, List<Map.Entry<String, String>> facts) {
    Message message = new Message("", false);
    message.text.append(headline);
    int width =
        facts.stream()
            .mapToInt(fact -> bounded(fact.getKey(), MOST_BYTES_PER_NAME).length())
            .max()
            .orElse(0);
    facts.forEach(
        fact ->
            message.fact(
                "  ",
                bounded(fact.getKey(), MOST_BYTES_PER_NAME),
                width,
                List.of(
                    bounded(
                        fact.getValue(), MOST_BYTES_PER_FACT / Math.max(3, facts.size() / 2)))));
    return message.text.toString();
  }

  /** The words to follow "but: ", where a description has been shown. */
  public static String afterDescription(String description, Outcome outcome) {
    Finding only = outcome.findings().get(0);
    if (outcome.count() > 1
        || !only.place().isRoot()
        || only.diagnosis() != null
        || (only.actual() + only.note()).indexOf('\n') >= 0
        || !only.expected().equals(description)) {
      return of("it", outcome);
    }
    return Escapes.visible(
        "was "
            + only.actual()
            + (only.note().isEmpty() ? "" : " (" + Escapes.cut(only.note(), 900) + ")"));
  }

  private static MemberPath placeOf(Finding finding) {
    Summary summary = finding.summary();
    return summary == null ? finding.place() : summary.place();
  }

  private void heading(Finding finding) {
    MemberPath place = placeOf(finding);
    String path = MemberPath.join(prefix, bounded(place.abbreviated(), 800));

    Diagnosis diagnosis = finding.diagnosis();
    text.append("\n\n  ")
        .append(path.isEmpty() ? "(the value itself)" : path)
        .append(
            diagnosis == null || diagnosis.headline().equals(Diagnosis.PLAIN)
                ? ""
                : " differs" + bounded(diagnosis.headline(), 300));
  }

  private void evidence(Finding finding, String indent) {
    Diagnosis diagnosis = finding.diagnosis();
    int width = widthOf(diagnosis);
    if (diagnosis != null) {

      int most = MOST_BYTES_PER_FACT * 3 / Math.max(3, diagnosis.facts().size());
      for (Diagnosis.Fact fact : diagnosis.facts()) {
        if (fact.label().isEmpty()) {
          block(indent, fact.words());
        } else {
          fact(indent, fact.label(), width, bounded(fact.words().lines(), most));
        }
      }
      return;
    }
    Facts facts = finding.facts();
    String note = facts.note();

    fact(indent, "expected", width, bounded(facts.expected().lines(), MOST_BYTES_PER_FACT));
    fact(indent, "but was", width, bounded(facts.actual().lines(), MOST_BYTES_PER_FACT));
    if (note.indexOf('\n') >= 0
        || (!note.isEmpty() && facts.actual().length() + note.length() > LINE_WIDTH)) {
      fact(indent, "note", width, bounded(note.lines(), MOST_BYTES_PER_FACT));
    } else if (!note.isEmpty()) {
      text.append(" (").append(Escapes.visible(note)).append(')');
    }
  }

  private static int widthOf(@Nullable Diagnosis diagnosis) {
    return diagnosis == null
        ? "expected".length()
        : diagnosis.facts().stream()
            .mapToInt(fact -> fact.label().length())
            .reduce("item".length(), Math::max);
  }

  private void fact(String indent, String label, int width, List<String> lines) {
    int color =
        switch (label) {
          case "expected", "missing" -> GREEN;
          case "but was", "unexpected" -> RED;
          default -> 0;
        };
    text.append('\n')
        .append(indent)
        .append(label)
        .append(": ")
        .append(" ".repeat(width - label.length()))
        .append(painted(String.join("\n" + indent + " ".repeat(width + 2), lines), color));
  }

  private void block(String indent, String words) {
    for (String line : bounded(words.lines(), MOST_BYTES_PER_BLOCK)) {
      text.append('\n')
          .append(indent)
          .append(painted(line, line.startsWith("-") ? GREEN : line.startsWith("+") ? RED : 0));
    }
  }

  private String painted(String words, int color) {
    return colored && color != 0 ? "\u001b[" + color + "m" + words + "\u001b[0m" : words;
  }

  /** The first lines, made safe to show, that fit in so many bytes with their indents. */
  private static List<String> bounded(Stream<String> lines, int bytes) {
    List<String> shown = new ArrayList<>();
    int room = bytes;
    for (Iterator<String> rest = lines.iterator(); rest.hasNext(); ) {
      if (room <= 0) {
        shown.add("...");
        break;
      }
      String line = bounded(rest.next(), room);
      shown.add(line);
      room -= line.getBytes(UTF_8).length + 18;
    }
    return shown;
  }

  private static String bounded(String line, int bytes) {
    String visible = Escapes.visible(Escapes.cut(line, bytes));
    int end = 0;
    for (int used = 0; end < visible.length() && used < bytes; end++) {
      used += visible.charAt(end) < 0x80 ? 1 : 3;
    }
    return Escapes.cut(visible, end);
  }
}
