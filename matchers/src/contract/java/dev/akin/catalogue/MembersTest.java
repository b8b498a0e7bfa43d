package dev.akin.catalogue;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which members are found by name, and which methods are never called. */
@SuppressWarnings({
  "UnnecessaryStringBuilder",
  "IdentityHashMapUsage"
}) // odd values are what is under test
class MembersTest {
  interface Labelled {
    String label();

    default int getRank() {
      return 3;
    }
  }

  static class Base {
    private final String inherited = "base";
    private final String shadowed = "field";

    private String getShadowed() {
      return "getter";
    }
  }

  static final class Bean extends Base {
    static String shared = "static";
    private final String url = "field";
    private final boolean open = false;
    private String fluent = "field";
    private int next = 7;
    private int calls;

    boolean isOpen() {
      return true;
    }

    String getURL() {
      return "getter";
    }

    String fluent() {
      return "accessor";
    }

    int next() {
      return next++;
    }

    int bump() {
      return ++calls;
    }

    int getAndAdd() {
      return ++calls;
    }

    String isText() {
      return "no getter";
    }

    int getaway() {
      return ++calls;
    }
  }

  record Span(int start, int end, boolean isOpen) {
    int length() {
      return end - start;
    }

    int getEnd() {
      return -1;
    }
  }

  @Test
  void gettersComeBeforeFieldsAtAnyVisibility() {
    contractOf(
            () ->
                objectWith(
                    "open",
                    true,
                    "URL",
                    "getter",
                    "url",
                    "getter",
                    "fluent",
                    "accessor",
                    "inherited",
                    "base",
                    "shadowed",
                    "getter",
                    "next",
                    7))
        .accepts(new Bean());
    contractOf(() -> objectWith("start", 1, "end", 4, "length", 3, "isOpen", true))
        .accepts(new Span(1, 4, true));
  }

  @Test
  void interfacesServeProxiesAndJdkObjects() {
    Object proxy =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Labelled.class},
            (self, method, arguments) -> method.getName().equals("getRank") ? (Object) 3 : "x");
    contractOf(() -> objectWith("label", "x", "rank", 3)).accepts(proxy, (Labelled) () -> "x");
    assertTrue(
        objectWith("method", "GET", "uri", objectWith("host", "localhost"))
            .matches(HttpRequest.newBuilder(URI.create("http://localhost/")).build()));
    assertTrue(objectWith("fileName", Path.of("b"), "absolute", false).matches(Path.of("a", "b")));
    assertTrue(objectWith("size", 1, "empty", false).matches(List.of(1)));
    assertTrue(objectWith("scale", 2, "signum", 1).matches(new BigDecimal("1.50")));
    assertTrue(objectWith("message", "m", "cause", null).matches(new IOException("m")));
  }

  @Test
  void aMethodThatMayChangeTheValueIsNeverCalled() {
    Bean bean = new Bean();
    Deque<Integer> queue = new ArrayDeque<>(List.of(1));
    Iterator<Integer> iterator = List.of(1).iterator();
    AtomicInteger counter = new AtomicInteger();
    ByteBuffer buffer = ByteBuffer.allocate(8);
    StringBuilder text = new StringBuilder("ab");
    Map<Object, List<String>> names =
        new IdentityHashMap<>(
            Map.of(
                bean,
                List.of("bump", "andAdd", "getAndAdd", "shared", "text", "away", "class"),
                queue,
                List.of("clear", "poll", "pop", "removeFirst"),
                iterator,
                List.of("next"),
                counter,
                List.of("incrementAndGet", "andIncrement"),
                buffer,
                List.of("int", "get", "flip", "mark"),
                text,
                List.of("reverse"),
                Stream.of(1),
                List.of("count", "close")));
    names.forEach(
        (value, withheld) ->
            withheld.forEach(
                name -> assertFalse(objectWith(name, anything()).matches(value), name)));
    assertEquals(
        List.of(0, 1, true, 0, 8, "ab"),
        List.of(
            bean.calls,
            queue.size(),
            iterator.hasNext(),
            counter.get(),
            buffer.remaining(),
            text.toString()));
    assertHas(
        "bump() was not called, as it may change the value; if it only reads, use prop",
        objectWith("bump", 1).check(bean).message());
  }
}
