package dev.akin.internal.matcher;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges a member that its owner lacks. */
public final class Absence {
  private Absence() {}

  /**
   * The finding for that, or null if it is what was expected.
   *
   * @param shown what the finding gives as expected
   * @param why why the check does not apply, unless it accepts absence
   */
  public static @Nullable Finding judge(
      @Nullable Object expected,
      @Nullable Object shown,
      Object owner,
      @Nullable Object key,
      Supplier<@Nullable NotApplicable> why,
      Report report) {
    Finding finding = Finding.missingMember(shown, owner, key);
    if (!Check.acceptsAbsence(expected)) {
      return report.isQuiet() ? finding : finding.withNotApplicable(why.get());
    }
    Object source = requireNonNull(StandIns.toRead(owner));
    Shape shape = Shape.of(source);
    if (shape.kind().isLeaf() || shape.kind().hasItems() || shape.isTransparent()) {
      return Finding.of(
              () ->
                  new Facts(
                      "an object in which it is missing",
                      ValuePrinter.of(owner),
                      DifferenceNote.notA("an object", source)))
          .withNotApplicable(NotApplicable.otherKind("an object", source));
    }
    String near =
        report.listens() && key instanceof String name
            ? slip(name, source, NamedMembers.keys(owner))
            : null;
    if (near != null) {
      report.warn(
          out -> out.text("a missing ").value(key),
          NotApplicable.of(
              NotApplicable.Cause.NEAR_HIT,
              "there is a member " + ValuePrinter.of(near) + "; did you mean that?"));
    } else if (report.listens() && source instanceof Map) {
      NotApplicable own = NearMisses.inContainer(key, source);
      if (own != null) {
        report.warn(out -> out.text("a missing ").value(key), own);
      }
    }
    return null;
  }

  /** Among a map's keys, numbered ones and plurals are no slips. */
  private static @Nullable String slip(String name, Object owner, Collection<?> names) {
    String near = Spelling.slipFor(name, names);
    return near != null
            && owner instanceof Map
            && near.replaceAll("\\d|s$", "").equals(name.replaceAll("\\d|s$", ""))
        ? null
        : near;
  }
}
