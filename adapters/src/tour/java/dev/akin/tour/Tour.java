package dev.akin.tour;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.expect.Expect.expect;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.mockito.MockitoAdapter.matching;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.mockito.Mockito.verify;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.mockito.Mockito;

/** One matcher in five places, on an order and on an HTTP response, and then the highlights. */
@SuppressWarnings("DirectInvocationOnMock") // the tour stands in for the code that calls the mock
public final class Tour {
  record Line(String sku, int quantity, double price) {}

  record Order(UUID id, double total, List<Line> lines) {}

  /** Something to mock. */
  public interface Audit {
    void log(Object event);
  }

  private Tour() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Matcher<Object> receipt =
        objectWith(
            "id",
            a(UUID.class),
            "total",
            numberCloseTo(9.99, 0.01),
            "lines",
            arrayWith(objectWith("sku", stringMatching("TEA"))));
    List<Line> lines = List.of(new Line("MUG-2", 1, 6.5), new Line("TEA-1", 1, 3.49));
    show(
        "An order made of records",
        receipt,
        new Order(UUID.randomUUID(), 6.5 + 3.49, lines),
        new Order(UUID.randomUUID(), 10.49, lines));

    try (Loopback shop = new Loopback("/tea", "text/plain", "TEA-1 is in stock")) {
      show(
          "A real HttpResponse",
          objectWith("statusCode", 200, "body", stringMatching("in stock")),
          get(shop.uri("/tea")),
          get(shop.uri("/cake")));
    }
    Highlights.main(args);
    System.out.println("\nEvery check went the right way.");
  }

  private static HttpResponse<String> get(URI uri) throws IOException, InterruptedException {

    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
  }

  private static void show(String title, Matcher<Object> matcher, Object good, Object bad) {
    Map<String, Consumer<Object>> places = new LinkedHashMap<>();
    places.put(
        "alone",
        value -> {
          Result result = matcher.check(value);
          if (!result.passed()) {
            throw new AssertionError(result.message());
          }
        });
    places.put(
        "nested in a tree",
        value ->
            expect(Map.of("events", List.of(value)))
                .named("log")
                .toEqual(Map.of("events", List.of(matcher))));
    places.put("in Hamcrest's assertThat", value -> assertThat(value, asHamcrest(matcher)));
    places.put("in expect", value -> expect(value).to(matcher));
    places.put(
        "as a mock's argument",
        value -> {
          Audit audit = Mockito.mock(Audit.class);
          audit.log(value);
          verify(audit).log(matching(matcher));
        });

    System.out.println("\n=== " + title + "\n" + matcher + "\n");
    places.forEach(
        (place, check) -> {
          check.accept(good);
          System.out.println("passes " + place);
        });
    places.forEach(
        (place, check) ->
            System.out.println(
                "\n--- a failure " + place + "\n" + failureOf(() -> check.accept(bad))));
  }

  static String failureOf(Runnable check) {
    try {
      check.run();
    } catch (AssertionError expected) {
      return expected.getMessage().strip();
    }
    throw new IllegalStateException("a check passed that should have failed");
  }
}
