package dev.akin.internal.overloads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OverloadTest {
  static final class Methods {
    static String text(Object any) {
      return "Object";
    }

    static String text(CharSequence text) {
      return "CharSequence";
    }

    static String text(String text) {
      return "String";
    }

    static String number(double real) {
      return "double";
    }

    static String number(long whole) {
      return "long";
    }

    static String many(String first, int... rest) {
      return "rest of " + rest.length;
    }
  }

  /** Reflection lists methods in any order, so the choice must be the same in both. */
  private static void assertChosen(String expected, String name, Object... arguments)
      throws Throwable {
    List<Method> methods =
        Arrays.stream(Methods.class.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int order = 0; order < 2; order++) {
      Overload overload = Overload.choose(methods, Arrays.asList(arguments));
      if (overload != null) {
        overload.requireAccess();
      }
      assertEquals(expected, overload == null ? null : overload.invoke(null));
      Collections.reverse(methods);
    }
  }

  @Test
  void theMostSpecificMethodIsChosen() throws Throwable {
    assertChosen("String", "text", "a");
    assertChosen("CharSequence", "text", CharBuffer.allocate(1));
    assertChosen("Object", "text", 1);
  }

  @Test
  void aNumberIsWidenedButNeverNarrowed() throws Throwable {
    assertChosen("long", "number", (byte) 1);
    assertChosen("double", "number", 1f);
    assertChosen(null, "many", "a", 1L);
  }

  @Test
  void varargsMayBeEmpty() throws Throwable {
    assertChosen("rest of 0", "many", "a");
    assertChosen(null, "many");
  }
}
