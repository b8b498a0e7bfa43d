package dev.akin.internal.libraries;

import dev.akin.core.ValueAdapter;
import java.util.List;

/** Akin's own adapters. The file META-INF/akin/adapters lists this class for the matchers. */
public final class Libraries {
  public static final List<ValueAdapter> ALL =
      List.of(
          new HamcrestMatchers(),
          new HibernateAdapter(),
          new GuavaAdapter(),
          new ProtobufAdapter(),
          new ProtobufLiteAdapter(),
          new JacksonAdapter(),
          new GsonAdapter(),
          new EclipseCollectionsAdapter());

  private Libraries() {}
}
