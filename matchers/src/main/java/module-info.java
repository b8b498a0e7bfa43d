/** Akin's matchers: {@link dev.akin.Matchers} is the catalogue, {@code dev.akin.core} its types. */
@SuppressWarnings("module") // dev.akin.adapters is compiled after this module
module dev.akin {
  requires static org.jspecify;

  exports dev.akin;
  exports dev.akin.core;
  exports dev.akin.internal.checks to
      dev.akin.adapters;
  exports dev.akin.internal.equality to
      dev.akin.adapters;
  exports dev.akin.internal.print to
      dev.akin.adapters;
  exports dev.akin.internal.value to
      dev.akin.adapters;
  exports dev.akin.internal.verdict to
      dev.akin.adapters;

  uses dev.akin.core.ValueAdapter;
  uses dev.akin.internal.link.Engine;

  provides dev.akin.internal.link.Engine with
      dev.akin.internal.checks.BuiltInEngine;
}
