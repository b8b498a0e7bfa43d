package dev.akin.internal.print;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a message shows in place of a bare "expected" and "but was".
 *
 * @param headline what follows the word "differs", such as {@code ": the same items in another
 *     order"}
 * @param facts the evidence
 */
public record Diagnosis(String headline, List<Fact> facts) {
  /** The headline that leaves the diagnosis to the facts' labels. */
  public static final String PLAIN = ":";

  /** Words under a label; with an empty label, lines that stand as they are. */
  public record Fact(String label, String words) {}

  public static Diagnosis of(String headline) {
    return new Diagnosis(headline, List.of());
  }

  /** Adds a fact, unless it has no words. */
  public Diagnosis with(String label, String words) {
    return words.isEmpty()
        ? this
        : new Diagnosis(
            headline, Stream.concat(facts.stream(), Stream.of(new Fact(label, words))).toList());
  }

  public Diagnosis withNote(String note) {
    boolean hasOne = !facts.isEmpty() && facts.get(facts.size() - 1).label().equals("note");
    return hasOne && !note.isEmpty()
        ? new Diagnosis(headline, facts.subList(0, facts.size() - 1))
            .with("note", facts.get(facts.size() - 1).words() + "\n" + note)
        : with("note", note);
  }
}
