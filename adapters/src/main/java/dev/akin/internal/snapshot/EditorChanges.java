package dev.akin.internal.snapshot;

import dev.akin.internal.bridge.Values;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names what git or an editor may have done to a stored text, if that is all the difference. */
final class EditorChanges {
  private record Change(String name, UnaryOperator<String> undone) {}

  /** Beyond this, a diff is cheaper than the copies. */
  private static final int MOST_CHARACTERS = 4_000_000;

  private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7}) ");
  private static final List<Change> CHANGES =
      List.of(
          new Change("a byte-order mark", Values::withoutMark),
          new Change("line endings (CRLF or LF)", text -> text.replaceAll("\r{1,3}\n|\r", "\n")),
          new Change(
              "spaces at the ends of lines", text -> text.replaceAll("(?m)(?<![ \t])[ \t]++$", "")),
          new Change(
              "blank lines or the final newline",
              text ->
                  text.replaceAll("\\A[\r\n]++|(?<![\r\n])[\r\n]++\\z", "")
                      .replaceAll("(\r?\n)(?:\r?\n)++", "$1")),
          new Change("indentation (tabs or spaces)", text -> text.replaceAll("(?m)^[ \t]++", "")),
          new Change(
              "composed or decomposed accents (Unicode normalization)",
              text -> Normalizer.normalize(text, Normalizer.Form.NFC)));

  private EditorChanges() {}

  /** A note that ends in a semicolon, or empty text if the two differ in more. */
  static String causeOf(String stored, String actual) {
    if (CONFLICT.matcher(stored).find() && !CONFLICT.matcher(actual).find()) {
      return "the file has a merge conflict marker; ";
    } else if (stored.startsWith("version https://git-lfs")) {
      return "the file is a Git LFS pointer, whose content was not fetched; ";
    } else if (Math.max(stored.length(), actual.length()) > MOST_CHARACTERS
        || !agree(stored, actual, CHANGES)) {
      return "";
    }
    List<Change> needed = new ArrayList<>(CHANGES);
    for (int i = CHANGES.size() - 1; i >= 0; i--) {
      Change change = needed.remove(i);
      if (!agree(stored, actual, needed)) {
        needed.add(i, change);
      }
    }
    return "they differ only in "
        + needed.stream().map(Change::name).collect(Collectors.joining(", and "))
        + ", so git or an editor may have re-saved the file; ";
  }

  private static boolean agree(String stored, String actual, List<Change> changes) {
    String one = stored;
    String other = actual;
    for (Change change : changes) {
      one = change.undone.apply(one);
      other = change.undone.apply(other);
    }
    return one.equals(other);
  }
}
