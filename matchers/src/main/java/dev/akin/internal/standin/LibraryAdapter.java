package dev.akin.internal.standin;

import dev.akin.core.ValueAdapter;
import org.jspecify.annotations.Nullable;

/** What Akin's own adapters can say beyond a user's. They are asked after the user's. */
public interface LibraryAdapter extends ValueAdapter {
  /**
   * The stand-in that a format of snapshots stores. That of a released format must never change.
   */
  default Object standInOfFormat(int format, Object value) {
    return format == 1 ? value : standIn(value);
  }

  /** What to call a value that reading would fetch from a database; null once it is at hand. */
  default @Nullable String ifUnloaded(Object value) {
    return null;
  }

  /** Whether the value is a proxy, whose stand-in is the real object and may be of a subclass. */
  default boolean isProxy(Object value) {
    return false;
  }

  /** For a node of a JSON tree, the private field whose content the stand-in shows; else null. */
  default @Nullable String jsonField(Object value) {
    return null;
  }
}
