package dev.akin.internal.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Facts;
import dev.akin.internal.text.Escapes;
import java.util.stream.Collectors;

/** Lays out a failure: where, what was expected, and what was there. */
public final class Message {
  static final int MOST_DIFFERENCES = 20;

  /** Under 10 KB, with room for the last line and for what an adapter adds. */
  private static final int MOST_BYTES = 9_400;

  private static final int MOST_PER_FACT = 1500;

  /** How long a value and its note may be together, to share a line. */
  private static final int LINE_WIDTH = 76;

  private final boolean colored;
  private final StringBuilder text = new StringBuilder();

  private Message(boolean colored) {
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
    Message message = new Message(colored);
    int count = outcome.count();
    message
        .text
        .append(Escapes.visible(Escapes.cut(subject, 300)))
        .append(count == 1 ? " differs:" : " differs in " + count + " places:");
    int shown = 0;
    for (Finding finding : outcome.findings()) {
      int before = message.text.length();
      message.add(finding, Escapes.visible(Escapes.cut(prefix, 300)), count == 1);
      if (shown > 0 && message.text.toString().getBytes(UTF_8).length > MOST_BYTES) {
        message.text.setLength(before);
        break;
      }
      if (++shown == MOST_DIFFERENCES) {
        break;
      }
    }
    if (shown < count) {
      message.text.append("\n\n  ... and ").append(count - shown).append(" more");
    }
    return message.text.toString();
  }

  /** The words to follow "but: ", where a description has been shown. */
  public static String afterDescription(String description, Outcome outcome) {
    Finding only = outcome.findings().get(0);
    if (outcome.count() > 1
        || !only.place().isRoot()
        || only.note().indexOf('\n') >= 0
        || !only.expected().equals(description)) {
      return of("it", outcome);
    }
    return Escapes.visible(
        "was "
            + only.actual()
            + (only.note().isEmpty() ? "" : " (" + Escapes.cut(only.note(), 900) + ")"));
  }

  private void add(Finding finding, String prefix, boolean alone) {
    String path = finding.place().abbreviated();
    String indent = alone && path.isEmpty() ? "  " : "    ";
    if (!path.isEmpty()) {
      text.append("\n\n  ").append(MemberPath.join(prefix, path));
    } else if (!alone) {
      text.append("\n\n  ").append(prefix.isEmpty() ? "(the value itself)" : prefix);
    }
    Facts facts = finding.facts();
    String note = facts.note();
    fact(indent, "expected: ", facts.expected(), 32);
    fact(indent, "but was:  ", facts.actual(), 31);
    if (note.indexOf('\n') >= 0
        || (!note.isEmpty() && facts.actual().length() + note.length() > LINE_WIDTH)) {
      fact(indent, "note:     ", note, 0);
    } else if (!note.isEmpty()) {
      text.append(" (").append(Escapes.visible(note)).append(')');
    }
  }

  private void fact(String indent, String label, String words, int color) {
    String lines =
        Escapes.cut(words, MOST_PER_FACT)
            .lines()
            .map(Escapes::visible)
            .collect(Collectors.joining("\n" + indent + " ".repeat(label.length())));
    String shown =
        Escapes.cut(lines, lines.chars().allMatch(c -> c < 0x80) ? MOST_PER_FACT + 500 : 800);
    text.append('\n')
        .append(indent)
        .append(label)
        .append(colored && color != 0 ? "\u001b[" + color + "m" + shown + "\u001b[0m" : shown);
  }
}
