package dev.akin.internal.jdk;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies the JDK's values that can change, and that are no containers. */
@SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder", "JdkObsolete"}) // users' values
public final class JdkCopies {
  private JdkCopies() {}

  /**
   * A copy, or the value itself if it is of no class that is listed here.
   *
   * @param parts copies what a holder holds
   */
  public static Object of(Object value, UnaryOperator<@Nullable Object> parts)
      throws ReflectiveOperationException {
    if (value instanceof Date date) {
      return date.clone();
    } else if (value instanceof Calendar calendar) {
      return calendar.clone();
    } else if (value instanceof BitSet bits) {
      return bits.clone();
    } else if (!Classes.isJdk(value.getClass())) {
      return value;
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return new AbstractMap.SimpleEntry<>(
          parts.apply(entry.getKey()), parts.apply(entry.getValue()));
    } else if (value instanceof ByteBuffer buffer) {
      return ByteBuffer.allocate(buffer.limit())
          .put(buffer.duplicate().position(0))
          .position(buffer.position())
          .order(buffer.order());
    } else if (Classes.inherits(value.getClass(), "org.w3c.dom.Node")) {
      return DomNodes.copyOf(value);
    } else if (value instanceof Cloneable
        && Classes.isExported(value.getClass())
        && Methods.hasPublic(value.getClass(), "clone")) {
      return value.getClass().getMethod("clone").invoke(value);
    }
    return switch (value.getClass().getSimpleName()) {
      case "Optional" -> ((Optional<?>) value).map(parts);
      case "StringBuilder" -> new StringBuilder(value.toString());
      case "StringBuffer" -> new StringBuffer(value.toString());
      case "StringWriter" -> new StringWriter().append(value.toString());
      case "CharArrayWriter" -> new CharArrayWriter().append(value.toString());
      case "ByteArrayOutputStream" ->
          filled(
              new ByteArrayOutputStream(),
              copy -> copy.writeBytes(((ByteArrayOutputStream) value).toByteArray()));
      case "AtomicBoolean" -> new AtomicBoolean(((AtomicBoolean) value).get());
      case "AtomicInteger" -> new AtomicInteger(((Number) value).intValue());
      case "AtomicLong" -> new AtomicLong(((Number) value).longValue());
      case "LongAdder" -> filled(new LongAdder(), copy -> copy.add(((Number) value).longValue()));
      case "DoubleAdder" ->
          filled(new DoubleAdder(), copy -> copy.add(((Number) value).doubleValue()));
      case "AtomicIntegerArray" ->
          new AtomicIntegerArray(itemsOf(value).mapToInt(Integer.class::cast).toArray());
      case "AtomicLongArray" ->
          new AtomicLongArray(itemsOf(value).mapToLong(Long.class::cast).toArray());
      case "AtomicReferenceArray" ->
          new AtomicReferenceArray<>(itemsOf(value).map(parts).toArray());
      case "IntSummaryStatistics" ->
          filled(new IntSummaryStatistics(), copy -> copy.combine((IntSummaryStatistics) value));
      case "LongSummaryStatistics" ->
          filled(new LongSummaryStatistics(), copy -> copy.combine((LongSummaryStatistics) value));
      case "DoubleSummaryStatistics" ->
          filled(
              new DoubleSummaryStatistics(), copy -> copy.combine((DoubleSummaryStatistics) value));
      default -> value;
    };
  }

  /**
   * An empty container of the class of one that has no {@code clone}; null for a class that is not
   * listed here.
   */
  public static @Nullable Object emptyLike(Object container) {
    return switch (container.getClass().getName()) {
      case "java.util.PriorityQueue" ->
          new PriorityQueue<>(((PriorityQueue<?>) container).comparator());
      case "java.util.concurrent.PriorityBlockingQueue" ->
          new PriorityBlockingQueue<>(1, ((PriorityBlockingQueue<?>) container).comparator());
      case "java.util.concurrent.ArrayBlockingQueue" ->
          new ArrayBlockingQueue<>(
              ((Collection<?>) container).size()
                  + ((ArrayBlockingQueue<?>) container).remainingCapacity());
      case "java.util.concurrent.ConcurrentHashMap" -> new ConcurrentHashMap<>();
      case "java.util.concurrent.ConcurrentLinkedQueue" -> new ConcurrentLinkedQueue<>();
      case "java.util.concurrent.ConcurrentLinkedDeque" -> new ConcurrentLinkedDeque<>();
      case "java.util.concurrent.LinkedBlockingQueue" -> new LinkedBlockingQueue<>();
      case "java.util.concurrent.LinkedBlockingDeque" -> new LinkedBlockingDeque<>();
      default -> null;
    };
  }

  private static Stream<Object> itemsOf(Object atomicArray) {
    return Arrays.stream(
        (Object[])
            requireNonNull(
                requireNonNull(JdkContents.of(atomicArray.getClass()))
                    .members()
                    .get(0)
                    .reader()
                    .apply(atomicArray)));
  }

  private static <V> V filled(V empty, Consumer<V> fill) {
    fill.accept(empty);
    return empty;
  }
}
