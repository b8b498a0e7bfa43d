package dev.akin.core;

import java.io.Serializable;
import java.util.function.Predicate;

/** A Predicate that is serializable only so that Akin can keep values of other types from it. */
@FunctionalInterface
public interface Condition<T> extends Predicate<T>, Serializable {}
