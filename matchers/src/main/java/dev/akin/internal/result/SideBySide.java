package dev.akin.internal.result;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders a failure as two texts for an IDE's diff. Both are the actual value, but for the places
 * that differ, so a matcher that passed never lights up. Long equal stretches are folded.
 */
public final class SideBySide {
  private static final int MOST_FINDINGS = 50;
  private static final int MOST_LEVELS = 40;
  private static final int MOST_UNFOLDED = 12;
  private static final int CONTEXT = 2;

  private final StringBuilder expected = new StringBuilder();
  private final StringBuilder actual = new StringBuilder();

  /** A finding, with the steps that still lead to it. */
  private record Lead(Finding finding, List<Step> steps) {
    Lead next() {
      return new Lead(finding, steps.subList(1, steps.size()));
    }
  }

  public SideBySide(@Nullable Object value, Outcome outcome) {
    List<Lead> leads =
        outcome.findings().stream()
            .limit(MOST_FINDINGS)
            .map(f -> new Lead(f, f.place().steps()))
            .toList();
    try {
      render("", "", value, leads);
    } catch (RuntimeException e) {
      // The value cannot be read again; the findings alone still make a diff.
      expected.setLength(0);
      actual.setLength(0);
      leads.forEach(lead -> detached("", lead));
    }
  }

  public String expected() {
    return expected.substring(0, Math.max(0, expected.length() - 1));
  }

  public String actual() {
    return actual.substring(0, Math.max(0, actual.length() - 1));
  }

  private void render(String indent, String label, @Nullable Object original, List<Lead> leads) {
    for (Lead lead : leads) {
      if (lead.steps().isEmpty() && lead.finding().side() == Finding.Side.BOTH) {
        differing(indent + label, lead.finding());
        return;
      }
    }
    Object value =
        (original != null && StandIns.ifUnloaded(original) != null)
            ? new Identity(original, ValuePrinter.of(original))
            : StandIns.of(original);
    if (value == null || Shape.of(value).kind().isLeaf() || indent.length() > 2 * MOST_LEVELS) {
      both(indent + label + ValuePrinter.of(value));
      leads.forEach(lead -> detached(indent + "  ", lead));
      return;
    }
    String open = Notation.open(value);
    both(indent + label + open);
    parts(indent + "  ", value, new ArrayList<>(leads));
    both(indent + Notation.close(open));
  }

  private void parts(String indent, Object value, List<Lead> leads) {
    Stretch equal = new Stretch(indent);
    Shape shape = Shape.of(value);
    List<?> items =
        shape.kind().isIndexed() && shape.members().length == 0 ? Items.of(value) : null;
    Iterator<Part> parts = Part.allOf(value);
    for (int at = 0; items == null ? parts.hasNext() : at < items.size(); at++) {
      at += items == null ? 0 : equal.skip(nextIndex(leads, at, items.size()) - CONTEXT - at);
      Part part = items == null ? parts.next() : new Part(new Step.Index(at), items.get(at));
      List<Lead> here = take(leads, part.step());
      if (here.isEmpty()) {
        equal.add(part);
        continue;
      }
      equal.flush();
      String label = label(part.step());
      boolean extra = false;
      for (Lead lead : List.copyOf(here)) {
        Finding.Side side = lead.finding().side();
        if (lead.steps().isEmpty()
            && (side == Finding.Side.ACTUAL
                || (side == Finding.Side.EXPECTED
                    && !Shape.of(part.value()).kind().hasItems()
                    && part.step() != null))) {
          differing(indent + label, lead.finding());
          here.remove(lead);
          extra |= side == Finding.Side.ACTUAL;
        }
      }
      if (!here.isEmpty()) {
        render(indent, label, part.value(), here);
      } else if (!extra) {
        equal.add(part);
      }
    }
    equal.flush();
    leads.forEach(lead -> detached(indent, lead));
  }

  /** The first index from here on that a lead goes through, or else the size. */
  private static int nextIndex(List<Lead> leads, int from, int size) {
    int next = size;
    for (Lead lead : leads) {
      Number index = lead.steps().isEmpty() ? null : lead.steps().get(0).number();
      next = index != null && index.intValue() >= from ? Math.min(next, index.intValue()) : next;
    }
    return next;
  }

  /** Removes and returns the leads that go through a step. */
  private static List<Lead> take(List<Lead> leads, @Nullable Step step) {
    List<Lead> taken = new ArrayList<>(0);
    for (Iterator<Lead> rest = leads.iterator(); rest.hasNext(); ) {
      Lead lead = rest.next();
      if (step == null || (!lead.steps().isEmpty() && same(lead.steps().get(0), step))) {
        taken.add(step == null ? lead : lead.next());
        rest.remove();
      }
    }
    return taken;
  }

  private static boolean same(Step one, Step other) {
    if (one instanceof Step.Item a && other instanceof Step.Item b) {
      return a.item() == b.item();
    }
    return (one instanceof Step.Key a && other instanceof Step.Key b && a.key() == b.key())
        || one.selects(other);
  }

  private static String label(@Nullable Step step) {
    if (step instanceof Step.Name name) {
      return Escapes.visible(name.word()) + ": ";
    }
    return step instanceof Step.Key key ? ValuePrinter.of(key.key()) + ": " : "";
  }

  /** A finding at a place that is not among the parts: a missing one, or what a getter computes. */
  private void detached(String indent, Lead lead) {
    List<Step> steps = lead.steps();
    boolean item = steps.isEmpty() || (steps.size() == 1 && steps.get(0) instanceof Step.Index);
    differing(indent + (item ? "" : MemberPath.of(steps).abbreviated() + ": "), lead.finding());
  }

  private void differing(String start, Finding finding) {
    Facts sides = finding.sides();
    String wanted = sides.expected();
    String found = sides.actual();
    // Where the words are the same, or cut, the evidence is in the note.
    if (wanted.equals(found)
        || (found.contains("...") && found.equals(finding.actual()) && !finding.note().isEmpty())) {
      found += " (" + finding.note() + ")";
    }
    if (finding.side() != Finding.Side.ACTUAL) {
      expected.append(start).append(wanted).append('\n');
    }
    if (finding.side() != Finding.Side.EXPECTED) {
      actual.append(start).append(found).append('\n');
    }
  }

  private void both(String line) {
    expected.append(line).append('\n');
    actual.append(line).append('\n');
  }

  /** A run of equal parts, of which a long one shows only its ends. */
  private final class Stretch {
    private final String indent;
    private final List<Part> kept = new ArrayList<>();
    private int folded;

    Stretch(String indent) {
      this.indent = indent;
    }

    void add(Part part) {
      kept.add(part);
      while (kept.size() > (folded == 0 ? MOST_UNFOLDED : 2 * CONTEXT)) {
        kept.remove(CONTEXT);
        folded++;
      }
    }

    /** Folds so many parts unread if it is folding already, and returns how many that were. */
    int skip(int count) {
      int skipped = folded == 0 ? 0 : Math.max(0, count);
      folded += skipped;
      return skipped;
    }

    void flush() {
      for (int i = 0; i < kept.size(); i++) {
        if (i == CONTEXT && folded > 0) {
          both(indent + "... " + folded + " more");
        }
        both(indent + label(kept.get(i).step()) + ValuePrinter.of(kept.get(i).value(), 100));
      }
      kept.clear();
      folded = 0;
    }
  }
}
