package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.index.Indexing;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.options.KeyAndValue;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.RuleSearch;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one deep comparison; docs/equality.md gives its rules. It keeps its own stack of {@link
 * Frame}s, so depth costs only heap.
 */
public final class Walk {
  private static final long VISITS_FOR_EXPLAINING = 20_000_000;

  final boolean mocksExist = StandIns.mocksExist();
  private Report report;
  private @Nullable Frame top;

  /** While a trial runs, the frame that began it. */
  private @Nullable Frame aroundTrial;

  /** Null unless the template has ids. */
  @Nullable Ids ids;

  private boolean failed;
  private boolean runsOnlyScalarChecks;
  private int stopAtCount = Integer.MAX_VALUE;

  // Most walks are short, so each helper is made when it is first needed.
  private @Nullable Assumptions assumptions;
  private @Nullable PlainlyEqual plainlyEqual;
  private @Nullable Trials trials;
  private @Nullable RuleSearch toChecks;
  private @Nullable RuleSearch toAnyRule;
  private @Nullable Indexing indexing;

  private @Nullable Shape lastShape;
  private long visits;
  private long visitsAtFailure;
  private int overrides;

  Walk(Report report) {
    this.report = report;
  }

  /** A walk whose indexes leave some fields out. */
  Walk(Report report, Set<Member> caches) {
    this.report = report;
    this.indexing = WalkIndexing.of(this, caches);
  }

  /** Compares an actual value with an expected one, which may be or hold matchers. */
  public static boolean test(
      @Nullable Object expected, @Nullable Object actual, Options options, Report report) {
    int mark = report.count();
    if (testAsGiven(expected, actual, options, report)) {
      return true;
    }
    NotApplicable why =
        report.isProbe() && report.isOrdinaryFrom(mark)
            ? SecondOpinion.on(
                expected, actual, options.in(report.dialect()), report.isAmongOthers())
            : null;
    return why != null && report.notApplicableFrom(mark, why);
  }

  /**
   * The same for a check whose user has said what sameness is, so that no mismatch is a near miss.
   */
  public static boolean testAsGiven(
      @Nullable Object expected, @Nullable Object actual, Options given, Report report) {
    Options options = report.dialect() == Dialect.JAVA ? given : given.in(report.dialect());
    if (!options.hasRules() && SameFields.areSame(expected, actual)) {
      return true;
    } else if (expected instanceof Check<?> check && !options.matchersArePlain()) {
      return check.run(actual, report);
    } else if (report.isQuiet()
        && options == Options.STRICT
        && Leaves.areScalars(expected, actual)) {
      return Objects.equals(expected, actual);
    } else if (options.hasIds()) {
      return IdWalks.holds(expected, actual, options, report, Set.of());
    }
    int mark = report.count();
    Walk first = new Walk(report);
    return first.run(null, expected, actual, options)
        || first.holdsWithoutCaches(mark, null, expected, actual, options);
  }

  /** A walk that runs no matcher which may hold code of the user's. */
  static Walk forASecondOpinion() {
    Walk walk = new Walk(Report.QUIET);
    walk.runsOnlyScalarChecks = true;
    return walk;
  }

  /** Compares as {@code equalTo} does. */
  public static boolean test(@Nullable Object expected, @Nullable Object actual, Report report) {
    return test(expected, actual, Options.STRICT, report);
  }

  /** As {@link #testAt}, for a part one step in. */
  public static boolean testPart(
      Step step, @Nullable Object expected, @Nullable Object actual, Report report) {
    return SameFields.areSame(expected, actual)
        || testAt(MemberPath.ROOT.then(step), expected, actual, report);
  }

  /** Compares a part of a value, and puts the way to that part before what is found or thrown. */
  public static boolean testAt(
      MemberPath path, @Nullable Object expected, @Nullable Object actual, Report report) {
    int mark = report.count();
    try {
      return test(expected, actual, Options.STRICT, report);
    } catch (CheckException e) {
      throw Undecided.under(path, e);
    } finally {
      report.under(mark, path);
    }
  }

  /**
   * Whether each expected item has an item of its own in a container, and none is left if exact.
   */
  public static boolean pair(
      List<?> expected, Object container, List<?> items, boolean exact, Report report) {
    return PlainlyEqual.pairUp(expected, items, exact)
        || fromAFrame(
            report,
            expected,
            container,
            options -> UnorderedFrame.of(expected, container, expected, items, exact, options));
  }

  /** Whether the expected items are in a container in their order, among others. */
  public static boolean findInOrder(
      List<?> expected, Object container, List<?> items, Report report) {
    return fromAFrame(
        report,
        expected,
        container,
        options -> SubsequenceFrame.of(expected, container, expected, items, options));
  }

