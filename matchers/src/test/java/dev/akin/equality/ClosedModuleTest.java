package dev.akin.equality;

import static dev.akin.Matchers.descendant;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes in a module that opens nothing. */
class ClosedModuleTest {
  private static final String OPENS = "add \"opens vault;\" to the module-info.java of vault";

  private static ClassLoader vault;

  @BeforeAll
  static void buildModule(@TempDir Path folder) throws IOException {
    Map<String, String> sources =
        Map.of(
            "module-info", "module vault { exports vault; }",
            "Key", "package vault; public class Key { private int cut = 1; }",
            "Coin",
                """
                package vault;
                public class Coin {
                  private static int minted;
                  private int year = minted++;
                  public boolean equals(Object other) { return year == ((Coin) other).year; }
                }
                """,
            "Ring",
                "package vault; public class Ring extends java.util.ArrayList<Key> { private int size; }");
    List<String> arguments = new ArrayList<>(List.of("-d", folder.resolve("out").toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, arguments.toArray(String[]::new)));
    ModuleLayer boot = ModuleLayer.boot();
    vault =
        boot.defineModulesWithOneLoader(
                boot.configuration()
                    .resolve(
                        java.lang.module.ModuleFinder.of(folder.resolve("out")),
                        java.lang.module.ModuleFinder.of(),
                        Set.of("vault")),
                ClassLoader.getSystemClassLoader())
            .findLoader("vault");
  }

  private static Object make(String name) throws ReflectiveOperationException {
    return vault.loadClass("vault." + name).getConstructor().newInstance();
  }

  private static void assertNeedsOpening(Matcher<?> matcher, Object value) {
    assertHas(
        OPENS, assertThrows(CheckException.class, () -> not(matcher).matches(value)).getMessage());
  }

  @Test
  void whatOnlyItsFieldsCouldTellApartHasNoVerdict() throws ReflectiveOperationException {
    Object key = make("Key");
    assertNeedsOpening(equalTo(key), make("Key"));
    assertNeedsOpening(equalTo(make("Ring")), make("Ring"));
    assertNeedsOpening(objectWith("cut", 1), key);
    assertNeedsOpening(descendant(1), List.of(key));
    assertRefused(OPENS, () -> like(key).ignoring("cut"));
  }

  @Test
  void identityAnotherClassOrEqualsStillDecides() throws ReflectiveOperationException {
    Object key = make("Key");
    contractOf(() -> equalTo(key)).accepts(key).rejects(make("Coin"));
    assertTrue(equalTo(make("Ring")).matches(List.of()));
    assertHas(
        "compared by equals, as Coin is closed",
        equalTo(make("Coin")).check(make("Coin")).message());
  }
}
