package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.snapshottext.SnapshotWriter;
import dev.akin.internal.source.CallSite;
import dev.akin.internal.sourceedit.SourceEdits;
import dev.akin.internal.sourceedit.TextBlock;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Matches a value whose text is given in the test's source, and writes it there where the mode
 * allows.
 */
public final class InlineCheck extends StoringCheck {
  /** The longest constant that javac takes, which is a byte less than a class file could hold. */
  private static final int MOST_BYTES = 65_534;

  private final @Nullable String literal;
  private final boolean negated;

  /** Only a run that may write needs it. */
  private final @Nullable CallSite site;

  private final boolean calledDirectly;
  private volatile String appendix = "";

  /** Takes the argument as the test gave it, or null if it gave none. */
  public static StoringCheck of(@Nullable String literal, boolean negated) {
    return new InlineCheck(literal, negated);
  }

  private InlineCheck(@Nullable String literal, boolean negated) {
    this.literal = literal;
    this.negated = negated;
    this.site =
        !negated && Mode.current().writesSource(literal == null) ? CallSite.current() : null;
    this.calledDirectly = site != null && CallSite.callsDirectly("toMatchInlineSnapshot");
  }

  @Override
  Result judge(@Nullable Object actual, Mode mode) {
    appendix = "";
    if (negated && literal == null) {
      throw nothingToDifferFrom();
    }
    String stored = literal == null ? null : tidy(literal);
    SnapshotWriter.Written written = writtenLike(stored, actual);
    String text = written.lines();
    boolean same = isAsStored(written, stored);
    if (same) {
      String doubt = site == null || !calledDirectly ? null : SourceEdits.keep(site, literal);
      return doubt == null
          ? written.rules()
          : Result.fail("one value for " + description(), actual)
              .withNote("nothing was written, since " + doubt);
    }
    boolean fits = TextBlock.sizeOf(text) <= MOST_BYTES;
    String obstacle =
        !fits ? "it is too long for a Java literal; use toMatchSnapshot" : write(text, mode);
    if (obstacle == null) {
      return written.rules();
    } else if (fits && (stored == null || site != null)) {
      appendix = "\n" + TextBlock.of(text, "    ", "\n", true);
    }
    return stored == null
        ? Result.fail("an inline snapshot", actual).withNote(obstacle)
        : Checks.notAsStored(
            "the inline snapshot",
            stored,
            text,
            1,
            written.pathOf(),
            EditorChanges.causeOf(stored, text) + obstacle);
  }

  private static boolean isAsStored(SnapshotWriter.Written written, @Nullable String stored) {
    return written.lines().equals(stored) || written.text().equals(stored);
  }

  /**
   * A literal does not say its format. It is taken to be of the newest, unless format 2 gives just
   * its text.
   */
  private static SnapshotWriter.Written writtenLike(
      @Nullable String stored, @Nullable Object actual) {
    CheckException refusal = null;
    SnapshotWriter.Written newest = null;
    try {
      newest = SnapshotWriter.PLAIN.write(actual, SnapshotWriter.NEWEST_FORMAT);
    } catch (CheckException e) {
      refusal = e;
    }
    SnapshotWriter.Written older =
        stored == null || (newest != null && isAsStored(newest, stored))
            ? null
            : SnapshotWriter.PLAIN.writeUnlessRefused(actual, 2);
    if (older != null && isAsStored(older, stored)) {
      return older;
    } else if (newest == null) {
      throw requireNonNull(refusal);
    }
    return newest;
  }

  /** Returns why the text was not written, or null if it was. */
  private @Nullable String write(String text, Mode mode) {
    if (site == null) {
      return literal == null
          ? "paste the text block below as the argument, or run "
              + (mode.ci() == null ? "" : "outside CI ")
              + "with -Dakin.snapshots=update"
          : Store.HOW_TO_ACCEPT + (mode.ci() == null ? "" : ", outside CI");
    }
    String doubt =
        !calledDirectly
            ? "it was called through a method reference or reflection"
            : mayStoreNow()
                ? SourceEdits.write(site, literal, text)
                : "the deadline has not passed";
    return doubt == null
        ? null
        : "nothing was written, since " + doubt + "; this value's text is below";
  }

  /**
   * No line of the notation is blank or ends in a space, so a literal's own layout never counts.
   */
  private static String tidy(String literal) {
    return literal
        .lines()
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"))
        .stripIndent();
  }

  @Override
  public String appendix() {
    return appendix;
  }

  @Override
  public String description() {
    return literal == null
        ? "inline snapshot"
        : "the inline snapshot " + Words.print(tidy(literal), 200);
  }
}
