package dev.akin.catalogue;

import static dev.akin.Matchers.causedBy;
import static dev.akin.Matchers.errorWith;
import static dev.akin.Matchers.exactlyA;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.rootCausedBy;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;

import dev.akin.internal.bridge.Checks;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  @Test
  void typeAndMessage() {
    contractOf(() -> errorWith(IOException.class))
        .describedAs("an IOException")
        .accepts(new NoSuchFileException("a"))
        .rejects(new Exception(), null);
    contractOf(() -> errorWith(IOException.class, "d.sk"))
        .describedAs("an IOException whose message is text containing \"d.sk\"")
        .accepts(new IOException("a d.sk"))
        .rejects(new IOException(), new Error("d.sk"))
        .explains(
            new IOException("disk"), "message: expected text containing \"d.sk\" but was \"disk\"");
    contractOf(() -> errorWith(Throwable.class, Pattern.compile("d.sk")))
        .describedAs("an error whose message is text matching /d.sk/")
        .accepts(new Error("a disk"));
    contractOf(() -> errorWith(Error.class, nullish())).accepts(new Error()).rejects(new Error(""));
    assertRefused("a substring, a Pattern or a matcher", () -> errorWith(Error.class, 1));
    assertNeeds("message", () -> errorWith(Error.class, null));
  }

  @Test
  void causes() {
    IOException looped = new IOException();
    looped.initCause(new Error(looped));
    contractOf(() -> causedBy(errorWith(IOException.class)))
        .describedAs("an error caused by an IOException")
        .accepts(new Error(new Error(new IOException())))
        .rejects(looped, "text")
        .explains(
            new IOException(),
            "expected an error caused by an IOException but was IOException{message: null} (it has no cause)");
    assertHas(
        "see cause.cause",
        not(causedBy(new IOException("a")))
            .check(new Error(new Error(new IOException("a"))))
            .message());
    assertRefused("causedBy(errorWith(type))", () -> causedBy(IOException.class));
  }

  @Test
  void rootCauses() {
    Throwable disk = new IOException("disk");
    contractOf(() -> rootCausedBy(errorWith(IOException.class, "disk")))
        .accepts(new Error(disk), new Error(new Error(disk)))
        .rejects(disk, new Error(new IOException("disk", new Error())))
        .doesNotApplyTo("disk")
        .explains(
            new Error(new Error(new IOException("net"))),
            "cause.cause.message: expected text containing \"disk\" but was \"net\"")
        .differsFrom(causedBy(errorWith(IOException.class, "disk")));
    contractOf(() -> rootCausedBy("disk")).doesNotApplyTo(new Error(disk));
  }

  @Test
  void wholeMessages() {
    contractOf(() -> Checks.withMessage("save"))
        .accepts(new Error("save"))
        .rejects(new Error("cannot save now"), new Error())
        .doesNotApplyTo("save");
    assertPasses(not(Checks.withMessage(stringMatching("save"))), new Error());
  }

  @Test
  void exactClasses() {
    contractOf(() -> exactlyA(IOException.class))
        .accepts(new IOException())
        .rejects(new java.io.EOFException(), null);
    contractOf(() -> exactlyA(int.class))
        .accepts(1)
        .explains(1L, "expected exactly an Integer but was 1 (a Long, not an Integer)");
    assertRefused("abstract", () -> exactlyA(List.class));
  }
}
