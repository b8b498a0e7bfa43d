package dev.akin.snapshot;

import static dev.akin.Matchers.anything;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.akin.core.CheckException;
import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OwnFilesTest {
  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  private static Snapshot own(String extension) {
    return Snapshot.of(TestContext.of(OwnFilesTest.class, "test")).inOwnFile(extension);
  }

  @Test
  void textJsonAndBytesAreStoredAsTheyAre() throws IOException {
    for (int run = 0; run < 2; run++) {
      expect("<p>é token=a" + run + "\r\n")
          .toMatchSnapshot(own(".html").scrubbing(Pattern.compile("token=\\w+"), "token=..."));
      expect(new ObjectMapper().readTree("{\"id\": " + run + "}"))
          .toMatchSnapshot(own("json").masking("id", anything()));
      expect(new byte[] {0, -1}).toMatchSnapshot(own("tar.gz"));
    }
    Map<String, String> contents = new TreeMap<>();
    for (Path file : folder.ownFiles()) {
      assertEquals(folder.fileOf(OwnFilesTest.class).getParent(), file.getParent());
      contents.put(
          file.getFileName().toString().replaceAll("[0-9a-f]{12}", "#"),
          new String(Files.readAllBytes(file), UTF_8));
    }
    assertEquals(
        Map.of(
            "OwnFilesTest.test-1.#.html",
            "<p>é token=...\r\n",
            "OwnFilesTest.test-1.#.json",
            "{\n  \"id\": \"<masked>\"\n}\n",
            "OwnFilesTest.test-1.#.tar.gz",
            "\0\ufffd"),
        contents);
    assertFailsWith("00 fe", () -> expect(new byte[] {0, -2}).toMatchSnapshot(own("tar.gz")));
    folder.mode("update");
    expect(new byte[] {0, -2}).toMatchSnapshot(own("tar.gz"));
    folder.mode("");
    expect(new byte[] {0, -1}).not().toMatchSnapshot(own("tar.gz"));
  }

  @Test
  void aFilesNameNeverChanges() throws IOException {
    expect("a").toMatchSnapshot(own("txt").named("The Page"));
    assertEquals(
        "OwnFilesTest.test-The-Page.1546a17c8407.txt",
        folder.ownFiles().get(0).getFileName().toString());
  }

  @Test
  void noNameLeavesTheFolderOrSharesAFile() throws IOException {
    List<String> names =
        List.of(
            "a",
            "A",
            "a ",
            "../../a",
            "..\\a",
            "/a",
            "a\0",
            "é",
            "e\u0301",
            "1",
            "CON",
            "x".repeat(500),
            "x".repeat(501),
            "\ud800",
            "\ud801");
    names.forEach(
        name ->
            expect(String.valueOf(names.indexOf(name))).toMatchSnapshot(own("txt").named(name)));
    expect("numbered").toMatchSnapshot(own("txt"));
    expect("upper").toMatchSnapshot(own("TXT"));
    assertEquals(
        names.size() + 2,
        folder.ownFiles().stream()
            .filter(file -> file.getParent().equals(folder.fileOf(OwnFilesTest.class).getParent()))
            .map(file -> file.toString().toLowerCase(Locale.ROOT))
            .distinct()
            .count());
    for (String extension : List.of("", "..", "a/b", "a\\b", "a.", "a b", "x".repeat(21))) {
      assertRefused("extension must be", () -> own(extension));
    }
  }

  @Test
  void aResavedTextNamesTheCause() throws IOException {
    String text = "<p>\n  café\n</p>\n";
    expect(text).toMatchSnapshot(own("html"));
    List<Map.Entry<byte[], String>> saves =
        List.of(
            Map.entry(
                text.replace("\n", "\r\n").getBytes(UTF_8),
                "only in line endings (CRLF or LF), so"),
            Map.entry(
                ("\ufeff" + text.strip()).getBytes(UTF_8),
                "only in a byte-order mark, and blank lines or the final newline, so"),
            Map.entry(
                text.replace("\n", " \n").getBytes(UTF_8),
                "only in spaces at the ends of lines, so"),
            Map.entry(text.getBytes(StandardCharsets.UTF_16), "not in UTF-8"),
            Map.entry(text.getBytes(StandardCharsets.ISO_8859_1), "not in UTF-8"),
            Map.entry(("<<<<<<< HEAD\n" + text).getBytes(UTF_8), "merge conflict marker"),
            Map.entry(
                "version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8), "Git LFS pointer"));
    for (Map.Entry<byte[], String> saved : saves) {
      Files.write(folder.ownFiles().get(0), saved.getKey());
      assertFailsWith(saved.getValue(), () -> expect(text).toMatchSnapshot(own("html")));
    }
  }

  @Test
  void resavedJsonCountsByItsContent() throws IOException {
    expect("{\"a\": 1, \"b\": 2}").toMatchSnapshot(own("json").asJson());
    Files.writeString(
        folder.ownFiles().get(0), "{\r\n\t\"b\": 2.0, \"a\": 1}", StandardCharsets.UTF_16);
    expect("{\"a\": 1, \"b\": 2}").toMatchSnapshot(own("json").asJson());
    assertFailsWith(
        "at: b", () -> expect("{\"a\": 1, \"b\": 3}").toMatchSnapshot(own("json").asJson()));
    Files.writeString(folder.ownFiles().get(0), "{");
    assertFailsWith(
        "not well-formed JSON", () -> expect("1").toMatchSnapshot(own("json").asJson()));
  }

  @Test
  void whatAFileCannotHoldIsNotStored() throws IOException {
    assertFailsWith("text, JSON or bytes", () -> expect(List.of()).toMatchSnapshot(own("txt")));
    assertFailsWith("Files.readAllBytes", () -> expect(Path.of("a")).toMatchSnapshot(own("txt")));
    assertThrows(CheckException.class, () -> expect("\ud800").toMatchSnapshot(own("txt")));
    assertUndecided("add asJson()", () -> expect("{}").toMatchSnapshot(own("txt").masking("a", 1)));
    assertUndecided(
        "decode it first",
        () -> expect(new byte[1]).toMatchSnapshot(own("txt").scrubbing(Pattern.compile("a"), "")));
    assertFailsWith(
        "Files.readAllBytes", () -> expect(Path.of("a").toFile()).toMatchSnapshot(own("txt")));
    assertEquals(List.of(), folder.ownFiles());
  }

  @Test
  void aFileIsNamedWhenItIsWrittenAndWhenItDiffers() throws IOException {
    assertHas(
        "snapshot \"test\" 1 (new)",
        Lenient.logOf(() -> expect("a").toMatchSnapshot(own("txt"))).get(0));
    assertFailsWith(
        "snapshot \"test\" 1 in " + folder.ownFiles().get(0),
        () -> expect("b").toMatchSnapshot(own("txt")));
    folder.mode("update");
    assertHas("1 (rewritten)", Lenient.logOf(() -> expect("b").toMatchSnapshot(own("txt"))).get(0));
  }

  @Test
  void aZeroByteMeansAnotherEncodingUnlessTheTextHasOne() throws IOException {
    expect("ab").toMatchSnapshot(own("txt"));
    Files.writeString(folder.ownFiles().get(0), "a", StandardCharsets.UTF_16BE);
    assertFailsWith("not in UTF-8", () -> expect("a").toMatchSnapshot(own("txt")));
    assertFalse(
        failureOf(() -> expect("\0b").toMatchSnapshot(own("txt"))).getMessage().contains("UTF-8"));
  }
}
