/** Akin's matchers in {@code expect}, Hamcrest, Mockito, JSON and snapshots. */
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Hamcrest names its module in its manifest
module dev.akin.adapters {
  requires transitive dev.akin;
  requires transitive org.hamcrest;
  requires transitive org.opentest4j;
  requires static com.fasterxml.jackson.core;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.mockito;
  requires static tools.jackson.core;

  exports dev.akin.expect;
  exports dev.akin.hamcrest;
  exports dev.akin.json;
  exports dev.akin.junit;
  exports dev.akin.mock;
  exports dev.akin.mockito;
  exports dev.akin.registry;
  exports dev.akin.snapshot;
  exports dev.akin.internal.libraries to
      dev.akin;

  uses dev.akin.registry.MatcherProvider;

  // Providing one adapter as a service has this module resolved wherever dev.akin is.
  provides dev.akin.core.ValueAdapter with
      dev.akin.internal.libraries.HamcrestMatchers;
}
