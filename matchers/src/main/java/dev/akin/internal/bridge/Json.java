package dev.akin.internal.bridge;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.json.JsonCheck;
import dev.akin.internal.checks.json.JsonReading;
import dev.akin.internal.checks.json.JsonTree;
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
}
