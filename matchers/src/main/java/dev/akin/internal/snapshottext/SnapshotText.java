package dev.akin.internal.snapshottext;

import dev.akin.core.CheckException;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.Sizes;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.lookup.PossiblePaths;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.Report;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.stored.Block;
import dev.akin.internal.stored.Contents;
import dev.akin.internal.stored.Format;
import dev.akin.internal.stored.Literals;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a value whole, in the same way on every run, and checks the masks as it comes to them. */
public final class SnapshotText {
  private static final String MASKED = "<masked>";

  /** Past so many, a failure gives the path of an object, and no longer that of its member. */
  private static final int MOST_BLOCKS_UNPACKED = 100_000;

  private static final int BYTES_OF_A_BLOCK = 130;

  private final Format format;
  private final Rules rules;
  private final Literals literals;
  private final Report report;
  private final Set<Mask> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Integer> enclosing = new IdentityHashMap<>();
  private final Deque<Open> stack = new ArrayDeque<>();
  private final Blocks root = new Blocks();
  private final @Nullable IdNumbers ids;
  private long size;
  private long blockCount;
  private boolean scrubbedSome;
  private @Nullable String unscrubbed;

  /** A value whose parts are being written. A map's entry has no value of its own. */
  private record Open(
      @Nullable Object value,
      MaskCursor cursor,
      Iterator<Contents.Child> parts,
      Blocks blocks,
      boolean sorted,
      boolean json) {}

  private SnapshotText(Format format, Rules rules, Set<String> ambiguous, Report report) {
    this.format = format;
    this.rules = rules;
    this.literals = new Literals(format, rules.scrubber(), ambiguous, SnapshotText::refusal);
    this.report = report;
    this.ids =
        rules.masks().stream().anyMatch(mask -> mask.action() == Mask.Action.NUMBER)
            ? new IdNumbers()
            : null;
  }

  public static SnapshotText of(@Nullable Object value, Format format, Rules rules, Report report) {
    SnapshotText first = new SnapshotText(format, rules, Set.of(), report).write(value);
    Set<String> clashes = first.literals.clashes();
    return (clashes.isEmpty() || report.count() > 0)
        ? first
        : new SnapshotText(format, rules, clashes, report).write(value);
  }

  /** The value's lines, without the legend. */
  public String lines() {
    return ids == null ? root.get(0).text() : ids.textOf(root.get(0));
  }

  /** The lines that say which classes the simple names stand for, each after a line feed. */
  public String legend() {
    return literals.legend();
  }

  /** The place that a line, counted from 0, belongs to. */
  public MemberPath pathOf(int line) {
    return root.get(0).pathOf(line);
  }

  private SnapshotText write(@Nullable Object value) {
    add(root, "", value, MaskCursor.root(rules.masks()), rules.json());
    for (Open open = stack.peek(); open != null; open = stack.peek()) {
      if (open.parts.hasNext()) {
        addPart(open, open.parts.next());
        continue;
      }
      stack.pop();
      enclosing.remove(open.value);
      if (open.sorted) {
        open.blocks.sort(Block.ORDER);
      }
      if (ids == null
          && blockCount > MOST_BLOCKS_UNPACKED
          && open.blocks.size() <= MOST_BLOCKS_UNPACKED) {
        blockCount -= Math.max(0, open.blocks.pack() - 1);
      }
    }
    rules.masks().stream()
        .filter(
            mask ->
                !reached.contains(mask)
                    && !mask.allowsAbsence()
                    && !(mask.action() != Mask.Action.NUMBER
                        && Step.anyDepthIn(mask.steps())
                        && PossiblePaths.onlyWhereUnfilled(value, mask.steps())))
        .forEach(
            mask ->
                report.add(
                    namesNoPlace(mask, value)
                        .under(mask.isByType() ? MemberPath.ROOT : mask.path())));
    return this;
  }

  private static CheckException refusal(Object leaf) {
    String opens = Shape.of(leaf).opensAdvice();
    return new CheckException(
        opens != null
            ? opens
            : ValuePrinter.of(leaf, 80)
                + " has no text that is both stable and complete; mask it, or give its type a ValueAdapter");
  }

