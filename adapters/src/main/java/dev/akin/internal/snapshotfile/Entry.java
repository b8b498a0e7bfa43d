package dev.akin.internal.snapshotfile;

import dev.akin.internal.snapshottext.SnapshotWriter;

/**
 * One stored snapshot.
 *
 * @param format the version of the notation that wrote it, and judges it
 * @param line where its text starts in the file as that was read; 1 if it is not saved yet
 */
public record Entry(String text, int format, int line) {
  Entry(String text) {
    this(text, SnapshotWriter.NEWEST_FORMAT, 1);
  }
}
