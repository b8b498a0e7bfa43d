package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.value.MemberPath;
import dev.akin.internal.value.Nesting;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.Sieve;
import dev.akin.internal.value.Step;
import dev.akin.internal.value.Undecided;
import dev.akin.internal.verdict.Check;
import dev.akin.internal.verdict.Finding;
import dev.akin.internal.verdict.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one deep comparison; docs/equality.md gives its rules. It keeps its own stack of {@link
 * Frame}s, so depth costs only heap. A pair that it meets again is assumed equal, which ends cycles
 * and visits shared parts once; a failed trial takes its assumptions back.
 */
public final class Walk {
  /** How many visits may go into a better message, once the verdict is known. */
  private static final long EXPLAINING_BUDGET = 20_000_000;

  /** A failed trial that took more visits than this is worth remembering. */
  private static final int COSTLY_TRIAL = 32;

  private Report report;
  private @Nullable Frame top;
  private boolean failed;
  private int stopAtCount = Integer.MAX_VALUE;

  private @Nullable PairSet assumed;
  private @Nullable PairSet refuted;

  /** The open frames that a template's paths reach into; a cycle back to one of them ends there. */
  private List<Frame> tailoredFrames = List.of();

  private Fingerprints @Nullable [] fingerprints;
  private @Nullable Shape lastShape;
  private long visits;
  private long visitsAtFailure;
  private long visitsExplaining;
  private int tailorings;

  private Walk(Report report) {
    this.report = report;
  }

  /** Compares an actual value with an expected one, which may be or hold matchers. */
  public static boolean test(
      @Nullable Object expected, @Nullable Object actual, Rules rules, Report report) {
    if (!rules.isTailored() && Sieve.areSame(expected, actual)) {
      return true;
    } else if (expected instanceof Check<?> check && !rules.matchersArePlain()) {
      return check.run(actual, report);
    } else if (report.isQuiet() && rules == Rules.STRICT && Leaves.areScalars(expected, actual)) {
      return Objects.equals(expected, actual);
    }
    return new Walk(report).run(null, expected, actual, rules);
  }

  /** As {@link #testAt}, for a part one step in. */
  public static boolean testPart(
      Step step, @Nullable Object expected, @Nullable Object actual, Report report) {
    return Sieve.areSame(expected, actual)
        || testAt(MemberPath.ROOT.then(step), expected, actual, report);
  }

  /** Compares a part of a value, and puts the way to that part before what is found or thrown. */
  public static boolean testAt(
      MemberPath path, @Nullable Object expected, @Nullable Object actual, Report report) {
    int mark = report.count();
    try {
      return test(expected, actual, Rules.STRICT, report);
    } catch (CheckException e) {
      throw Undecided.under(path, e);
    } finally {
      if (report.count() > mark) {
        report.under(mark, path);
      }
    }
  }

  /**
   * Whether each expected item has an item of its own in a container, and none is left if exact.
   */
  public static boolean pair(
      List<?> expected, Object container, List<?> items, boolean exact, Report report) {
    Frame frame = new UnorderedFrame(expected, container, expected, items, exact, Rules.STRICT);
    frame.entered = true;
    return new Walk(report).run(frame, null, null, Rules.STRICT);
  }

  /** Walks from a frame, or else from two values, until it is done or may stop. */
  private boolean run(
      @Nullable Frame start, @Nullable Object expected, @Nullable Object actual, Rules rules) {
    int mark = report.count();
    top = start;
    try {
      if (start == null) {
        visit(expected, actual, rules, Object.class);
      }
      for (Frame frame = top; frame != null && goesOn(); frame = top) {
        if (frame.advance(this) || frame.repeated) {
          top = frame.parent;
          if (frame.rules.hasPaths()) {
            leaveTailored(frame);
          }
        }
      }
    } catch (
        Throwable error) { // users' code may throw a checked exception that it does not declare
      CheckException undecided = Undecided.under(path(), Undecided.because("reading it", error));
      if (!failed) {
        throw undecided;
      }
      report.undecided(undecided);
    }
    if (failed && !report.isQuiet() && report.count() == mark) {
      report.add(
          start == null
              ? Finding.between(expected, actual)
              : Finding.between(start.expected, start.actual));
    }
    return !failed;
  }

