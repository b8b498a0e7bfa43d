/** Akin's matchers: {@link dev.akin.Matchers} is the catalogue, {@code dev.akin.core} its types. */
@SuppressWarnings("module") // dev.akin.adapters is compiled after this module
module dev.akin {
  requires static org.jspecify;

  exports dev.akin;
  exports dev.akin.core;
  exports dev.akin.internal.checks to
      dev.akin.adapters;
  exports dev.akin.internal.checks.equality to
      dev.akin.adapters;
  exports dev.akin.internal.checks.logic to
      dev.akin.adapters;
  exports dev.akin.internal.checks.number to
      dev.akin.adapters;
  exports dev.akin.internal.checks.objects to
      dev.akin.adapters;
  exports dev.akin.internal.equality to
      dev.akin.adapters;
  exports dev.akin.internal.guard to
      dev.akin.adapters;
  exports dev.akin.internal.lookup to
      dev.akin.adapters;
  exports dev.akin.internal.matcher to
      dev.akin.adapters;
  exports dev.akin.internal.options to
      dev.akin.adapters;
  exports dev.akin.internal.path to
      dev.akin.adapters;
  exports dev.akin.internal.print to
      dev.akin.adapters;
  exports dev.akin.internal.reflect to
      dev.akin.adapters;
  exports dev.akin.internal.result to
      dev.akin.adapters;
  exports dev.akin.internal.scalar to
      dev.akin.adapters;
  exports dev.akin.internal.text to
      dev.akin.adapters;
  exports dev.akin.internal.value to
      dev.akin.adapters;

  uses dev.akin.core.ValueAdapter;
}
