package dev.akin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API to a checked-in listing, so that any change to it shows in a diff. */
class PublicApiTest {
  private static final Path LISTING = Path.of("src/test/resources/public-api.txt");

  private static Stream<String> linesOf(Class<?> type) {
    Stream<Type> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class);
    // Newer JDKs add "sealed" to this text.
    String head =
        type.toGenericString().replace("sealed ", "")
            + parents.map(parent -> " : " + parent.getTypeName()).collect(Collectors.joining());
    Stream<String> members =
        Stream.<java.lang.reflect.Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Arrays::stream)
            .filter(
                member ->
                    (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && !member.isSynthetic())
            .sorted(
                Comparator.comparing(java.lang.reflect.Member::getName)
                    .thenComparing(Object::toString))
            .map(
                member ->
                    "  "
                        + (member instanceof Field field
                                ? field.toGenericString()
                                : ((java.lang.reflect.Executable) member).toGenericString())
                            .replace(type.getName() + ".", ""));
    return Stream.concat(Stream.of(head), members).map(line -> line.replace("java.lang.", ""));
  }

  @Test
  void thePublicApiIsAsListed() throws IOException {
    String built =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.akin")
                .stream()
                .<Class<?>>map(JavaClass::reflect)
                .filter(
                    type ->
                        Modifier.isPublic(type.getModifiers())
                            && !type.getName().contains(".internal."))
                .sorted(Comparator.comparing(Class::getName))
                .flatMap(PublicApiTest::linesOf)
                .collect(Collectors.joining("\n", "", "\n"));
    Path draft = Files.writeString(Path.of("target/public-api.txt"), built);
    assertFalse(built.contains(".internal."), "an internal type shows in the API");
    assertTrue(
        Files.readString(LISTING).equals(built),
        "The public API changed. Nothing released may go; to accept an addition, copy "
            + draft
            + " over "
            + LISTING);
  }
}
