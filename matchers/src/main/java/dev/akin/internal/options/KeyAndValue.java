package dev.akin.internal.options;

import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a map whose keys have to be paired deeply.
 *
 * @param key the key, which may be a matcher
 * @param value the value
 */
public record KeyAndValue(@Nullable Object key, @Nullable Object value) {
  /** A path cannot show every kind of key. */
  public static Supplier<String> keyNote(@Nullable Object key) {
    return () ->
        key instanceof String
            ? ""
            : "the key is "
                + ValuePrinter.of(key)
                + (key instanceof Number ? ", " + Classes.noun(key.getClass()) : "");
  }
}
