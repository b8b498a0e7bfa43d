package dev.akin.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Stored files of format 1 depend on every line of this table. */
@SuppressWarnings("serial") // never serialized
class Format1ShapeTest {
  static class Plain {
    int size;
    transient int cache;
  }

  static class OnlyTransient {
    transient int cache;
  }

  static class Bare {}

  static class Coded extends RuntimeException {
    int code;
  }

  static class Named extends ArrayList<String> {
    String name;
  }

  static class Counter extends AtomicInteger {
    String unit;
  }

  static class Worker extends Thread {
    int done;
  }

  private static String rowOf(Class<?> type) {
    Format1Shape shape = Format1Shape.describe(type);
    return shape.kind()
        + " "
        + shape.family().getSimpleName()
        + " "
        + shape.members().stream()
            .map(Member::name)
            .map(name -> name.isEmpty() ? "(content)" : name)
            .toList()
        + " "
        + shape.shared();
  }

  @Test
  void aUsersClassShowsItsFields() {
    assertEquals("OBJECT Plain [size] 1", rowOf(Plain.class));
    assertEquals("OBJECT Bare [] 0", rowOf(Bare.class));
    int captured = Plain.class.getName().length();
    class Local {
      int own = 1;

      int sum() {
        return own + captured;
      }
    }
    assertEquals("OBJECT Local [own] 1", rowOf(Local.class));
  }

  @Test
  void whatTheJdksApiShowsComesFirst() {
    assertEquals("WRAPPER Optional [(content)] 1", rowOf(Optional.class));
    assertEquals("WRAPPER AtomicInteger [(content), unit] 1", rowOf(Counter.class));
    assertEquals("ERROR Coded [message, cause, code] 2", rowOf(Coded.class));
    assertEquals("LIST Named [name] 0", rowOf(Named.class));
    assertEquals("LIST ArrayList [] 0", rowOf(ArrayList.class));
  }

  @Test
  void whatHidesItsStateIsALeaf() {
    Runnable lambda = () -> {};
    Object anonymous =
        new Object() {
          final int size = 1;
        };
    for (Class<?> type :
        List.of(
            Object.class,
            StringWriter.class,
            OnlyTransient.class,
            Worker.class,
            lambda.getClass(),
            anonymous.getClass())) {
      assertEquals("OPAQUE " + type.getSimpleName() + " [] 0", rowOf(type));
    }
  }
}
