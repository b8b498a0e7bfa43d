package dev.akin.internal.checks.text;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.print.Excerpt;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Prefixes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a {@link TextCheck} asks of text, before case and whitespace come into it. */
public sealed interface TextRule {
  boolean accepts(String text);

  void describe(ValuePrinter out);

  /** Whether it accepts text as it is given, before it is put in a form. */
  default boolean accepts(String text, TextForm form) {
    return accepts(form.apply(text));
  }

  /** What helps to understand why it rejects a text, or empty text. */
  default String note(String text) {
    return "";
  }

  /** Where it finds what it seeks in a text that it accepts, as a start and an end; else null. */
  default int @Nullable [] hit(String text) {
    return null;
  }

  /** The rule for text that has been put in a form. */
  default TextRule in(TextForm form) {
    return this;
  }

  /** The ways to have a piece of text. */
  enum Relation {
    CONTAINING("containing"),
    STARTING_WITH("starting with"),
    ENDING_WITH("ending with"),
    EQUAL_TO("equal to");

    private final String words;

    Relation(String words) {
      this.words = words;
    }
  }

  static TextRule containing(String substring) {
    return new Piece(Relation.CONTAINING, requireNonNull(substring, "substring"));
  }

  /** Has a piece of text. */
  record Piece(Relation relation, String piece) implements TextRule {
    @Override
    public boolean accepts(String text) {
      return switch (relation) {
        case CONTAINING -> Prefixes.indexOf(text, piece, 0) >= 0;
        case STARTING_WITH -> text.startsWith(piece);
        case ENDING_WITH -> text.endsWith(piece);
        case EQUAL_TO -> text.equals(piece);
      };
    }

    /** Case alone needs no copy of the text. */
    @Override
    public boolean accepts(String text, TextForm form) {
      if (!form.ignoresCase()
          || form.ignoresWhitespace()
          || form.ignoresLineEndings()
          || Prefixes.isLarge(text, piece)) {
        return accepts(form.apply(text));
      }
      int spare = text.length() - piece.length();
      int last = (relation == Relation.STARTING_WITH || relation == Relation.EQUAL_TO) ? 0 : spare;
      for (int at = (relation == Relation.ENDING_WITH || relation == Relation.EQUAL_TO) ? spare : 0;
          spare >= 0 && at <= last;
          at++) {
        if (text.regionMatches(true, at, piece, 0, piece.length())) {
          return true;
        }
      }
      return false;
    }

    @Override
    public TextRule in(TextForm form) {
      return new Piece(relation, form.apply(piece));
    }

    @Override
    public String note(String text) {
      return relation == Relation.CONTAINING ? TextSearch.nearest(text, piece) : "";
    }

    @Override
    public int @Nullable [] hit(String text) {
      int at = relation == Relation.CONTAINING ? Prefixes.indexOf(text, piece, 0) : -1;
      return at < 0 ? null : new int[] {at, at + piece.length()};
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text("text " + relation.words + " ").value(piece);
    }
  }

  /** Has pieces one after another, none overlapping the next. */
  record InOrder(List<String> pieces) implements TextRule {
    public static InOrder of(String[] pieces) {
      return new InOrder(
          Arrays.stream(requireNonNull(pieces, "substrings"))
              .map(piece -> requireNonNull(piece, "substrings holds a null"))
              .toList());
    }

    private int found(String text) {
      int count = 0;
      for (int from = 0;
          count < pieces.size() && (from = Prefixes.indexOf(text, pieces.get(count), from)) >= 0;
          count++) {
        from += pieces.get(count).length();
      }
      return count;
    }

    @Override
    public boolean accepts(String text) {
      return found(text) == pieces.size();
    }

    @Override
    public TextRule in(TextForm form) {
      return new InOrder(pieces.stream().map(form::apply).toList());
    }

    @Override
    public String note(String text) {
      int count = found(text);
      int early = Prefixes.indexOf(text, pieces.get(count), 0);
      String words =
          "no "
              + ValuePrinter.of(pieces.get(count))
              + (count == 0 ? "" : " after " + ValuePrinter.of(pieces.get(count - 1)))
              + (early >= 0 ? "; it comes earlier" : "");
      if (early < 0 || count == 0 || TextSearch.isShort(text)) {
        return words;
      }
      int end =
          pieces.subList(0, count).stream()
              .reduce(
                  0,
                  (from, piece) -> Prefixes.indexOf(text, piece, from) + piece.length(),
                  Integer::sum);
      int length = pieces.get(count - 1).length();
      return words
          + ", at "
          + Excerpt.marking(text, early, pieces.get(count).length())
          + "\nand the part before it is at "
          + Excerpt.marking(text, end - length, length);
    }

    @Override
    public int @Nullable [] hit(String text) {
      return pieces.isEmpty() ? null : containing(pieces.get(0)).hit(text);
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text("text containing, in order, [").values(pieces, ", ").text("]");
    }
  }

  /** Holds something other than whitespace. */
  record NonBlank() implements TextRule {
    @Override
    public boolean accepts(String text) {
      return !text.isBlank();
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text("text that is not blank");
    }
  }

  /** Is a UUID of any version, in the usual five groups of hex digits. */
  record Uuid() implements TextRule {
    private static final String FORM = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

    @Override
    public boolean accepts(String text) {
      boolean fits = text.length() == FORM.length();
      for (int i = 0; fits && i < FORM.length(); i++) {
        fits = FORM.charAt(i) == '-' ? text.charAt(i) == '-' : HexFormat.isHexDigit(text.charAt(i));
      }
      return fits;
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text("a UUID string");
    }
  }

  /** Has a match for a pattern, or is one as a whole. */
  record Matching(Pattern pattern, boolean whole) implements TextRule {
    /** Refuses null. */
    public Matching {
      requireNonNull(pattern, "pattern");
    }

    @Override
    public boolean accepts(String text) {
      return whole ? pattern.matcher(text).matches() : pattern.matcher(text).find();
    }

    @Override
    public int @Nullable [] hit(String text) {
      java.util.regex.Matcher search = pattern.matcher(text);
      return !whole && search.find() ? new int[] {search.start(), search.end()} : null;
    }

    @Override
    public String note(String text) {
      return TextSearch.furthest(text, pattern, whole);
    }

    /** A pattern ignores case by its flags, and must see the letters as they are. */
    @Override
    public boolean accepts(String text, TextForm form) {
      return accepts(form.applyToSpace(text));
    }

    @Override
    public TextRule in(TextForm form) {
      return form.ignoresCase()
          ? new Matching(
              Pattern.compile(
                  pattern.pattern(),
                  pattern.flags() | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE),
              whole)
          : this;
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text(whole ? "text wholly matching " : "text matching ").value(pattern);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Matching that
          && whole == that.whole
          && pattern.pattern().equals(that.pattern.pattern())
          && pattern.flags() == that.pattern.flags();
    }

    @Override
    public int hashCode() {
      return Objects.hash(pattern.pattern(), pattern.flags(), whole);
    }
  }
}
