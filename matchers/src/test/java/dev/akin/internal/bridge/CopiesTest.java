package dev.akin.internal.bridge;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.ofLength;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertUndecided;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.akin.contract.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.HttpCookie;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What a mock function keeps of its arguments is as it was at the call. */
@SuppressWarnings({
  "JavaUtilDate",
  "JdkObsolete",
  "serial",
  "UnnecessaryStringBuilder"
}) // odd values are what is under test
class CopiesTest {
  static final class Box {
    Object content;

    Box(Object content) {
      this.content = content;
    }
  }

  final class Inner {
    CopiesTest outer() {
      return CopiesTest.this;
    }
  }

  static final class Ring extends AbstractList<Integer> {
    final int[] slots = {1};

    @Override
    public Integer get(int index) {
      return slots[index];
    }

    @Override
    public int size() {
      return slots.length;
    }
  }

  static final class Tagged extends ArrayList<Object> {
    final Box tag = new Box(1);
  }

  record Typed(Ring ring, LinkedTransferQueue<Integer> queue, int size) {}

  record Checked(Box box) {
    Checked {
      if (box.content == null) {
        throw new IllegalStateException("empty");
      }
    }
  }

  private static Object shallow(Object value) {
    return Calls.copies(new Object[] {value})[0];
  }

  private static Object deep(Object value) {
    return Calls.deepCopies(new Object[] {value})[0];
  }

  /** Checks that a copy is equal, and stays so when the original changes. */
  private static <V> void assertKept(
      UnaryOperator<Object> copying, Supplier<V> maker, Consumer<V> change) {
    V value = maker.get();
    Object copy = copying.apply(value);
    change.accept(value);
    assertPasses(equalTo(maker.get()), copy);
    assertFalse(equalTo(value).matches(copy));
  }

  @Test
  void containersAreCopiedAtAnyDepth() {
    List<UnaryOperator<Object>> wraps =
        List.of(
            List::of,
            Set::of,
            inner -> Map.of("k", inner),
            inner -> Map.of(inner, 1),
            inner -> new Object[] {0, inner},
            inner -> new ArrayDeque<>(List.of(0, inner)),
            inner -> new HashMap<>(Map.of(1, 0, 2, inner)),
            inner -> new HashMap<>(Map.of(1, 0, 2, inner)).values());
    for (UnaryOperator<Object> wrap : wraps) {
      int[] inner = {1};
      Object value = wrap.apply(inner);
      List<Object> copies = List.of(shallow(value), deep(value));
      inner[0] = 2;
      assertPasses(everyItem(wrap.apply(new int[] {1})), copies);
    }
  }

  @Test
  void aCopyKeepsWhetherItsOrderCounts() {
    assertPasses(
        equalTo(new PriorityQueue<>(List.of(1, 3, 2))),
        shallow(new PriorityQueue<>(List.of(1, 2, 3))));
    assertFalse(
        equalTo(new ArrayDeque<>(List.of(2, 1))).matches(shallow(new ArrayDeque<>(List.of(1, 2)))));
    IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
    byIdentity.put(new Shop.Address("a", "b"), 1);
    byIdentity.put(new Shop.Address("a", "b"), 2);
    assertPasses(ofLength(2), shallow(byIdentity));
  }

