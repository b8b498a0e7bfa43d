/** Akin's matchers: {@link dev.akin.Matchers} is the catalogue, {@code dev.akin.core} its types. */
@SuppressWarnings("module") // dev.akin.adapters is compiled after this module
module dev.akin {
  // Copies of objects are made with no constructor, as deserialization makes them.
  requires jdk.unsupported;
  requires static java.xml;
  requires static org.jspecify;

  exports dev.akin;
  exports dev.akin.core;
  exports dev.akin.internal.bridge to
      dev.akin.adapters;
  exports dev.akin.internal.chain to
      dev.akin.adapters;
  exports dev.akin.internal.snapshottext to
      dev.akin.adapters;

  uses dev.akin.core.ValueAdapter;
}
