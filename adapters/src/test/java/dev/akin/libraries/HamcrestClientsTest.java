package dev.akin.libraries;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import dev.akin.contract.Shop;
import dev.akin.tour.Loopback;
import io.restassured.RestAssured;
import io.restassured.config.MatcherConfig;
import io.restassured.config.RestAssuredConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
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
    try (Loopback server = new Loopback("/order", "application/json", REPLY)) {
      // REST Assured reads a fraction as a Float.
      RestAssured.get(server.uri("/order"))
          .then()
          .statusCode(asHamcrest(numberBetween(200, 299)))
          .body("total", asHamcrest(numberCloseTo(10.49, 0).and(a(Float.class))))
          .body(asHamcrest(jsonAt("lines[0].quantity", 2)));

      org.hamcrest.Matcher<Object> three =
          asHamcrest(arrayWith(objectWith("sku", "TEA-1", "quantity", 3)));
      assertFailsWith(
          "Expected: an array with [an object with {sku: \"TEA-1\", quantity: 3}]",
          () -> RestAssured.get(server.uri("/order")).then().body("lines", three));
      RestAssuredConfig explaining =
          RestAssured.config()
              .matcherConfig(new MatcherConfig(MatcherConfig.ErrorDescriptionType.HAMCREST));
      assertFailsWith(
          "[0].quantity expected: 3 but was: 2",
          () ->
              RestAssured.given()
                  .config(explaining)
                  .get(server.uri("/order"))
                  .then()
                  .body("lines", three));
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

    reply.andExpect(jsonPath("$.lines").value(asHamcrest(arrayWith(objectWith("quantity", 2)))));
    assertFailsWith(
        "[0].quantity expected: 3 but was: 2",
        () ->
            reply.andExpect(
                jsonPath("$.lines").value(asHamcrest(arrayWith(objectWith("quantity", 3))))));
    // Without the adapter it is a plain value to MockMvc, which fails and never passes.
    assertThrows(
        AssertionError.class, () -> reply.andExpect(jsonPath("$.total").value(anything())));
  }

  @Test
  void awaitility() {
    Awaitility.await()
        .pollInterval(Duration.ofMillis(1))
        .until(new AtomicInteger()::incrementAndGet, asHamcrest(numberGreaterThan(2)));
    // It polls on a thread of its own unless told otherwise, and words the time-out on ours.
    ConditionFactory eager =
        Awaitility.await().pollInterval(Duration.ofMillis(10)).pollDelay(Duration.ZERO);
    for (ConditionFactory waiting :
        List.of(
            eager.pollInSameThread().atMost(Duration.ofMillis(300)),
            eager.atMost(Duration.ofSeconds(2)))) {
      assertHas(
          "expected a number within 0 of 3 but was 2 (1 away)",
          assertThrows(
                  ConditionTimeoutException.class,
                  () -> waiting.until(() -> 2, asHamcrest(numberCloseTo(3, 0))))
              .getMessage());
    }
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
