package dev.akin.support;

import static dev.akin.Matchers.equalTo;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static dev.akin.mockito.MockitoAdapter.asMockito;

import dev.akin.contract.Routes;
import dev.akin.core.Matcher;
import java.util.HashMap;
import java.util.Map;
import org.opentest4j.AssertionFailedError;

/** Sends every contract through each adapter. */
public final class AdapterRoutes implements Routes {
  @Override
  public Map<String, Boolean> verdicts(Matcher<?> matcher, Object value) {
    Matcher<Object> any = equalTo(matcher);
    Map<String, Boolean> verdicts = new HashMap<>();
    Lenient.logOf(
        () ->
            verdicts.putAll(
                Map.of(
                    "Hamcrest", asHamcrest(any).matches(value),
                    "Hamcrest, nested back",
                        equalTo(org.hamcrest.Matchers.is(asHamcrest(any))).check(value).passed(),
                    "Mockito", asMockito(any).matches(value),
                    "expect", passes(() -> expectValue(value).toEqual(matcher)),
                    "expect.not", !passes(() -> expectValue(value).not().toEqual(matcher)))));
    return verdicts;
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (AssertionFailedError e) {
      return false;
    }
  }
}
