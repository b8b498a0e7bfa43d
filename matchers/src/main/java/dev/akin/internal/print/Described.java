package dev.akin.internal.print;

/** Something that writes its own phrase, at the cost of only what is shown. */
public interface Described {
  void describe(ValuePrinter out);
}
