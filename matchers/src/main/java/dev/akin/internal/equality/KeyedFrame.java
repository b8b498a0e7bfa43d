package dev.akin.internal.equality;

import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.result.Doubt;
import dev.akin.internal.result.Finding;
import dev.akin.internal.value.NamedFields;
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
      Object other = lookUp(key, next++);
      if (other == NamedMembers.MISSING) {
        lacksAKey = true;
        walk.add(
            Finding.missingMember(options.atKey(key).expecting(value), actual, key)
                .withDoubt(found == null ? Doubt.lacking(actual, key, false) : null));
      } else {
        walk.visit(value, other, options.atKey(key), Object.class);
      }
    }
    return false;
  }

  private void finish(Walk walk) {
    if (found != null
        && (lacksAKey || found.size() != wanted.size())
        && !options.allowsExtraMembers()) {
      for (int at = 0; at < found.size() && walk.isAt(this); at++) {
        currentKey = found.key(at);
        if (wanted.find(currentKey, at) < 0) {
          walk.add(Finding.extra(isByName() ? "member" : "entry", found.value(at)));
        }
      }
    }
    if (!(expected instanceof Map || actual instanceof Map)
        && walk.isAt(this)
        && walk.report().count() == findingsBefore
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
        || options.isJson()
        || options.allowsExtraMembers()
        || !(expected instanceof Map && actual instanceof Map);
  }

  @Override
  @Nullable Step step() {
    return atEnd ? null : isByName() ? Step.named(currentKey) : new Step.Key(currentKey);
  }
}