  private static boolean fromAFrame(
      Report report, Object expected, Object actual, Function<Options, Frame> rootFrame) {
    Options options = Options.STRICT.in(report.dialect());
    Supplier<Frame> start =
        () -> {
          Frame frame = rootFrame.apply(options);
          frame.entered = true;
          return frame;
        };
    int mark = report.count();
    Walk first = new Walk(report);
    return first.run(start.get(), expected, actual, options)
        || first.holdsWithoutCaches(mark, start, expected, actual, options);
  }

  /**
   * Walks again if a cache may have misled the index, with what this walk reported since a mark
   * taken back.
   */
  private boolean holdsWithoutCaches(
      int mark,
      @Nullable Supplier<Frame> start,
      @Nullable Object expected,
      @Nullable Object actual,
      Options options) {
    Set<Member> caches = indexing == null ? Set.of() : indexing.findCaches();
    if (caches.isEmpty()) {
      return false;
    }
    report.dropFrom(mark);
    Walk second = new Walk(report, caches);
    return second.run(start == null ? null : start.get(), expected, actual, options)
        || second.holdsWithoutCaches(mark, start, expected, actual, options);
  }

  /** Walks two values, from their frame if one is given, until it is done or may stop. */
  boolean run(
      @Nullable Frame start, @Nullable Object expected, @Nullable Object actual, Options options) {
    int mark = report.count();
    top = start;
    try {
      if (start == null) {
        visit(expected, actual, options, Object.class);
      }
      for (Frame frame = top; frame != null && goesOn(); frame = top) {
        if (frame.advance(this) || frame.repeated) {
          top = frame.parent;
          if (frame.options.hasPaths()) {
            assumptions().leave(frame);
          }
        }
      }
    } catch (Throwable error) {
      // Users' code may throw a checked exception that it does not declare.
      giveUp(error);
    }
    // A value that changed since it failed leaves no difference to show.
    if (failed && !report.isQuiet() && report.count() == mark) {
      report.add(Finding.between(expected, actual).withNotApplicable(null));
    }
    return !failed;
  }

  private void giveUp(Throwable error) {
    CheckException undecided =
        Undecided.under(path(), Undecided.because("reading it", error, failed));
    if (!failed) {
      throw undecided;
    }
    report.undecided(undecided);
  }

  /** Walks two values apart from the current stack, which is as it was afterwards. */
  boolean aside(
      @Nullable Object expected,
      @Nullable Object actual,
      Options options,
      Report into,
      int stopAt) {
    // A matcher counts its own level.
    int[] nesting = expected instanceof Matcher ? null : Nesting.enter();
    Frame outerTop = top;
    Frame outerAround = aroundTrial;
    aroundTrial = enclosing();
    Report outerReport = report;
    boolean outerFailed = failed;
    int outerStop = stopAtCount;
    int assumed = assumptions().count();
    int warnings = report.warningCount();
    int onAPath = assumptions().framesOnAPath();
    report = into;
    failed = false;
    stopAtCount = stopAt;
    boolean equal = false;
    try {
      equal = run(null, expected, actual, options);
      return equal;
    } finally {
      if (!equal) {
        assumptions().forgetSince(assumed);
        outerReport.dropWarningsFrom(warnings);
        assumptions().abandonFramesFrom(onAPath);
      }
      top = outerTop;
      aroundTrial = outerAround;
      report = outerReport;
      failed = outerFailed;
      stopAtCount = outerStop;
      if (nesting != null) {
        Nesting.exit(nesting);
      }
    }
  }

  /** Whether a frame is the one to go on with: it is on top, new, and the walk has not stopped. */
  boolean isAt(Frame frame) {
    return top == frame && !frame.repeated && goesOn();
  }

  boolean hasFailed() {
    return failed;
  }

  /** Whether the verdict is still open, or more differences are wanted. */
  boolean goesOn() {
    return !failed || (report.wantsMore() && report.count() < stopAtCount);
  }

  /** Compares the top frame's current part, which may put a new frame on top. */
  void visit(
      @Nullable Object expected, @Nullable Object actual, Options options, Class<?> declared) {
    visits++;
    if (!options.hasRules() && SameFields.areSame(expected, actual)) {
      return;
    }
    if (expected instanceof KeyAndValue entry && actual instanceof KeyAndValue other) {
      descend(new EntryFrame(entry, other, options));
    } else if (!options.hasRules()) {
      EqualityTable.compare(this, expected, actual, options);
    } else if (!options.hasRuleFor(expected, declared)) {
      if (!SameFields.areSame(expected, actual)) {
        EqualityTable.compare(this, expected, actual, options);
      }
    } else {
      Overrides.Remainder rest = Overrides.apply(this, expected, actual, options, declared);
      if (rest != null) {
        EqualityTable.compare(this, rest.expected(), actual, rest.options());
      }
    }
  }