  private Finding namesNoPlace(Mask mask, @Nullable Object value) {
    String hint =
        value instanceof CharSequence && !rules.json()
            ? "; text has no parts, even if it is JSON; for that, use Snapshot.of(context).asJson()"
            : "";
    if (mask.action() == Mask.Action.NUMBER) {
      return Finding.of(
          () ->
              new Facts(
                  mask.isByType()
                      ? Classes.noun((Class<?>) Objects.requireNonNull(mask.expected()))
                          + " to store as an id"
                      : "an id",
                  "none",
                  "withIds reaches no id in the snapshot; a null is none, and the ids in a list need [*]"
                      + hint));
    }
    return mask.action() == Mask.Action.SORT
        ? Finding.of(
            () ->
                new Facts(
                    "a list whose order is to be ignored",
                    "none",
                    "the path names no list in the snapshot" + hint))
        : Finding.missing(mask.expected())
            .withNote(() -> "the mask names no place in the snapshot" + hint);
  }

  private void addPart(Open owner, Contents.Child part) {
    if (owner.value == null) {
      boolean key = part.step() instanceof Step.Item;
      add(
          owner.blocks,
          key ? "key: " : "value: ",
          part.value(),
          key ? owner.cursor.inAKey() : owner.cursor,
          false);
      return;
    }
    MaskCursor cursor = owner.cursor.then(part.step(), owner.json);
    if (!(part.step() instanceof Step.Key entry)) {
      add(
          owner.blocks,
          part.step() instanceof Step.Name name ? Escapes.visible(name.word()) + ": " : "",
          part.value(),
          cursor,
          owner.json);
      return;
    }
    Object key = scrubbed(StandIns.inFormat(format.version(), entry.key()));
    String id = key instanceof String ? null : markOf(entry.key(), owner.cursor.inAKey());
    if (id != null || format.isLeaf(key)) {
      int at = owner.blocks.size();
      add(
          owner.blocks,
          (id != null ? id : leaf(key, cursor, false)) + ": ",
          part.value(),
          cursor,
          owner.json);
      if (owner.json && owner.blocks.size() > at) {
        owner.blocks.get(at).name = String.valueOf(key);
      }
    } else {
      Blocks sides = new Blocks();
      Block pair = new Block("entry {", sides, "}");
      owner.blocks.nest();
      append(owner.blocks, pair, cursor);
      if (ids != null) {
        ids.opened(pair, sides, false);
      }
      stack.push(
          new Open(
              null,
              cursor,
              List.of(
                      new Contents.Child(new Step.Item(null), entry.key()),
                      new Contents.Child(null, part.value()))
                  .iterator(),
              sides,
              false,
              false));
    }
  }

  private void add(
      Blocks into, String label, @Nullable Object given, MaskCursor arrived, boolean inJson) {
    boolean node = format.version() > 1 && StandIns.jsonField(given) != null;
    MaskCursor cursor = node ? arrived.past(StandIns.jsonField(given)) : arrived;
    List<Mask> masks = cursor.ending(Mask.Action.HIDE);
    if (!masks.isEmpty()) {
      reached.addAll(masks);
      masks.forEach(mask -> Walk.testAt(cursor.path(), mask.expected(), given, report));
      if (label.isEmpty() || !masks.stream().allMatch(Mask::allowsAbsence)) {
        append(into, new Block(label + (inJson ? '"' + MASKED + '"' : MASKED)), cursor);
      } else if (ids != null) {
        ids.dropMarks();
      }
      return;
    }
    String id = markOf(given, cursor);
    if (id != null) {
      append(into, new Block(label + (inJson ? '"' + id + '"' : id)), cursor);
      return;
    }
    Object value = scrubbed(StandIns.inFormat(format.version(), given));
    grow(
        value instanceof String text
            ? text.length()
                + (inJson
                    ? 0
                    : text.chars().filter(c -> c == '\n').count() * (2L * stack.size() + 5))
            : value instanceof byte[] bytes ? 2L * bytes.length : 0);
    if (value instanceof String text && !inJson && text.indexOf('\n') >= 0) {
      into.nest();
      append(
          into,
          new Block(
              label + "\"\"\"",
              Blocks.ofLines(text, line -> Literals.lines(line).get(0)),
              "\"\"\""),
          cursor);
    } else if (value instanceof byte[] bytes && !cursor.namesItems()) {
      into.nest();
      blockCount += bytes.length / 32;
      append(into, new Block(label + "bytes [", Literals.hex(bytes), "]"), cursor);
    } else if (given == null || value == null || format.isLeaf(value)) {
      reached.addAll(
          value == null || value instanceof JsonNull ? cursor.ending(Mask.Action.SORT) : List.of());
      append(into, new Block(label + leaf(value, cursor, inJson)), cursor);
    } else if (enclosing.containsKey(given)) {
      append(
          into,
          new Block(label + "<cycle, " + (stack.size() - enclosing.get(given)) + " up>"),
          cursor);
    } else {
      enclosing.put(given, stack.size());
      open(into, label, given, value, cursor, node || rules.json());
    }
  }

