package dev.akin.core;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Function that reads a member, most often a method reference such as {@code Order::total}. It is
 * serializable only so that Akin can tell the member's name and its owner's type.
 */
@FunctionalInterface
public interface Getter<T, V extends @Nullable Object> extends Function<T, V>, Serializable {}
