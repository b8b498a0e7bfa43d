package dev.akin.internal.stored;

import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.scalar.Times;
import java.io.File;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first notation, in which entries that it wrote are judged until they are rewritten. */
@SuppressWarnings("JavaUtilDate") // users' values
public final class Format1 implements Format {
  /** The closed types whose text is taken to say all that their {@code equals} looks at. */
  private static final List<Class<?>> WHOLE_IN_TEXT =
      List.of(
          BigDecimal.class,
          BigInteger.class,
          UUID.class,
          URI.class,
          URL.class,
          Path.class,
          File.class,
          Locale.class,
          Currency.class,
          Charset.class,
          InetAddress.class,
          InetSocketAddress.class,
          BitSet.class,
          Date.class,
          Calendar.class,
          CharSequence.class);

  @Override
  public int version() {
    return 1;
  }

  private static @Nullable Class<?> holderOf(ReleasedClass known) {
    return known.holder != null && ReleasedJdkTypes.isInFormat1(known.holder) ? known.holder : null;
  }

  private static List<Field> declaredIn(ReleasedClass known) {
    return known.state.stream().filter(field -> !field.isSynthetic()).toList();
  }

  @Override
  public boolean isLeaf(@Nullable Object value) {
    ReleasedClass known = ReleasedClass.of(value);
    return known.scalar
        || (!known.container
            && !known.error
            && holderOf(known) == null
            && (known.hidesItsState(declaredIn(known)) || known.type.isAnonymousClass()));
  }

  @Override
  public Contents contentsOf(Object value, Predicate<String> isNamed, boolean itemsAreNamed) {
    ReleasedClass known = ReleasedClass.of(value);
    List<Contents.Child> own = new ArrayList<>();
    if (known.extendsConcreteJdkClass
        || !(known.container || known.error || holderOf(known) != null)) {
      ReleasedClass.byName(declaredIn(known))
          .forEach(
              (name, field) ->
                  own.add(
                      new Contents.Child(new Step.Name(name), ReleasedClass.read(field, value))));
    }
    return known.contents(value, holderOf(known), own, !own.isEmpty());
  }

  @Override
  public @Nullable String textOf(Object opaque) {
    Class<?> type = opaque.getClass();
    if (!Classes.isJdk(type)
        || !(type.getPackageName().startsWith("java.time")
            || WHOLE_IN_TEXT.stream().anyMatch(known -> known.isInstance(opaque)))) {
      return null;
    }
    return opaque instanceof Number number
        ? Numbers.text(number)
        : Classes.declarerOf(type, "toString") == Object.class
            ? null
            : Times.modern(opaque).toString();
  }
}
