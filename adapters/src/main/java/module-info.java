/** Akin's matchers in {@code expect}, Hamcrest, Mockito, JSON and snapshots. */
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Hamcrest names its module in its manifest
module dev.akin.adapters {
  requires transitive dev.akin;
  requires transitive org.hamcrest;
  requires transitive org.opentest4j;
  requires io.github.javadiffutils;
  requires static com.fasterxml.jackson.core;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.mockito;

  exports dev.akin.expect;
  exports dev.akin.hamcrest;
  exports dev.akin.json;
  exports dev.akin.junit;
  exports dev.akin.mock;
  exports dev.akin.mockito;
  exports dev.akin.registry;
  exports dev.akin.snapshot;

  uses dev.akin.registry.MatcherProvider;

  provides dev.akin.core.ValueAdapter with
      dev.akin.internal.libraries.HamcrestMatchers,
      dev.akin.internal.libraries.HibernateAdapter,
      dev.akin.internal.libraries.GuavaAdapter,
      dev.akin.internal.libraries.ProtobufAdapter,
      dev.akin.internal.libraries.MockitoMocks;
}