  /** Compares the top frame's current part, and returns whether that frame may go straight on. */
  boolean visit(
      @Nullable Object expected, @Nullable Object actual, Rules rules, Class<?> declared) {
    visits++;
    if (rules.isTailored()) {
      return Tailoring.visit(this, expected, actual, rules, declared);
    }
    return Sieve.areSame(expected, actual) || Rows.visit(this, expected, actual, rules);
  }

  /**
   * Counts parts that needed no visit, so that a nearest miss is the same with a sieve as without.
   */
  void countVisits(int count) {
    visits += count;
  }

  /** Runs a matcher on the current part. */
  boolean match(Matcher<?> matcher, @Nullable Object actual) {
    if (!enter()) {
      return false;
    }
    int mark = report.count();
    if (!Check.of(matcher).run(actual, report)) {
      fail();
      if (!report.isQuiet()) {
        report.under(mark, path());
      }
    }
    return goesOn();
  }

  /** Records that the current part differs as a whole. */
  boolean differ(@Nullable Object expected, @Nullable Object actual) {
    if (!enter()) {
      return false;
    } else if (report.isQuiet()) {
      return fail();
    }
    int mark = report.count();
    boolean byValue =
        top != null
            && top.rules.ignoresClasses()
            && expected instanceof Number
            && actual instanceof Number;
    add(
        byValue
            ? Finding.of(() -> new Facts(Line.of(expected), Line.of(actual), ""))
            : Finding.between(expected, actual));
    if (report.explains(mark)) {
      MembersFrame.adviseOnEquals(top, report, mark);
    }
    return goesOn();
  }

  /** Records a finding at the current part of a frame that has been entered. */
  boolean add(Finding finding) {
    fail();
    report.add(report.isQuiet() || report.isFull() ? finding : finding.under(path()));
    return goesOn();
  }

  /** Settles the verdict, and returns whether to go on looking for more differences. */
  boolean fail() {
    visitsAtFailure = failed ? visitsAtFailure : visits;
    failed = true;
    return goesOn();
  }

  /** Makes a frame the top one. Returns false, since the frame below must pause. */
  boolean descend(Frame frame) {
    if (enter()) {
      frame.parent = top;
      top = frame;
      if (frame.rules.hasPaths() && frame.rules.compares()) {
        frame.assumptionsAtStart = assumptions();
        tailoredFrames = tailoredFrames.isEmpty() ? new ArrayList<>() : tailoredFrames;
        tailoredFrames.add(frame);
      }
    }
    return false;
  }

  /**
   * Notes the top frame's pair, and returns false if it was met before. Frames put this off until
   * they descend, run a matcher or find a difference: a few equal leaves are quicker to compare
   * again than to remember.
   */
  boolean enter() {
    Frame frame = top;
    if (frame == null) {
      return true;
    }
    if (!frame.entered) {
      frame.entered = true;
      if (!frame.rules.hasPaths()) {
        assumed = assumed == null ? new PairSet() : assumed;
        frame.repeated =
            closesTailoredCycle(frame) || !assumed.add(frame.expected, frame.actual, frame.rules);
      }
    }
    return !frame.repeated;
  }

  /** What was found equal only thanks to a frame's exceptions need not be so by another way. */
  private void leaveTailored(Frame frame) {
    if (tailoredFrames.contains(frame)) {
      tailoredFrames.remove(frame);
      if (frame.closedCycle) {
        forgetSince(frame.assumptionsAtStart);
      }
    }
  }

  private boolean closesTailoredCycle(Frame frame) {
    for (int i = 0; i < tailoredFrames.size(); i++) {
      if (tailoredFrames.get(i).expected == frame.expected
          && tailoredFrames.get(i).actual == frame.actual) {
        tailoredFrames.get(i).closedCycle = true;
        return true;
      }
    }
    return false;
  }

  /** Whether an expected value is one that the walk is inside, with a template's paths on it. */
  boolean isTailoredAncestor(Object expected) {
    return tailoredFrames.stream().anyMatch(frame -> frame.expected == expected);
  }

  /** Whether two values are equal, leaving no trace if they are not. */
  boolean trial(@Nullable Object expected, @Nullable Object actual, Rules rules) {
    if (!rules.isTailored() && Sieve.areSame(expected, actual)) {
      visits++;
      return true;
    } else if (expected instanceof Check<?> check
        && !rules.isTailored()
        && !rules.matchersArePlain()) {
      visits++;
      return check.run(actual, Report.QUIET);
    } else if (expected == null || actual == null || rules.isTailored()) {
      return aside(expected, actual, rules, Report.QUIET, Integer.MAX_VALUE);
    } else if (refuted != null && refuted.contains(expected, actual, rules)) {
      return false;
    }
    long before = visits;
    boolean equal = aside(expected, actual, rules, Report.QUIET, Integer.MAX_VALUE);
    if (!equal && visits - before > COSTLY_TRIAL) {
      refuted = refuted == null ? new PairSet() : refuted;
      refuted.add(expected, actual, rules);
    }
    return equal;
  }

