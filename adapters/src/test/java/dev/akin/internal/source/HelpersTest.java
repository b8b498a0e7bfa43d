package dev.akin.internal.source;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class HelpersTest {
  interface Face {
    default void inherited() {}
  }

  static class Outer {
    void around() {}

    static class Inner implements Face {}
  }

  @Test
  void aClassCanCallWhatItInheritsAndWhatIsAroundIt() {
    assertTrue(Helpers.canCall(Outer.Inner.class, "inherited"));
    assertTrue(Helpers.canCall(Outer.Inner.class, "around"));
    assertFalse(Helpers.canCall(Outer.Inner.class, "elsewhere"));
    assertFalse(Helpers.canCall(Outer.class, "inherited"));
  }
}
