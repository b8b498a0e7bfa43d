package dev.akin.libraries;

import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonMatching;
import static dev.akin.support.Failing.assertFailsWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import com.sun.net.httpserver.HttpServer;
import dev.akin.contract.Shop;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.Assume;
import org.junit.AssumptionViolatedException;
import org.junit.jupiter.api.Test;
import org.mockito.hamcrest.MockitoHamcrest;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Libraries that take Hamcrest's matchers, each given one of ours that passes and one that fails.
 */
class HamcrestClientsTest {
  private static final String REPLY =
      "{\"total\": 10.49, \"lines\": [{\"sku\": \"TEA-1\", \"quantity\": 2}]}";

  @RestController
  static class Orders {
    @GetMapping("/order")
    String order() {
      return REPLY;
    }
  }

  @Test
  void restAssured() throws IOException {
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(REPLY.getBytes(UTF_8));
          }
        });
    server.start();
    try {
      Response reply = RestAssured.get("http://127.0.0.1:" + server.getAddress().getPort());
      reply
          .then()
          .statusCode(asHamcrest(numberBetween(200, 299)))
          .body("total", asHamcrest(numberCloseTo(10.49, 0)))
          .body(asHamcrest(jsonAt("lines[0].quantity", 2)));
      assertFailsWith(
          "Expected: an array with [an object with {sku: \"TEA-1\", quantity: 3}]",
          () ->
              reply
                  .then()
                  .body("lines", asHamcrest(arrayWith(objectWith("sku", "TEA-1", "quantity", 3)))));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void mockMvc() throws Exception {
    ResultActions reply =
        MockMvcBuilders.standaloneSetup(new Orders()).build().perform(get("/order"));
    reply.andExpect(content().string(asHamcrest(jsonMatching(Map.of("total", positiveNumber())))));
    assertFailsWith(
        "lines[0].quantity expected: 3 but was: 2",
        () -> reply.andExpect(content().string(asHamcrest(jsonAt("lines[0].quantity", 3)))));
  }

  @Test
  void awaitility() {
    Awaitility.await()
        .pollInterval(Duration.ofMillis(1))
        .until(new AtomicInteger()::incrementAndGet, asHamcrest(numberGreaterThan(2)));
    ConditionTimeoutException late =
        assertThrows(
            ConditionTimeoutException.class,
            () ->
                Awaitility.await()
                    .pollInSameThread()
                    .pollInterval(Duration.ofMillis(10))
                    .pollDelay(Duration.ZERO)
                    .atMost(Duration.ofMillis(300))
                    .until(() -> 2, asHamcrest(numberCloseTo(3, 0))));
    assertHas("expected a number within 0 of 3 but was 2 (1 away)", late.getMessage());
  }

  @Test
  void junit4Assumptions() {
    Assume.assumeThat("a", asHamcrest(nonBlankString()));
    assertHas(
        "got: \" \", expected: text that is not blank",
        assertThrows(
                AssumptionViolatedException.class,
                () -> Assume.assumeThat(" ", asHamcrest(nonBlankString())))
            .getMessage());
    assertThrows(
        AssumptionViolatedException.class, () -> expect(() -> Assume.assumeTrue(false)).toThrow());
  }

  @Test
  @SuppressWarnings("DirectInvocationOnMock") // the test stands in for the code that calls the mock
  void mockitoHamcrest() {
    BiConsumer<Shop.Order, Integer> audit = mock();
    audit.accept(Shop.order(1), 3);
    verify(audit)
        .accept(
            MockitoHamcrest.argThat(asHamcrest(objectWith("id", 1L))),
            MockitoHamcrest.intThat(asHamcrest(oddNumber())));
    assertFailsWith(
        "an object with {id: 2}, an odd number",
        () ->
            verify(audit)
                .accept(
                    MockitoHamcrest.argThat(asHamcrest(objectWith("id", 2L))),
                    MockitoHamcrest.intThat(asHamcrest(oddNumber()))));
  }
}
