package dev.akin.expect;

/** Code that returns nothing, and may throw. */
@FunctionalInterface
public interface Action {
  /** Runs the code. */
  void run() throws Throwable;
}
