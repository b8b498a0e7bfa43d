package dev.akin.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Today's API includes each released one, and the files that hold the releases stay as they are.
 */
class ReleasedApiTest {
  private static final Path FROZEN = Path.of("src/test/resources/released");

  /** Users write classes or lambdas for these, which a new abstract method would break. */
  private static final Pattern IMPLEMENTED_BY_USERS =
      Pattern.compile(
          "interface [\\w.]+\\.(Matcher|Assertion|Condition|Getter|ValueAdapter|Action|Call|MatcherFactory|MatcherProvider)\\b");

  private static List<String> breaks(String released, String today) {
    Map<String, Set<String>> types = PublicApi.byType(today);
    List<String> breaks = new ArrayList<>();
    PublicApi.byType(released)
        .forEach(
            (head, members) -> {
              String successor =
                  types.keySet().stream()
                      .filter(other -> keeps(head, other))
                      .findFirst()
                      .orElse("");
              Set<String> now = types.getOrDefault(successor, Set.of());
              if (successor.isEmpty()) {
                breaks.add("gone or changed: " + head);
              }
              members.stream()
                  .filter(member -> !now.contains(member))
                  .forEach(member -> breaks.add("gone or changed: " + member));
              if (IMPLEMENTED_BY_USERS.matcher(head).find()) {
                now.stream()
                    .filter(member -> member.contains("abstract ") && !members.contains(member))
                    .forEach(member -> breaks.add("newly abstract: " + member));
              }
            });
    return breaks;
  }

  /** A class may gain an interface. An interface may not, as that brings methods to implement. */
  private static boolean keeps(String released, String today) {
    return released.equals(today)
        || (released.contains("class ")
            && List.of(today.split(" : ")).containsAll(List.of(released.split(" : "))));
  }

  @Test
  void nothingReleasedIsGone() throws IOException {
    String today = PublicApi.listing();
    for (String listing : List.of("api.txt", "0.2.0/api.txt")) {
      assertEquals(List.of(), breaks(Files.readString(FROZEN.resolve(listing)), today), listing);
    }
  }

  @Test
  void theGateSeesEachKindOfBreakAndAllowsAnAddition() {
    String released = "public interface a.Matcher\n  public abstract void f()\n";
    assertEquals(List.of(), breaks(released, released + "  public default void g()\n"));
    assertEquals(
        List.of("newly abstract: public abstract void g()"),
        breaks(released, released + "  public abstract void g()\n"));
    assertEquals(
        List.of("gone or changed: public abstract void f()"),
        breaks(released, "public interface a.Matcher\n"));
    assertEquals(List.of(), breaks("public class a.A : a.C\n", "public class a.A : a.B : a.C\n"));
    assertEquals(1, breaks("public class a.A : a.C\n", "public class a.A : a.B\n").size());
    assertEquals(2, breaks(released, "public class a.Other\n  public abstract void f()\n").size());
  }

  @Test
  void theFrozenFilesAreUnchanged() throws Exception {
    for (String line : Files.readAllLines(FROZEN.resolve("SHA256SUMS"))) {
      String name = line.substring(66);
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(FROZEN.resolve(name)));
      assertEquals(
          line.substring(0, 64),
          HexFormat.of().formatHex(digest),
          name + " holds what was released, and must never be edited");
    }
  }
}
