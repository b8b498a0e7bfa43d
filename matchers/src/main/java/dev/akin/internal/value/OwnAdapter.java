package dev.akin.internal.value;

import dev.akin.core.ValueAdapter;

/** What Akin's own adapters can say beyond a user's. They are asked after the user's. */
public interface OwnAdapter extends ValueAdapter {
  /** Whether only an object of this class whose fields are all unset can have a stand-in. */
  default boolean needsBlank(Class<?> type) {
    return false;
  }
}
