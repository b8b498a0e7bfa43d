package dev.akin.internal.bridge;

import dev.akin.core.Matcher;
import dev.akin.core.Template;
import dev.akin.internal.chain.Narrowing;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.json.JsonCheck;
import dev.akin.internal.checks.json.JsonReading;
import dev.akin.internal.checks.json.JsonSource;
import dev.akin.internal.checks.json.JsonTree;
import dev.akin.internal.checks.template.ChangedOnly;
import dev.akin.internal.checks.template.Like;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.standin.CompactMap;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON's checks, on top of the parser that a subclass supplies. */
public abstract class Json implements JsonReading {
  protected Json() {}

  /** A Java value as the tree to write. */
  public final @Nullable Object toWrite(@Nullable Object value) {
    return JsonTree.of(value, this);
  }

  /** A Java value as the tree to compare with, in which matchers stay as they are. */
  public final @Nullable Object toExpect(@Nullable Object value) {
    return JsonTree.expecting(value, this);
  }

  /** Accepts JSON that is equal to a tree or, if partial, has its members among others. */
  public final Matcher<Object> whole(@Nullable Object tree, boolean partial) {
    return JsonCheck.whole(tree, partial, this);
  }

  public final Matcher<Object> at(String path, @Nullable Object tree) {
    return JsonCheck.at(path, tree, this);
  }

  /**
   * A template for JSON. Type rules see the sample's own values, so it is not turned into a tree.
   */
  public final Template<Object> like(@Nullable Object sample) {
    return new Like<>(sample == null ? DeepEqual.strictly(null) : sample, new JsonSource(this));
  }

  public final Narrowing parsing() {
    return Narrowing.toJson(this);
  }

  /** As {@link Checks#changedOnly}, for a state that is JSON. */
  public final Matcher<Object> changedOnly(Object state, Map<String, ?> changes) {
    return ChangedOnly.since(state, changes, new JsonSource(this));
  }

  /** A small object, which shares its array of keys with others. */
  public static Map<String, @Nullable Object> object(String[] keys, @Nullable Object[] values) {
    return new CompactMap(keys, values);
  }

  /** Whether text spells a date, a time of day or both, as ISO-8601 does. */
  public static boolean isTime(String text) {
    Object time = IsoTimes.parse(text);
    return time != null && !(time instanceof Duration);
  }
}
