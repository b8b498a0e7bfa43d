package dev.akin.internal.snapshottext;

import dev.akin.core.CheckException;
import dev.akin.internal.evidence.Caches;
import dev.akin.internal.evidence.ContainerStorage;
import dev.akin.internal.evidence.HiddenFields;
import dev.akin.internal.evidence.LazyValues;
import dev.akin.internal.guard.Calling;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.stored.Contents;
import dev.akin.internal.stored.Format;
import dev.akin.internal.stored.Format2;
import dev.akin.internal.value.Caching;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.OtherContainers;
import dev.akin.internal.value.Shape;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The notation in which new entries are written: the parts that equality compares. It reads the
 * live account of a value, so a change to that which shows here is format 4, and needs a frozen
 * copy of this.
 */
final class Format3 implements Format {
  /** A field that one object has shown to be no cache is not tried again in this snapshot. */
  private final Set<Member> noCaches = new HashSet<>();

  @Override
  public int version() {
    return 3;
  }

  @Override
  public boolean isLeaf(@Nullable Object value) {
    return Shape.of(value).kind().isLeaf();
  }

  @Override
  public Contents contentsOf(Object value, Predicate<String> isNamed, boolean itemsAreNamed) {
    Shape shape = Shape.of(value);
    String opens = shape.opensAdvice();
    boolean namesAField = Arrays.stream(shape.members()).map(Member::name).anyMatch(isNamed);
    if (opens != null) {
      throw new CheckException(opens);
    } else if (shape.lazyAccessor() != null && !namesAField) {
      return contentsOfLazy(value);
    }
    boolean library =
        shape.isOtherContainer() && OtherContainers.isOfALibrary(shape.type()) && !namesAField;
    ContainerStorage storage =
        library || (itemsAreNamed && shape.kind() == Kind.OBJECT && value instanceof Iterable)
            ? ContainerStorage.of(value)
            : null;
    List<Contents.Child> parts = new ArrayList<>();
    List<Member> hidden =
        HiddenFields.readByEquals(value); // it asks equals, which may fill a field
    for (Member member : shape.isEmptyOptional(value) ? new Member[0] : shape.members()) {
      if (isNamed.test(member.name())
          || !(member.restatesContentsOf(value)
              || (storage != null && storage.includes(member, storage))
              || isCache(member, value))) {
        parts.add(partOf(member, value));
      }
    }
    hidden.stream()
        .filter(
            field ->
                !Caches.isBlank(field, field.read(value))
                    && (isNamed.test(field.name()) || !isCache(field, value)))
        .forEach(field -> parts.add(partOf(field, value)));
    if (storage != null) {
      return Contents.ofItems(
          shape.type(),
          parts,
          storage.items(),
          library
              ? !OtherContainers.isUnordered(shape.type())
              : Arrays.stream(shape.members())
                  .noneMatch(
                      field ->
                          storage.includes(field, storage) && storage.holdsItemsInNoOrder(field)));
    } else if (shape.kind().isContainer()) {
      return Contents.ofContainer(
          parts.isEmpty() ? null : shape.type(), parts, value, Items.isOrdered(value));
    }
    return Contents.ofMembers(
        parts.size() > shape.sharedMembers() ? shape.type() : shape.family(),
        parts,
        shape.isTransparent());
  }

  private boolean isCache(Member field, Object owner) {
    return field.caching() != Caching.NONE
        && !noCaches.contains(field)
        && (Caches.isCache(field, owner) || !noCaches.add(field));
  }

  /** A lazy property is stored by its value, under its own name. */
  private static Contents.Child partOf(Member member, Object owner) {
    Object content = member.read(owner);
    Method getter = Caches.lazyGetterOf(member, owner);
    if (content != null && member.declaredType().getName().equals("kotlin.Lazy")) {
      return new Contents.Child(
          new Step.Name(member.name().replaceFirst("\\$delegate$", "")),
          Shape.of(content).lazyAccessor() == null
              ? Calling.method(content, "kotlin.Lazy", "getValue")
              : run(content).result());
    } else if (getter == null) {
      return new Contents.Child(member.step(), content);
    }
    Object filled = Caches.contentOnceUsed(member, owner);
    // A getter that makes up a new id or time is no property of the value.
    boolean madeUp =
        Shape.of(Caches.valueIn(filled)).kind().isLeaf()
            && !Caches.areSame(filled, Caches.contentOnceUsed(member, owner));
    Object stored = madeUp ? content : filled;
    return new Contents.Child(
        member.step(),
        getter.getReturnType() == AtomicReference.class ? stored : Caches.valueIn(stored));
  }

  /** Its result, and each other field as it is once it has run. Its code has no text. */
  private static Contents contentsOfLazy(Object lazy) {
    LazyValues.Run run = run(lazy);
    List<Contents.Child> parts = new ArrayList<>(List.of(new Contents.Child(null, run.result())));
    for (Member field : LazyValues.stateOf(lazy)) {
      Object content = field.read(run.copy());
      if (!field.holdsCode()
          && (field.declaredType().isPrimitive() || !Caches.areSame(content, run.result()))) {
        parts.add(new Contents.Child(field.step(), content));
      }
    }
    return Contents.ofLazy(parts);
  }

  private static LazyValues.Run run(Object lazy) {
    LazyValues.Run run = LazyValues.run(lazy);
    if (run == null) {
      throw new CheckException(
          Classes.noun(lazy.getClass()) + " is stored by its result, and gives none; mask it");
    }
    return run;
  }

  /** As in format 2, but a Locale with no language and no country shows the rest. */
  @Override
  public @Nullable String textOf(Object opaque) {
    return opaque instanceof Locale locale && locale.toString().isEmpty()
        ? "__" + locale.getVariant() + "#" + locale.toLanguageTag()
        : new Format2().textOf(opaque);
  }
}
