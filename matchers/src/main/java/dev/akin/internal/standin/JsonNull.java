package dev.akin.internal.standin;

/** The stand-in for a JSON tree's node for null, which is there all the same. */
public enum JsonNull {
  NULL
}
