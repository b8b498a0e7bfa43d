package dev.akin.internal.stored;

import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a format stores of a value that has parts.
 *
 * @param owner the class to name before the bracket, if any
 * @param opening the words and the bracket that open it
 * @param sorted whether its parts have no order of their own
 */
public record Contents(
    @Nullable Class<?> owner, String opening, Iterator<Part> parts, boolean sorted) {
  /** A value of one of the kinds of the table of equality. */
  static Contents of(Object value, Kind kind, @Nullable Class<?> owner, Iterator<Part> parts) {
    String bracket =
        switch (kind) {
          case LIST -> "[";
          case ARRAY -> "array [";
          case SET -> "set {";
          case COLLECTION -> Items.isOrdered(value) ? "collection [" : "collection {";
          default -> Shape.of(value).isTransparent() ? "[" : "{";
        };
    String lead =
        owner == null ? Escapes.visible(NamedFields.typeOf(value)) : kind.isContainer() ? " " : "";
    return new Contents(
        owner, lead + bracket, parts, value instanceof Map || !Items.isOrdered(value));
  }
}
