package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The parts that format 2 stores of a value: all that equality could compare with another. Stored
 * files must go on passing, so these rules change only with a new format.
 */
public final class StoredParts {
  private final Object value;
  private final Shape shape;
  private final Predicate<String> isNamed;

  /** Takes a test for the fields that a mask names, which are always parts. */
  public StoredParts(Object value, Predicate<String> isNamed) {
    this.value = value;
    this.shape = Shape.of(value);
    this.isNamed = isNamed;
  }

  /** Whether it is a library's container that implements none of the JDK's collections. */
  public boolean isForeignContainer() {
    return shape.isForeignContainer()
        && ForeignContainers.isOfALibrary(shape.type())
        && Arrays.stream(shape.members()).noneMatch(member -> isNamed.test(member.name()));
  }

  /** The parts that come before any items or entries. */
  public List<Part> members() {
    if (shape.isEmptyOptional(value)) {
      return List.of();
    }
    boolean foreign = isForeignContainer();
    // This asks equals, which may fill a field, so it comes first.
    List<Member> hidden = foreign ? List.of() : hiddenFields();
    List<Part> parts = new ArrayList<>();
    for (Member member : Stream.concat(Arrays.stream(shape.members()), hidden.stream()).toList()) {
      if (member.caching() != Caching.LAZY && isNamed.test(member.name())) {
        parts.add(new Part(member.step(), member.read(value)));
      } else if (foreign ? ForeignContainers.counts(member) : saysSomething(member)) {
        parts.add(LazyValues.partOf(member, value));
      }
    }
    return parts;
  }

  private boolean saysSomething(Member member) {
    return shape.kind() == Kind.OBJECT
        ? !SureCaches.include(member, value)
        : !(member.mayRestateContents() && Storage.restates(member.read(value), value));
  }

  /** The fields that count only through the class's own {@code equals}, unless they are blank. */
  private List<Member> hiddenFields() {
    List<Member> hidden = shape.hiddenInCommonWith(shape);
    List<Member> read =
        hidden.isEmpty() || !shape.hasHandWrittenEquals()
            ? List.of()
            : shape.kind() == Kind.OBJECT
                ? (equalsIgnores(hidden) ? List.of() : hidden)
                : shape.kind().isContainer() ? besideTheItems(hidden) : List.of();
    return read.stream()
        .filter(field -> !Objects.equals(field.read(value), ScratchCopy.blankOf(field)))
        .toList();
  }

  private boolean equalsIgnores(List<Member> fields) {
    ScratchCopy probe = ScratchCopy.of(value);
    if (probe == null) {
      return false;
    }
    fields.forEach(probe::clear);
    return probe.isEqualTo(value);
  }

  /**
   * The fields for whose sake a collection may have an equals of its own: it either departs from
   * the JDK's contract, or replaces the equals that the JDK's base class would have given it.
   */
  private List<Member> besideTheItems(List<Member> fields) {
    if (ForeignContainers.isOfALibrary(shape.type())) {
      return List.of();
    }
    boolean departs = !value.equals(Storage.plainCopy(value));
    Class<?> base = Classes.declarerOf(shape.type(), "equals", Object.class).getSuperclass();
    boolean replaces =
        Classes.isJdk(base) && Classes.declarerOf(base, "equals", Object.class) != Object.class;
    // A hash table keeps its own layout in transient fields.
    boolean isTable = shape.kind() != Kind.LIST && Modifier.isAbstract(base.getModifiers());
    return fields.stream()
        .filter(
            field ->
                departs
                    || (replaces
                        && !(isTable
                            && Modifier.isTransient(((FieldMember) field).field().getModifiers()))))
        .filter(field -> !Storage.includes(field, value))
        .toList();
  }
}
