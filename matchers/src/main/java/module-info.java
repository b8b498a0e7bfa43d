/** Akin's matchers: {@link dev.akin.Matchers} is the catalogue, {@code dev.akin.core} its types. */
@SuppressWarnings("module") // dev.akin.adapters is compiled after this module
module dev.akin {
  requires static java.xml;
  requires static org.jspecify;

  exports dev.akin;
  exports dev.akin.core;
  exports dev.akin.internal.bridge to
      dev.akin.adapters;

  uses dev.akin.core.ValueAdapter;
}
