package dev.akin.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.print.Line;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a {@link TextCheck} asks of text, before case and whitespace come into it. */
public sealed interface TextRule {
  boolean accepts(String text);

  void describe(Line out);

  /** The rule for text that has been put in a form. */
  default TextRule in(TextForm form) {
    return this;
  }

  /** Has a substring. */
  record Containing(String substring) implements TextRule {
    /** Refuses null. */
    public Containing {
      requireNonNull(substring, "substring");
    }

    @Override
    public boolean accepts(String text) {
      return text.contains(substring);
    }

    @Override
    public TextRule in(TextForm form) {
      return new Containing(form.apply(substring));
    }

    @Override
    public void describe(Line out) {
      out.text("text containing ").value(substring);
    }
  }

  /** Has a match for a pattern. */
  record Matching(Pattern pattern) implements TextRule {
    /** Refuses null. */
    public Matching {
      requireNonNull(pattern, "pattern");
    }

    @Override
    public boolean accepts(String text) {
      return pattern.matcher(text).find();
    }

    @Override
    public TextRule in(TextForm form) {
      return form.ignoresCase()
          ? new Matching(
              Pattern.compile(
                  pattern.pattern(),
                  pattern.flags() | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
          : this;
    }

    @Override
    public void describe(Line out) {
      out.text("text matching ").value(pattern);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Matching that
          && pattern.pattern().equals(that.pattern.pattern())
          && pattern.flags() == that.pattern.flags();
    }

    @Override
    public int hashCode() {
      return Objects.hash(pattern.pattern(), pattern.flags());
    }
  }
}
