package dev.akin.internal.checks.objects;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.matcher.Absence;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.KotlinCode;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches a map or an object by some of its members, by name. */
public final class ObjectWith extends Check<Object> implements OffersIndexKeys {
  private static final int FEW = 16;

  /** Each key, followed by what is expected for it. */
  private final @Nullable Object[] pairs;

  private ObjectWith(@Nullable Object[] pairs) {
    this.pairs = pairs;
  }

  public static ObjectWith of(Map<?, ?> members) {
    List<@Nullable Object> pairs = new ArrayList<>();
    for (Map.Entry<?, ?> member : requireNonNull(members, "members").entrySet()) {
      Arguments.require(
          !Shape.of(member.getKey()).isMatcher(),
          "the keys of objectWith are literal; to match a key, use mapWith");
      pairs.add(member.getKey());
      pairs.add(member.getValue());
    }
    return new ObjectWith(pairs.toArray());
  }

  public static ObjectWith of(String name, @Nullable Object value, @Nullable Object[] morePairs) {
    if (requireNonNull(morePairs, "morePairs").length % 2 != 0) {
      throw new IllegalArgumentException(
          "names and values must come in pairs, but there is an odd count: "
              + (morePairs.length + 2));
    }
    @Nullable Object[] pairs = new Object[morePairs.length + 2];
    pairs[0] = requireNonNull(name, "name");
    pairs[1] = value;
    System.arraycopy(morePairs, 0, pairs, 2, morePairs.length);
    Set<String> names = pairs.length > FEW ? new HashSet<>(Set.of(name)) : null;
    for (int i = 2; i < pairs.length; i += 2) {
      if (!(requireNonNull(pairs[i], "a name in morePairs") instanceof String next)) {
        throw new IllegalArgumentException(
            "argument "
                + (i + 1)
                + " must be a member's name, but is "
                + ValuePrinter.of(pairs[i]));
      } else if (names == null ? hasKey(pairs, i, next) : !names.add(next)) {
        throw new IllegalArgumentException("the name " + ValuePrinter.of(next) + " is repeated");
      }
    }
    return new ObjectWith(pairs);
  }

  private static boolean hasKey(@Nullable Object[] pairs, int end, String key) {
    for (int i = 0; i < end; i += 2) {
      if (key.equals(pairs[i])) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (actual == null
        || (pairs.length == 0
            && (Shape.of(actual).kind() == Kind.SCALAR
                || Shape.of(actual).kind().hasItems()
                || Shape.of(actual).isPlainValueOfTheJdk()))) {
      return report.rejectType(this, actual, "an object");
    }
    // Only a HashMap can be asked for a key, and scanning another for each of many is quadratic.
    Object owner =
        (pairs.length > FEW && actual instanceof Map<?, ?> map) ? new HashMap<>(map) : actual;
    boolean holds = true;
    for (int i = 0; i < pairs.length && (holds || !report.isQuiet()); i += 2) {
      // A misspelt name matters to a negation even after a difference, and finding one reads
      // nothing.
      if (holds || report.wantsMore() || NamedMembers.isUnknownToTheClass(owner, pairs[i])) {
        holds &= testMember(owner, report.dialect().key(pairs[i]), pairs[i + 1], report);
      }
    }
    return holds;
  }

  private static boolean testMember(
      Object owner, @Nullable Object key, @Nullable Object expected, Report report) {
    Step step = Step.named(key);
    Object value;
    try {
      value = NamedMembers.read(owner, key);
    } catch (CheckException e) {
      throw Undecided.under(MemberPath.ROOT.then(step), e);
    }
    if (value == NamedMembers.MISSING) {
      Finding finding =
          Absence.judge(
              expected,
              expected,
              owner,
              key,
              () -> NotApplicable.lacking(owner, key, expected == Presence.ANYTHING),
              report);
      return finding == null || report.add(finding.under(step));
    }
    return Walk.testPart(
        step, expected, KotlinCode.asDeclared(owner, key, value, expected), report);
  }

  @Override
  public void offer(IndexKeys keys) {
    for (int i = 0; i < pairs.length; i += 2) {
      keys.at(new ByName(keys.dialect().key(pairs[i])), pairs[i + 1]);
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("an object with {")
        .each(
            IntStream.range(0, pairs.length / 2).iterator(),
            pairs.length / 2,
            ", ",
            i -> {
              (pairs[2 * i] instanceof String name
                      ? out.text(Escapes.visible(name))
                      : out.value(pairs[2 * i]))
                  .text(": ")
                  .value(pairs[2 * i + 1]);
            })
        .text("}");
  }

  /** The order of the members does not count, as it does not between equal maps. */
  @Override
  protected @Nullable Object[] arguments() {
    Map<@Nullable Object, Check<?>> members = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      members.put(pairs[i], DeepEqual.expecting(pairs[i + 1]));
    }
    return new Object[] {members};
  }

  private record ByName(@Nullable Object key) implements IndexKeys.KeyReader {
    @Override
    public @Nullable Object from(Object owner) {
      return NamedMembers.read(owner, key);
    }
  }
}
