package dev.akin.expect;

/**
 * Never thrown. Java's compiler names it where a matcher does not fit the value's type, and
 * Kotlin's ignores it.
 */
final class MatcherOfAnotherType extends Throwable {
  private static final long serialVersionUID = 1L;

  private MatcherOfAnotherType() {}
}
