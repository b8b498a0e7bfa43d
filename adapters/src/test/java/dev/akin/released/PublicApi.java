package dev.akin.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public API as lines of text: a head for each type, and its members indented below it. */
final class PublicApi {
  private PublicApi() {}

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

  static String listing() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.akin").stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(
                type ->
                    Modifier.isPublic(type.getModifiers())
                        && !type.getName().contains(".internal."))
            .sorted(Comparator.comparing(Class::getName))
            .flatMap(PublicApi::linesOf)
            .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The members under each head of a listing. */
  static Map<String, Set<String>> byType(String listing) {
    Map<String, Set<String>> types = new LinkedHashMap<>();
    Set<String> members = new HashSet<>();
    for (String line : listing.lines().toList()) {
      if (line.startsWith(" ")) {
        members.add(line.strip());
      } else {
        members = new LinkedHashSet<>();
        types.put(line, members);
      }
    }
    return types;
  }
}
