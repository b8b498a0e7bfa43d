package dev.akin.internal.overloads;

import java.util.List;

/** What a mock function's handler tells {@code expect} about its one method. */
public interface Parameters {
  /** The types, with the interface's own type arguments filled in. */
  List<Class<?>> types();

  boolean isVarArgs();
}
