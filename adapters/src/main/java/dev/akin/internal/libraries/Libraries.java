package dev.akin.internal.libraries;

import dev.akin.core.ValueAdapter;
import java.util.List;

/** Akin's own adapters. The matchers find this list by its name, so it needs no service file. */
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
