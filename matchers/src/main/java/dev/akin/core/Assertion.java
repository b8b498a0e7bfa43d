package dev.akin.core;

import java.io.Serializable;
import java.util.function.Consumer;

/** A Consumer that is serializable only so that Akin can keep values of other types from it. */
@FunctionalInterface
public interface Assertion<T> extends Consumer<T>, Serializable {}
