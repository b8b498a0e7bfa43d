package dev.akin.internal.bridge;

import dev.akin.core.Result;
import dev.akin.internal.result.Report;
import dev.akin.internal.stored.Mask;
import dev.akin.internal.stored.SnapshotText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values as a snapshot stores them. */
public final class SnapshotWriter {
  private final List<Mask> masks;

  /** Refuses a mask whose path is malformed. */
  public SnapshotWriter(Map<String, ?> masks) {
    this.masks = Mask.allOf(masks);
  }

  /** A value's text, which counts only if the masks held. */
  public record Written(String text, Result masks) {}

  public Written write(@Nullable Object value) {
    Report report = Report.full();
    return new Written(SnapshotText.of(value, masks, report), report.outcome());
  }
}
