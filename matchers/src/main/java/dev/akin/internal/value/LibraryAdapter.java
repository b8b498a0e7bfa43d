package dev.akin.internal.value;

import dev.akin.core.ValueAdapter;
import org.jspecify.annotations.Nullable;

/** What Akin's own adapters can say beyond a user's. They are asked after the user's. */
public interface LibraryAdapter extends ValueAdapter {
  /** Whether only an object of this class whose fields are all unset can have a stand-in. */
  default boolean needsBlank(Class<?> type) {
    return false;
  }

  /** What to call a value that reading would fetch from a database; null once it is at hand. */
  default @Nullable String ifUnloaded(Object value) {
    return null;
  }
}
