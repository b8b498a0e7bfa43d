package dev.akin.messages;

import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.support.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubjectNameTest {
  @TempDir Path module;
  private Path source;
  private Path classes;

  private void build(String folder, String body, String members) throws IOException {
    String text =
        "package shop;\n"
            + Javac.IMPORTS.replace(
                "import static org.hamcrest.MatcherAssert.*;",
                "import static dev.akin.hamcrest.AkinAssert.*;")
            + "public class Check implements Runnable {\n int total = 1; String name = \"a\"; List<String> tags = List.of(\"a\");\n"
            + members
            + "\n@Override public void run() {\n"
            + body
            + "\n}}";
    source = Files.createDirectories(module.resolve("src/test/java/shop")).resolve("Check.java");
    classes = Files.createDirectories(module.resolve(folder));
    Files.writeString(source, text);
    assertEquals(List.of(), Javac.compile(classes, Map.of("shop.Check", text)));
  }

  private String subject() throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      Runnable check = (Runnable) loader.loadClass("shop.Check").getConstructor().newInstance();
      return failureOf(check::run).getMessage().replaceFirst("(?s) differs.*", "");
    }
  }

  private void assertSubject(String name, String body, String members) throws Exception {
    build("target/test-classes", body, members);
    assertEquals(name, subject(), body);
  }

  private void assertSubject(String name, String body) throws Exception {
    assertSubject(name, body, "");
  }

  @Test
  void theLayoutsOfMavenAndGradle() throws Exception {
    assertSubject("total", "expect(total).toEqual(2);");
    build("build/classes/java/test", "expect(name).toEqual(2);", "");
    assertEquals("name", subject());
  }

  @Test
  void aChainOverSeveralLines() throws Exception {
    assertSubject(
        "name.trim().length()",
        "expect(name // expect(tags\r\n  .trim() /* ) */\r  .length())\n .toEqual(1)\n .not()\n .toEqual(\n1);");
    assertSubject("tags[0]", "expect(tags).toHaveSingle().toEqual(\"expect(total)\");");
    assertSubject(
        "name.indexOf(')', 0)", "dev.akin.expect.Expect.expect(name.indexOf(')', 0)).toEqual(2);");
    assertSubject("(total + 1)", "expect(total + 1).toEqual(3);");
    assertSubject("why\ntotal", "assertThat(\"why\",\n total,\n equalTo(2));");
    assertSubject("name.length()", "expect(() -> name.length()).toThrow();");
    assertSubject("sum", "expect(total).named(\"sum\").toEqual(2);");
  }

  @Test
  void sourceTextIsEscapedAndBounded() throws Exception {
    assertSubject("name.concat(\"\\u001b[2J\")", "expect(name.concat(\"\u001b[2J\")).toEqual(2);");
    assertSubject(
        "name.concat(\"" + "x".repeat(67) + "...",
        "expect(name.concat(\"" + "x".repeat(500) + "\")).toEqual(2);");
  }

  @Test
  void doubtGivesNoName() throws Exception {
    assertSubject("value", "expect(total).toEqual(1); expect(name).toEqual(2);");
    assertSubject("value", "var kept = expect(name);\nexpect(total).toEqual(1); kept.toEqual(2);");
    assertSubject(
        "value", "expect(total).toEqual(1); Runnable later = expect(name)::toBeNull; later.run();");
    assertSubject("value", "expect(7).toEqual(2);");
    assertSubject("value", "check(total);", "void check(int sum) { expect(sum).toEqual(2); }");
    assertSubject("value", "check();", "void check() { expect(total).toEqual(2); }");
    assertSubject(
        "value",
        "expect(name).toEqual(2);",
        "static Expectation<Integer> expect(String text) { return expectValue(text.length()); }");
    assertSubject("value", "assertThat(Map.<String, String>of(name, name), equalTo(2));");
  }

  @Test
  void aTouchedFileKeepsTheNameAndAStaleOrMissingOneGivesNone() throws Exception {
    build("target/test-classes", "expect(name.length()).toEqual(2);", "");
    FileTime written = Files.getLastModifiedTime(source);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    assertEquals("name.length()", subject());
    Files.writeString(source, Files.readString(source).replace("length", "hashCode"));
    Files.setLastModifiedTime(source, written);
    assertEquals("value", subject());
    Files.delete(source);
    assertEquals("value", subject());
  }

  @Test
  void anotherClassesExpectGivesNoName() throws Exception {
    String own =
        " { static Expectation<Integer> expect(String text) { return expectValue(text.length()); } }";
    assertSubject("value", "MyExpect.expect(name).toEqual(2);", "static class MyExpect" + own);
    assertSubject("value", "Other.expect(name).toEqual(2);", "static class Other" + own);
  }

  @Test
  void aNameOfTheGreatestLengthIsWhole() throws Exception {
    String name = "name.concat(\"" + "x".repeat(65) + "\")";
    assertSubject(name, "expect(" + name + ").toEqual(2);");
  }

  @Test
  void aFileThatWasEditedSinceItWasCompiledGivesNoName() throws Exception {
    String body =
        "int sum = 0;\nfor (String tag : tags) { sum += switch (tag) { case \"a\" -> 1; default -> 2; }; }\nexpect(tags.get(0)\n.indexOf(\"a\", total + sum))\n.toEqual(\n7);";
    for (List<String> edit :
        List.of(
            List.of("", ""),
            List.of("get(0)", "get(1)"),
            List.of("total + sum", "sum"),
            List.of("indexOf", "lastIndexOf"),
            List.of("\"a\", t", "\"zz\", t"),
            List.of("int sum", "\nint sum"))) {
      build("build/classes/java/test", body, "");
      Files.writeString(source, Files.readString(source).replace(edit.get(0), edit.get(1)));
      Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));

      assertEquals(
          edit.get(0).isEmpty() ? "tags.get(0).indexOf(\"a\", total + sum)" : "value",
          subject(),
          edit.toString());
    }
  }
}
