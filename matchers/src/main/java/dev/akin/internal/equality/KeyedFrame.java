package dev.akin.internal.equality;

import dev.akin.internal.value.Named;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.Step;
import dev.akin.internal.value.Struct;
import dev.akin.internal.verdict.Finding;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares maps with plain keys, and objects with maps or other objects, key by key. */
final class KeyedFrame extends Frame {
  private final Entries wanted;

  /** Null where the actual value is an object of which only the expected members are read. */
  private final @Nullable Entries found;

  private int next;
  private int present;
  private int findingsBefore;
  private boolean atEnd;
  private @Nullable Object currentKey;

  KeyedFrame(Object expected, Object actual, Entries wanted, @Nullable Entries found, Rules rules) {
    super(expected, actual, rules);
    this.wanted = wanted;
    this.found = found;
  }

  @Override
  boolean advance(Walk walk) {
    findingsBefore = next == 0 ? walk.report().count() : findingsBefore;
    if (next == 0 && (found == null || found.size() > ListFrame.SMALL) && !walk.enter()) {
      return true;
    }
    while (next < wanted.size()) {
      Object key = wanted.key(next);
      Object value = wanted.value(next);
      currentKey = key;
      Object other = lookUp(key, next++);
      if (other == Named.MISSING) {
        if (!walk.enter() || !walk.add(missing(key, value))) {
          return false;
        }
      } else {
        present++;
        if (!walk.visit(value, other, rules.atKey(key), Object.class)) {
          return false;
        }
      }
    }
    if (found != null
        && present < found.size()
        && !rules.allowsExtraMembers()
        && walk.enter()
        && walk.fail()) {
      for (int at = 0; at < found.size(); at++) {
        currentKey = found.key(at);
        if (wanted.find(currentKey, at) < 0) {
          walk.add(Finding.extra(isByName() ? "member" : "entry", found.value(at)));
        }
      }
    }
    if (!(expected instanceof Map || actual instanceof Map)
        && walk.report().count() == findingsBefore
        && (Shape.of(expected).needsEqualsToo()
            || (found != null && Shape.of(actual).needsEqualsToo()))) {
      atEnd = true;
      MembersFrame.askEquals(walk, expected, actual);
    }
    return true;
  }

  private @Nullable Object lookUp(@Nullable Object key, int guess) {
    if (found == null) {
      return expected instanceof Map ? Named.read(actual, key) : Named.fieldElseGetter(actual, key);
    }
    int at = found.find(key, guess);
    return at < 0 ? Named.MISSING : found.value(at);
  }

  private Finding missing(@Nullable Object key, @Nullable Object value) {
    return Finding.missingMember(rules.atKey(key).expecting(value), actual, key);
  }

  private boolean isByName() {
    return expected instanceof Struct
        || rules.mapsAreObjects()
        || rules.allowsExtraMembers()
        || !(expected instanceof Map && actual instanceof Map);
  }

  @Override
  @Nullable Step step() {
    return atEnd ? null : isByName() ? Step.named(currentKey) : new Step.Key(currentKey);
  }
}