  @Test
  void cyclesAndSharedPartsStaySo() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    List<?> copy = (List<?>) shallow(loop);
    assertNotSame(loop, copy);
    assertSame(copy, copy.get(0));
    Box box = new Box(null);
    box.content = box;
    Box boxCopy = (Box) deep(box);
    assertNotSame(box, boxCopy);
    assertSame(boxCopy, boxCopy.content);
  }

  @Test
  void widthIsNotDepth() {
    Object wide = list(2000, i -> new ArrayList<>(List.of(i)));
    assertPasses(everyItem(wide), List.of(shallow(wide), deep(wide)));
  }

  @Test
  void onlyADeepCopyReachesIntoObjects() {
    Box box = new Box(1);
    assertSame(box, shallow(box));
    assertKept(
        CopiesTest::deep, () -> new Box(new Box(1)), outer -> ((Box) outer.content).content = 2);
    assertKept(CopiesTest::deep, () -> new Checked(new Box(1)), checked -> checked.box.content = 2);
    assertKept(CopiesTest::deep, () -> new Date(0), date -> date.setTime(1));
    assertKept(
        CopiesTest::deep,
        () -> new GregorianCalendar(2026, Calendar.MAY, 1),
        day -> day.add(Calendar.DATE, 1));
    assertKept(
        CopiesTest::deep, () -> Optional.of(new Box(1)), optional -> optional.get().content = 2);
    assertKept(
        CopiesTest::deep, () -> new AtomicReference<>(new Box(1)), slot -> slot.get().content = 2);
    assertKept(
        CopiesTest::deep, () -> Map.entry(1, new Box(1)), entry -> entry.getValue().content = 2);
    assertKept(CopiesTest::deep, () -> new StringBuilder("a"), text -> text.append("b"));
    assertKept(CopiesTest::deep, () -> new StringBuffer("a"), text -> text.append("b"));
    assertKept(CopiesTest::deep, StringWriter::new, text -> text.append("b"));
    assertKept(CopiesTest::deep, BitSet::new, bits -> bits.set(1));
    assertKept(CopiesTest::deep, ByteArrayOutputStream::new, bytes -> bytes.write(1));
    assertKept(
        CopiesTest::deep,
        () -> ByteBuffer.allocate(2).position(1),
        bytes -> bytes.put(1, (byte) 1));
    assertKept(CopiesTest::deep, () -> new AtomicIntegerArray(1), numbers -> numbers.set(0, 1));
    assertKept(CopiesTest::deep, LongAdder::new, LongAdder::increment);
    assertKept(CopiesTest::deep, IntSummaryStatistics::new, sums -> sums.accept(1));
    assertKept(CopiesTest::deep, () -> new HttpCookie("a", "b"), cookie -> cookie.setValue("c"));
    assertKept(CopiesTest::deep, AtomicInteger::new, AtomicInteger::incrementAndGet);
    assertKept(CopiesTest::deep, AtomicLong::new, AtomicLong::incrementAndGet);
    assertKept(CopiesTest::deep, AtomicBoolean::new, flag -> flag.set(true));
    assertKept(CopiesTest::deep, Tagged::new, tagged -> tagged.tag.content = 2);
    assertKept(
        CopiesTest::deep,
        () -> new HashMap<>(Map.of(new Box(1), 1)),
        map -> map.keySet().iterator().next().content = 2);
    assertKept(CopiesTest::deep, () -> EnumSet.of(DayOfWeek.MONDAY), Set::clear);
  }

  @Test
  void aCopyFitsWhereItsOriginalStood() {
    Typed typed = new Typed(new Ring(), new LinkedTransferQueue<>(), 1000);
    Typed copy = (Typed) deep(typed);
    typed.ring.slots[0] = 2;
    assertEquals(List.of(1), copy.ring);
    assertSame(typed.queue, copy.queue);
    assertEquals(TreeMap.class, deep(new TreeMap<>()).getClass());
    Ring[] rings = {new Ring()};
    assertSame(rings[0], ((Ring[]) shallow(rings))[0]);
  }

  @Test
  void whatCannotChangeOrEqualsOnlyItselfIsKept() {
    for (Object value :
        Arrays.asList(
            null,
            "a",
            new IOException(),
            anything(),
            new Object(),
            Pattern.compile("a"),
            new TreeAdapter.Handle("h"),
            new Shop.Item("a", 1000, 1.5))) {
      assertSame(value, deep(value));
      assertSame(value, shallow(value));
    }
    assertSame(this, ((Inner) deep(new Inner())).outer());
  }

  @Test
  void aRecordThatRefusesItsCopyIsNamed() {
    Checked checked = new Checked(new Box(1));
    checked.box.content = null;
    assertUndecided("copying a Checked threw IllegalStateException", () -> deep(checked));
  }
}
