package dev.akin.internal.stored;

import dev.akin.internal.print.Notation;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Format1Shape;
import dev.akin.internal.value.StandIns;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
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
final class Format1 extends Format {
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
  public @Nullable Object standIn(@Nullable Object value) {
    return StandIns.inFormat1(value);
  }

  @Override
  public boolean isLeaf(@Nullable Object standIn) {
    return Format1Shape.of(standIn).kind().isLeaf();
  }

  @Override
  public boolean isJson(@Nullable Object value) {
    return false;
  }

  @Override
  public Contents contentsOf(Object standIn, Predicate<String> isNamed) {
    Format1Shape shape = Format1Shape.of(standIn);
    Class<?> owner =
        shape.members().size() > shape.shared()
            ? standIn.getClass()
            : shape.kind().isContainer() ? null : shape.family();
    return Contents.of(standIn, shape.kind(), owner, shape.partsOf(standIn));
  }

  @Override
  @Nullable String textOf(Object opaque) {
    Class<?> type = opaque.getClass();
    return (Classes.isJdk(type)
            && (type.getPackageName().startsWith("java.time")
                || WHOLE_IN_TEXT.stream().anyMatch(known -> known.isInstance(opaque))))
        ? Notation.ownText(opaque)
        : null;
  }
}
