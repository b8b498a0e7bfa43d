package dev.akin.internal.print;

/**
 * The words for one difference.
 *
 * @param expected what was expected
 * @param actual what was there
 * @param note what else leads to the cause; may be empty
 */
public record Facts(String expected, String actual, String note) {
  public Facts withNote(String more) {
    return more.isEmpty()
        ? this
        : new Facts(expected, actual, note.isEmpty() ? more : note + "\n" + more);
  }
}
