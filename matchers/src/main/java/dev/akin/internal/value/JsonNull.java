package dev.akin.internal.value;

/** The stand-in for a JSON tree's node for null, which is there all the same. */
public enum JsonNull {
  NULL
}