  /**
   * What is written for an id; null for any other value. A path beats a type, and the later rule
   * the earlier.
   */
  private @Nullable String markOf(@Nullable Object given, MaskCursor cursor) {
    if (ids == null) {
      return null;
    }
    Object standIn = StandIns.inFormat(format.version(), given);
    List<Mask> fitting =
        cursor.ending(Mask.Action.NUMBER).stream()
            .filter(
                mask ->
                    mask.takesAsAnId(given, standIn) && (!rules.json() || format.isLeaf(standIn)))
            .toList();
    reached.addAll(fitting);
    return fitting.stream()
        .max(
            Comparator.<Mask, Boolean>comparing(mask -> !mask.isByType())
                .thenComparing(Mask::idSpace))
        .map(
            mask ->
                ids.mark(
                    mask.idSpace(),
                    (standIn instanceof Number number && Numbers.isFinite(number))
                        ? Literals.byValue(number)
                        : at(
                            cursor,
                            () ->
                                of(
                                        given,
                                        format,
                                        new Rules(List.of(), text -> text, rules.json()),
                                        report)
                                    .lines())))
        .orElse(null);
  }

  private void open(
      Blocks into, String label, Object given, Object value, MaskCursor cursor, boolean json) {
    Contents contents =
        at(cursor, () -> format.contentsOf(value, cursor::names, cursor.namesItems()));
    boolean container = contents.container();
    List<Mask> sorting = container ? cursor.ending(Mask.Action.SORT) : List.of();
    reached.addAll(sorting);
    if (container && !contents.parts().hasNext()) {
      cursor.goingOnBy(Step.Every.class::isInstance).stream()
          .filter(mask -> mask.action() != Mask.Action.NUMBER)
          .forEach(reached::add);
    }
    String opening = literals.open(contents);
    into.nest();
    Blocks blocks = new Blocks();
    Block block = new Block(label + opening, blocks, Notation.close(opening));
    block.commas = json;
    append(into, block, cursor);
    if (ids != null) {
      ids.opened(block, blocks, contents.sorted() || !sorting.isEmpty());
    }
    stack.push(
        new Open(
            given,
            cursor,
            contents.parts(),
            blocks,
            contents.sorted() || !sorting.isEmpty(),
            json));
  }

  private @Nullable Object scrubbed(@Nullable Object value) {
    if (value instanceof String text) {
      String clean = rules.scrubber().apply(text);
      scrubbedSome |= !clean.equals(text);
      return clean;
    } else if (unscrubbed == null
        && (value instanceof UUID || (value != null && IsoTimes.isTime(value)))
        && !rules.scrubber().apply(value.toString()).equals(value.toString())) {
      unscrubbed = Classes.noun(value.getClass());
    }
    return value;
  }

  /** For an id or a time that a scrubbing pattern fits and passes over; else null. */
  @Nullable String warning() {
    // A pattern that has had some effect may be meant for text alone.
    return unscrubbed == null
        ? null
        : (scrubbedSome ? NearMisses.LEAD : "")
            + "scrubbing changes only text, and passes over "
            + unscrubbed
            + " that its pattern fits; to leave that out, write masking(path, matcher) or withIds";
  }

  private String leaf(@Nullable Object value, MaskCursor cursor, boolean inJson) {
    return rules.json() && value instanceof Number number
        ? Literals.byValue(number)
        : at(cursor, () -> inJson ? literals.jsonLeaf(value) : literals.leaf(value));
  }

  private static <V> V at(MaskCursor cursor, Supplier<V> reading) {
    try {
      return reading.get();
    } catch (CheckException e) {
      throw Undecided.under(cursor.path(), e);
    }
  }

  private void append(Blocks into, Block block, MaskCursor cursor) {
    grow(2L * stack.size() + 4 + Math.min(block.head.length(), 20));
    Sizes.requireHeap(++blockCount * BYTES_OF_A_BLOCK, "writing the snapshot");
    block.path = cursor.path();
    into.add(block);
    if (ids != null) {
      ids.added(block);
    }
  }

  /** Counts about what the text will take, to stop early; the file has the last word. */
  private void grow(long characters) {
    size += characters;
    if (size > Sizes.MOST_BYTES) {
      throw Sizes.tooLarge("the snapshot");
    }
  }
}
