package dev.akin.core;

/**
 * A matcher for one typed member, to use alone or in {@code objectWith}. Not for users to
 * implement.
 */
public interface PropertyMatcher<T> extends Matcher<T> {}
