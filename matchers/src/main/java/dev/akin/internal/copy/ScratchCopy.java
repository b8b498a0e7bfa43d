package dev.akin.internal.copy;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import dev.akin.internal.reflect.PerClass;
import dev.akin.internal.value.FieldMember;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shallow copy of an object, on which Akin can try what a field does without changing the user's
 * value.
 */
public final class ScratchCopy {
  private static final PerClass<Optional<List<Field>>> FIELDS =
      new PerClass<>() {
        /**
         * Empty for a class whose copies are not safe: a URL's methods look a host up, and a
         * finalizer would close what the original uses.
         */
        @Override
        protected Optional<List<Field>> compute(Class<?> type) {
          List<Field> fields = Classes.fieldsToCopy(type);
          boolean safe =
              Shape.ofClass(type).hasOnlyOwnState()
                  && !type.isRecord()
                  && !Shape.ofClass(type).traits().isEntity()
                  && fields.stream().noneMatch(field -> field.getType() == URL.class)
                  && Methods.of(type, method -> method.getName().equals("finalize")).isEmpty();
          return safe ? Optional.of(fields) : Optional.empty();
        }
      };

  public final Object copy;

  private ScratchCopy(Object copy) {
    this.copy = copy;
  }

  /** One that shares all that the fields hold, but for their slots; null if there can be none. */
  public static @Nullable ScratchCopy of(Object value) {
    return of(value, false);
  }

  /** One with collections, maps and arrays of its own too, for a method that might change those. */
  public static @Nullable ScratchCopy isolated(Object value) {
    return of(value, true);
  }

  private static @Nullable ScratchCopy of(Object value, boolean isolated) {
    List<Field> fields = FIELDS.get(value.getClass()).orElse(null);
    if (fields == null) {
      return null;
    }
    try {
      Object copy = Classes.allocate(value.getClass());
      for (Field field : fields) {
        Object content = field.get(value);
        if (content != null && StandIns.ifUnloaded(content) != null) {
          return null; // a method of the copy could load it
        }
        Object own =
            content == null
                ? null
                : content.getClass() == AtomicReference.class
                    ? ownSlot((AtomicReference<?>) content)
                    : isolated
                            && (Classes.isJdk(content.getClass()) || content.getClass().isArray())
                        ? Copies.ofOneContainer(content)
                        : content;
        field.set(copy, field.getType().isInstance(own) ? own : content);
      }
      return new ScratchCopy(copy);
    } catch (ReflectiveOperationException | CheckException e) {
      return null;
    }
  }

  /** A slot of its own. Lombok marks a lazy value that is null with the slot itself. */
  private static Object ownSlot(AtomicReference<?> slot) {
    return slot.get() == slot ? slot : new AtomicReference<>(slot.get());
  }

  /** Gives a field the value that it has before anything is assigned to it. */
  public ScratchCopy clear(Member field) {
    return set(
        field,
        field.declaredType() == AtomicReference.class ? new AtomicReference<>() : blankOf(field));
  }

  public static @Nullable Object blankOf(Member field) {
    return Array.get(Array.newInstance(field.declaredType(), 1), 0);
  }

  public ScratchCopy set(Member field, @Nullable Object content) {
    try {
      ((FieldMember) field).field().set(copy, content);
      return this;
    } catch (IllegalAccessException e) {
      throw Undecided.because("setting " + field.name() + " in a copy", e);
    }
  }

  /** What code makes of the copy, or the error that it ends in. */
  public @Nullable Object ask(Function<Object, @Nullable Object> code) {
    try {
      return AccessOrder.keeping(() -> code.apply(copy), copy);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      Undecided.rethrowIfFatal(e);
      return e;
    }
  }

  /** The same for a method that takes nothing. */
  public @Nullable Object call(Method method) {
    return ask(
        target -> {
          try {
            return method.invoke(target);
          } catch (ReflectiveOperationException e) {
            throw Undecided.because(method.getName() + "()", requireNonNullElse(e.getCause(), e));
          }
        });
  }

  public boolean isEqualTo(Object value) {
    return Boolean.TRUE.equals(ask(other -> value.equals(other) && other.equals(value)));
  }
}
