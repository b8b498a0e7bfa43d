package dev.akin.catalogue;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.fileWith;
import static dev.akin.Matchers.folderEqualTo;
import static dev.akin.Matchers.folderWith;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.oneOf;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.contract.Texts.pathsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Checks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path temp;

  private static Path folder(Path root, String... namesAndTexts) throws IOException {
    Files.createDirectories(root.resolve("empty"));
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Path file = root.resolve(namesAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, namesAndTexts[i + 1]);
    }
    return root;
  }

  private void assertFolders(Path root) throws IOException {
    Path site = folder(root.resolve("site"), "a.txt", "a", "css/b.css", "one\ntwo\nthree\n");
    Path more =
        folder(
            root.resolve("more"), "a.txt", "a", "css/b.css", "one\ntwo\nthree\n", "css/c.css", "");
    Path changed = folder(root.resolve("changed"), "css/b.css", "one\n2\nthree\n");
    Path model = folder(temp.resolve("model"), "a.txt", "a", "css/b.css", "one\ntwo\nthree\n");
    Files.createDirectory(model.resolve("only here"));
    for (Matcher<Object> matcher :
        List.of(
            folderEqualTo(model),
            folderEqualTo(
                Map.of(
                    "a.txt",
                    new byte[] {'a'},
                    "css/b.css",
                    model.resolve("css/b.css"),
                    "x",
                    missing())))) {
      assertPasses(matcher, site);
      assertEquals(List.of("[\"css/c.css\"]"), pathsOf(matcher, more));
      assertEquals(List.of("[\"a.txt\"]", "[\"css/b.css\"]"), pathsOf(matcher, changed));
      assertHas("| two", matcher.check(changed).message());
      assertPasses(not(matcher), more);
    }
    Matcher<Object> some =
        folderWith(
            Map.of(
                "a.txt", fileWith("a", UTF_8), "css/c.css", missing(), "a.txt/below", missing()));
    assertPasses(some, site);
    assertEquals(List.of("[\"css/c.css\"]"), pathsOf(some, more));
    assertHas("a folder", folderWith(Map.of("css", anything())).check(site).message());
    assertPasses(Checks.existing(), site.resolve("css"));
    assertHas(
        "holds [\"a.txt\", \"css/\", \"empty/\"]",
        Checks.existing().check(site.resolve("js/app.js")).message());
  }

  @Test
  void realFolders() throws IOException {
    assertFolders(temp);
  }

  @Test
  void foldersInAZipFile() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(temp.resolve("a.zip"), Map.of("create", "true"))) {
      assertFolders(zip.getPath("/"));
    }
  }

  @Test
  void theRulesOfEveryMatcher() throws IOException {
    Path site = folder(temp.resolve("site"), "a.txt", "a");
    Path other = folder(temp.resolve("other"), "a.txt", "b");
    contractOf(() -> folderWith(Map.of("a.txt", "a")))
        .accepts(site, site.toFile())
        .rejects(other)
        .doesNotApplyTo("a.txt")
        .differsFrom(folderEqualTo(Map.of("a.txt", "a")));
    contractOf(() -> folderEqualTo(site)).accepts(site).rejects(other);
    contractOf(Checks::existing)
        .accepts(site)
        .rejects(site.resolve("b.txt"), site.resolve("a.txt/b"))
        .doesNotApplyTo(site.toString());
    contractOf(() -> folderWith(Map.of("a.txt", 1))).doesNotApplyTo(site);
  }

  @Test
  void aCharsetIsTakenAsGiven() throws IOException {
    Path latin = Files.write(temp.resolve("latin"), new byte[] {(byte) 0xe9});
    contractOf(() -> fileWith("\u00e9", StandardCharsets.ISO_8859_1))
        .accepts(latin)
        .rejects(Files.writeString(temp.resolve("utf"), "\u00e9"));
    contractOf(() -> fileWith("a", UTF_8))
        .rejects(Files.writeString(temp.resolve("marked"), "\ufeffa"))
        .doesNotApplyTo(latin);
    assertRefused("leave the charset out", () -> fileWith(latin, UTF_8));
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void nothingOutsideTheFolderIsRead() throws IOException {
    Path site = folder(temp.resolve("site"), "a.txt", "a");
    Files.createSymbolicLink(site.resolve("in"), Path.of("a.txt"));
    Files.createSymbolicLink(site.resolve("out"), folder(temp.resolve("secrets"), "key", "k"));
    assertPasses(folderWith(Map.of("in", "a")), site);
    assertUndecided("leads out", () -> not(folderWith(Map.of("out/key", "x"))).matches(site));
    assertUndecided("leads out", () -> folderEqualTo(site).matches(site));
    assertEquals(
        List.of("[\"in\"]", "[\"out\"]"), pathsOf(folderEqualTo(Map.of("a.txt", "a")), site));
    assertHas(
        "near miss",
        not(Checks.existing())
            .check(Files.createSymbolicLink(temp.resolve("link"), Path.of("gone")))
            .warnings()
            .get(0));
    for (String name : List.of("../secrets/key", "/etc", "a/../..", "", "a//b", "..\\a", "C:a")) {
      assertRefused("within the folder", () -> folderWith(Map.of(name, "k")));
    }
  }

  @Test
  void whatCannotBeReadGivesNoVerdict() throws IOException {
    assertUndecided(
        "no such folder", () -> folderWith(Map.of("a", missing())).matches(temp.resolve("gone")));
    assertUndecided("no such folder", () -> not(folderEqualTo(temp.resolve("gone"))).matches(temp));
    Path file = Files.writeString(temp.resolve("file"), "");
    assertUndecided("no folder", () -> folderEqualTo(file).matches(temp));
    assertFalse(not(folderEqualTo(Map.of())).check(file).warnings().isEmpty());
  }

  @Test
  void bytesAndFilesMayStandInNotAndOneOf() throws IOException {
    Path file = Files.writeString(temp.resolve("a"), "a");
    assertFalse(fileWith(not(new byte[] {'a'})).matches(file) || fileWith(not(file)).matches(file));
    assertPasses(fileWith(oneOf("b", new byte[] {'a'})), file);
    assertPasses(folderWith(Map.of("a", oneOf(fileWith("a"), missing()))), temp);
    Charset wide = Charset.forName("UTF-32BE");
    assertPasses(fileWith("\ufeffa", wide), Files.write(file, "\ufeffa".getBytes(wide)));
  }
}