  /** A trial for the sake of the message: it costs budget, and what it cannot judge is unequal. */
  boolean probe(@Nullable Object expected, @Nullable Object actual, Rules rules) {
    long before = visits;
    try {
      return visitsExplaining < EXPLAINING_BUDGET && trial(expected, actual, rules);
    } catch (CheckException e) {
      return false;
    } finally {
      visitsExplaining += visits - before;
    }
  }

  /**
   * How far an actual value is from an expected one, for choosing a nearest miss: the number of
   * differences in the high half, and in the low half how early the first came. It is {@code
   * Long.MAX_VALUE} for a value that is of another form or further than the bound.
   */
  long distance(@Nullable Object expected, @Nullable Object actual, Rules rules, long bound) {
    long before = visits;
    Report brief = Report.brief();
    try {
      aside(expected, actual, rules, brief, (int) Math.min(bound >>> 32, 1000) + 1);
      long earliness = Integer.MAX_VALUE - Math.min(visitsAtFailure - before, Integer.MAX_VALUE);
      return brief.isNearMiss() ? ((long) brief.count() << 32) + earliness : Long.MAX_VALUE;
    } catch (CheckException e) {
      return Long.MAX_VALUE;
    } finally {
      visitsExplaining += visits - before;
    }
  }

  /** Walks two values apart from the current stack, which is as it was afterwards. */
  private boolean aside(
      @Nullable Object expected, @Nullable Object actual, Rules rules, Report into, int stopAt) {
    // A matcher counts its own level.
    int[] nesting = expected instanceof Matcher ? null : Nesting.enter();
    Frame outerTop = top;
    Report outerReport = report;
    boolean outerFailed = failed;
    int outerStop = stopAtCount;
    int assumptions = assumptions();
    int tailored = tailoredFrames.size();
    report = into;
    failed = false;
    stopAtCount = stopAt;
    boolean equal = false;
    try {
      equal = run(null, expected, actual, rules);
      return equal;
    } finally {
      if (!equal) {
        forgetSince(assumptions);
      }
      if (tailoredFrames.size() > tailored) {
        tailoredFrames.subList(tailored, tailoredFrames.size()).clear();
      }
      top = outerTop;
      report = outerReport;
      failed = outerFailed;
      stopAtCount = outerStop;
      if (nesting != null) {
        Nesting.exit(nesting);
      }
    }
  }

  int assumptions() {
    return assumed == null ? 0 : assumed.size();
  }

  void forgetSince(int assumptions) {
    if (assumed != null) {
      assumed.truncate(assumptions);
    }
  }

  /** Whether a finding at this mark is worth more work. */
  boolean explains(int mark) {
    return report.explains(mark) && visitsExplaining < EXPLAINING_BUDGET;
  }

  /** The items of a list mostly share a class, so the last shape is kept. */
  Shape shapeOf(@Nullable Object value) {
    Shape shape = lastShape;
    if (shape == null || value == null || value.getClass() != shape.type()) {
      shape = Shape.of(value);
      lastShape = shape;
    }
    return shape;
  }

  Report report() {
    return report;
  }

  boolean isAtRoot() {
    return top == null && visits == 1;
  }

  /**
   * Counts the times that a template's option took effect, which tells a frame that one did inside
   * it.
   */
  int tailorings() {
    return tailorings;
  }

  void countTailoring() {
    tailorings++;
  }

  Fingerprints fingerprints(Rules rules) {
    fingerprints = fingerprints == null ? new Fingerprints[16] : fingerprints;
    if (fingerprints[rules.hashing()] == null) {
      fingerprints[rules.hashing()] = new Fingerprints(rules);
    }
    return fingerprints[rules.hashing()];
  }

  private boolean goesOn() {
    return !failed || (!report.isQuiet() && report.count() < stopAtCount);
  }

  private MemberPath path() {
    return top == null ? MemberPath.ROOT : top.pathToPart();
  }
}
