package dev.akin.internal.checks.json;

import java.text.ParseException;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps, lists, text, numbers and booleans. An adapter supplies the parser. */
public interface JsonReading {
  /** Whether a value is JSON as text, bytes or a file. */
  boolean isDocument(Object value);

  /** Whether a value is a node of a library's JSON tree. */
  boolean isNode(Object value);

  /** Whether a value is what a library gives for a part that is not there. */
  boolean isMissing(Object value);

  /** Reads a document or a node. Past a limit, it throws CheckException. */
  @Nullable Object read(Object json) throws ParseException;
}
