package dev.akin.internal.lookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.reflect.Methods;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which members can be read by name. Each test works them out itself, past the cache. */
@SuppressWarnings({"HidingField", "FieldCanBeStatic"}) // odd values are what is under test
class AccessorsTest {
  interface Ranked {
    default int getRank() {
      return 3;
    }
  }

  static class Base {
    private String kind = "base";

    Object getOwner() {
      return "base";
    }
  }

  final class Bean extends Base implements Ranked {
    static String shared = "static";
    private String kind = "bean";
    private String url = "field";
    private String xPos = "field";
    private String fluent = "field";
    private String next = "field";
    private Object outer = AccessorsTest.this.getClass().getSimpleName();

    static String getShared() {
      return shared;
    }

    @Override
    String getOwner() {
      return "bean";
    }

    String getURL() {
      return "getter";
    }

    String getXpos() {
      return "another";
    }

    String fluent() {
      return "accessor";
    }

    String next() {
      return "called";
    }

    Boolean isOpen() {
      return true;
    }

    String isText() {
      return "no getter";
    }

    int getAndAdd() {
      return 0;
    }

    int getAt(int index) {
      return index;
    }

    void getReady() {}

    int size() {
      return 0;
    }
  }

  record Span(int start, int end) {
    int getEnd() {
      return -1;
    }

    int getWidth() {
      return end - start;
    }

    int length() {
      return end - start;
    }

    int reset() {
      return 0;
    }

    IntStream points() {
      return IntStream.range(start, end);
    }
  }

  static final class Money {
    private final long cents = 150;
    private final BigDecimal rate = BigDecimal.ONE;

    long whole() {
      return cents / 100;
    }
  }

  static final class Purse {
    private final List<Long> coins = List.of(1L);

    long whole() {
      return coins.size();
    }
  }

  static final class Till {
    private long cents = 150;

    long whole() {
      return cents / 100;
    }
  }

  private static String membersOf(Object value) {
    Accessors accessors = new Accessors(value.getClass());
    return accessors.names().stream()
        .sorted()
        .map(name -> name + "=" + accessors.get(name).read(value))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aGetterBeatsAFluentAccessorAndThatBeatsAField() {
    assertEquals(
        "URL=getter fluent=accessor kind=bean next=field open=true outer=AccessorsTest owner=bean rank=3 url=getter xPos=field xpos=another",
        membersOf(new Bean()));
    Accessors accessors = new Accessors(Bean.class);
    assertEquals("base", accessors.get("Base.kind").read(new Bean()));
    assertTrue(accessors.withholds("size") && !accessors.withholds("fluent"));
  }

  @Test
  void aRecordGivesItsComponentsAndWhatItComputesButNoActionOrStream() {
    assertEquals("end=4 length=3 start=1 width=3", membersOf(new Span(1, 4)));
  }

  @Test
  void anotherClassGivesWhatItComputesOnlyIfNothingInItCanChange() {
    assertEquals("cents=150 rate=1 whole=1", membersOf(new Money()));
    assertEquals("coins=[1]", membersOf(new Purse()));
    assertEquals("cents=150", membersOf(new Till()));
  }

  @Test
  void aJdkObjectGivesItsPublicReaders() {
    assertEquals("empty=false size=1", membersOf(new HashSet<>(Set.of(1))));
    assertEquals(
        "value=7", membersOf(new java.sql.DriverPropertyInfo("n", "7")).replaceFirst(".* ", ""));
    Set<String> ofBuffer = new Accessors(ByteBuffer.class).names();
    assertTrue(ofBuffer.containsAll(Set.of("direct", "position")) && !ofBuffer.contains("int"));
    assertTrue(new Accessors(Duration.class).names().containsAll(Set.of("seconds", "toMillis")));
  }

  @Test
  void aGettersNameFollowsJavaBeans() {
    assertEquals(
        List.of("x", "total", "URL", "open", "get", "island"),
        Stream.of("getX", "getTotal", "getURL", "isOpen", "get", "island")
            .map(Methods::memberName)
            .toList());
  }
}
