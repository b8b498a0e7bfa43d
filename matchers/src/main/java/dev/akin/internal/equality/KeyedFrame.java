package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.matcher.Absence;
import dev.akin.internal.options.Entries;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.KotlinCode;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.value.Shape;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares maps with plain keys, and objects with maps or other objects, key by key. */
final class KeyedFrame extends Frame {
  /** Up to so many equal leaves are compared again where they are shared, and not remembered. */
  private static final int FEW = 16;

  private final Entries wanted;

  /** Null where the actual value is an object of which only the expected members are read. */
  private final @Nullable Entries found;

  private int next;
  private boolean lacksAKey;
  private int findingsBefore;
  private boolean atEnd;
  private @Nullable Renames renames;
  private @Nullable Object currentKey;

  KeyedFrame(
      Object expected, Object actual, Entries wanted, @Nullable Entries found, Options options) {
    super(expected, actual, options);
    this.wanted = wanted;
    this.found = found;
  }

  @Override
  boolean advance(Walk walk) {
    if (next == 0) {
      findingsBefore = walk.report().count();
      if (found == null || found.size() > FEW) {
        walk.enter();
      }
    }
    while (walk.isAt(this)) {
      if (next == wanted.size()) {
        finish(walk);
        return true;
      }
      Object key = wanted.key(next);
      Object value = wanted.value(next);
      currentKey = key;
      compare(key, value, next++, walk);
    }
    return false;
  }

  private void compare(@Nullable Object key, @Nullable Object value, int at, Walk walk) {
    Options there = options.atKey(key);
    Class<?> declared =
        value == null && !(expected instanceof Map)
            ? requireNonNull(Shape.of(expected).member(String.valueOf(key))).declaredType()
            : Object.class;
    if (there.ignoresAsNull(value, declared)) {
      lacksAKey = true; // it may, and nothing is read to find out
      walk.countOverride();
      return;
    }
    Object other = lookUp(key, at);
    if (other != NamedMembers.MISSING) {
      walk.visit(
          value,
          found == null ? KotlinCode.asDeclared(actual, key, other, value) : other,
          there,
          declared);
      return;
    }
    lacksAKey = true;
    Object wantedThere = Overrides.expecting(value, there, declared);
    Finding finding =
        walk.holdsNoCheck(value, there)
            ? null
            : Absence.judge(
                options.matchersArePlain() ? null : wantedThere,
                wantedThere,
                actual,
                key,
                () -> found == null ? NotApplicable.lacking(actual, key, false) : null,
                walk.report());
    if (finding != null) {
      if (found != null && walk.explains(walk.report().count())) {
        renames = renames == null ? new Renames(this) : renames;
        renames.lacks(key, value, walk.report().count());
      }
      walk.add(finding);
    }
  }

  private void finish(Walk walk) {
    if (found != null
        && (lacksAKey || found.size() != wanted.size())
        && !options.allowsExtraMembers()) {
      for (int at = 0; at < found.size() && walk.isAt(this); at++) {
        currentKey = found.key(at);
        if (wanted.find(currentKey, at) < 0
            && !walk.holdsNoCheck(found.value(at), options.atKey(currentKey))) {
          walk.add(Finding.extra(isByName() ? "member" : "entry", found.value(at)));
          if (renames != null) {
            renames.has(currentKey, found.value(at), walk);
          }
        }
      }
    }
    if (!(expected instanceof Map || actual instanceof Map)
        && walk.isAt(this)
        && walk.report().count() == findingsBefore
        && !(options.hasPaths() || wanted.leftSomeOut())
        && (Shape.of(expected).needsEqualsToo()
            || (found != null && Shape.of(actual).needsEqualsToo()))) {
      atEnd = true;
      MembersFrame.askEquals(walk, expected, actual);
    }
  }

  private @Nullable Object lookUp(@Nullable Object key, int guess) {
    if (found == null) {
      return expected instanceof Map
          ? NamedMembers.read(actual, key)
          : NamedMembers.fieldElseGetter(actual, key);
    }
    int at = found.find(key, guess);
    return at < 0 ? NamedMembers.MISSING : found.value(at);
  }

  private boolean isByName() {
    return expected instanceof NamedFields
        || !options.dialect().keepsClasses()
        || options.readsByName()
        || !(expected instanceof Map && actual instanceof Map);
  }

  @Override
  @Nullable Step step() {
    return atEnd ? null : isByName() ? Step.named(currentKey) : new Step.Key(currentKey);
  }
}