  /** As {@link #visit}, for a member or a map's value, which may go unchecked for being null. */
  void visitMember(
      @Nullable Object expected, @Nullable Object actual, Options options, Class<?> declared) {
    if (options.ignoresAsNull(expected, declared)) {
      countOverride();
    } else {
      visit(expected, actual, options, declared);
    }
  }

  /** Runs a matcher on the current part. */
  void match(Matcher<?> matcher, @Nullable Object actual) {
    int mark = report.count();
    if (enter() && !(mayRun(matcher) && Check.of(matcher).run(actual, report))) {
      fail();
      if (!report.isQuiet()) {
        report.under(mark, path());
      }
    }
  }

  boolean mayRun(Matcher<?> matcher) {
    return !runsOnlyScalarChecks || matcher instanceof ScalarCheck;
  }

  /** Records that the current part differs as a whole. */
  void differ(@Nullable Object expected, @Nullable Object actual) {
    int mark = report.count();
    add(Finding.between(expected, actual, report.dialect()));
    if (report.explains(mark)) {
      OwnerNotes.add(top, report, mark);
    }
  }

  /** Records a finding at the current part, unless its frame has been through this before. */
  void add(Finding finding) {
    if (enter()) {
      fail();
      report.add(report.isQuiet() || report.isFull() ? finding : finding.under(path()));
    }
  }

  /** Settles the verdict on a difference in size or pairing, ahead of the findings for it. */
  void failOutright() {
    report.differsAnyway();
    fail();
  }

  /** Settles the verdict. */
  private void fail() {
    visitsAtFailure = failed ? visitsAtFailure : visits;
    failed = true;
  }

  /** Makes a frame the top one. */
  void descend(Frame frame) {
    if (enter()) {
      frame.parent = top;
      frame.enclosing = enclosing();
      top = frame;
      if (frame.options.hasPaths() && frame.options.compares()) {
        assumptions().openOnAPath(frame);
      }
    }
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
      frame.repeated = !frame.options.hasPaths() && !assumptions().add(frame);
    }
    return !frame.repeated;
  }

  /** Whether a finding at this mark is worth more work. */
  boolean explains(int mark) {
    return report.explains(mark) && trials().haveBudget();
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

  /**
   * Whether a value is only on the way of a path with {@code **}, and that leads to no check in it.
   */
  boolean holdsNoCheck(@Nullable Object value, Options options) {
    if (options.compares() || options.replacement() != null || options.hasPaths()) {
      return options.checksNothing();
    }
    toChecks = toChecks == null ? RuleSearch.toChecks() : toChecks;
    return options.checksNothing() || !toChecks.from(value, options);
  }

  /** Whether a path names a place within a sample's value. */
  boolean holdsANamedPlace(@Nullable Object sample, Options options) {
    if (options.hasPaths() || !options.hasAnyDepthPath()) {
      return options.hasPaths();
    }
    toAnyRule = toAnyRule == null ? RuleSearch.toAnyRule() : toAnyRule;
    return toAnyRule.from(sample, options);
  }

  @Nullable Frame top() {
    return top;
  }

  /** The frame around the current part, inside a trial or out. */
  @Nullable Frame enclosing() {
    return top == null ? aroundTrial : top;
  }

  Indexing indexing() {
    indexing = indexing == null ? WalkIndexing.of(this, Set.of()) : indexing;
    return indexing;
  }

  Report report() {
    return report;
  }

  boolean isAtRoot() {
    return top == null && visits == 1;
  }

  /** The parts compared so far, which measures both work and how early a difference came. */
  long visits() {
    return visits;
  }

  long visitsAtFailure() {
    return visitsAtFailure;
  }

  /** Counts parts that a shortcut settled, so that the shortcut changes no message. */
  void countVisits(int count) {
    visits += count;
  }

  /** How often a template's option took effect, which tells a frame that one did inside it. */
  int overrides() {
    return overrides;
  }

  void countOverride() {
    overrides++;
  }

  PlainlyEqual plainlyEqual() {
    plainlyEqual = plainlyEqual == null ? new PlainlyEqual(this) : plainlyEqual;
    return plainlyEqual;
  }

  Assumptions assumptions() {
    assumptions = assumptions == null ? new Assumptions() : assumptions;
    return assumptions;
  }

  Trials trials() {
    trials = trials == null ? new Trials(this, VISITS_FOR_EXPLAINING) : trials;
    return trials;
  }

  MemberPath path() {
    return top == null ? MemberPath.ROOT : top.pathToPart();
  }
}
