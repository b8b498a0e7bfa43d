package dev.akin.internal.index;

import dev.akin.internal.copy.ScratchCopy;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.evidence.Caches;
import dev.akin.internal.options.Options;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Caching;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.OtherContainers;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the indexes of one comparison share. They hash fields as they are, which is quick and runs
 * no code of the user's, but a cache can then part two equal items. So a comparison that fails asks
 * whether it has hashed one, and if so runs again with those fields left out.
 */
public class Indexing {
  private final Dialect dialect;
  private final Set<Member> caches;
  private final List<Hashed> hashed = new ArrayList<>();
  private final Map<Options, Fingerprints> fingerprints = new HashMap<>();

  /** An object, and a checksum of the fields that could be caches, from when it was hashed. */
  private record Hashed(Object value, Shape shape, int checksum) {}

  /** Takes the fields that an earlier run has found to be caches. */
  public Indexing(Dialect dialect, Set<Member> caches) {
    this.dialect = dialect;
    this.caches = caches;
  }

  Dialect dialect() {
    return dialect;
  }

  /**
   * Whether the comparison is trying out a pair, where a deep look would be paid for again and
   * again.
   */
  protected boolean isWithinATrial() {
    return false;
  }

  /** Whether trials have nested so far that a hash of a whole graph is worth its cost. */
  protected boolean wentDeep() {
    return false;
  }

  protected void countSteps(int steps) {}

  /** For an id of the sample's, the actual id that is known to stand for it; else null. */
  protected @Nullable Object renamed(Object sample, Options options) {
    return null;
  }

  /** Whether the comparison is inside an expected value, with a template's paths on it. */
  protected boolean isAncestorOnAPath(Object expected) {
    return false;
  }

  /** Whether a template's path names a place within a sample's value. */
  protected boolean holdsANamedPlace(@Nullable Object sample, Options options) {
    return options.hasPaths() || options.hasAnyDepthPath();
  }

  public final Fingerprints fingerprints(Options options) {
    Fingerprints known = fingerprints.get(options);
    if (known == null) {
      Options plain = options.forHashing();
      known = plain == options ? new Fingerprints(options, this) : fingerprints(plain);
      fingerprints.put(options, known);
    }
    return known;
  }

  /**
   * Hears of an object whose fields are about to be hashed, or that is around the items that are.
   */
  public final void note(Object value, Shape shape) {
    if (shape.mayHoldCaches()
        || (shape.kind() == Kind.OBJECT && !shape.type().isRecord() && shape.overridesEquals())) {
      hashed.add(new Hashed(value, shape, checksumOf(value, shape)));
    }
  }

  /** Whether two equal values must agree in a member. */
  final boolean hashes(Member member, Shape owner) {
    return (member.caching() == Caching.NONE || !caches.contains(member))
        && !(owner.isOtherContainer()
            && (OtherContainers.mayBeStorage(member)
                || OtherContainers.isDeclaredByALibrary(member)));
  }

  /**
   * The fields that use fills, by their own object or by one around it; empty unless one has been
   * hashed.
   */
  public final Set<Member> findCaches() {
    List<Hashed> settable = hashed.stream().filter(each -> each.shape.mayHoldCaches()).toList();
    hashed.stream()
        .filter(
            each ->
                !settable.isEmpty()
                    && holdsObjects(each.shape)
                    && each.shape.traits().mayAskEquals())
        .forEach(owner -> Caches.fillPartsOf(owner.value));
    Set<Member> found = new HashSet<>(caches);
    Set<Shape> seen = new HashSet<>();
    for (Hashed each : settable) {
      Object value = each.value;
      // An object that was never used shows its caches by filling them. Where all were, any one
      // will do.
      boolean first = seen.add(each.shape);
      boolean filledInPlace = each.checksum != checksumOf(value, each.shape);
      ScratchCopy used = Caches.usedCopyOf(value);
      for (Member field : each.shape.members()) {
        Object content = field.read(value);
        if (field.caching() != Caching.NONE
            && !found.contains(field)
            && (filledInPlace
                || (used != null && !Caches.areSame(content, field.read(used.copy)))
                || (Caches.lazyGetterOf(field, value) != null && Caches.isBlank(field, content))
                || (first && Caches.isCache(field, value)))) {
          found.add(field);
        }
      }
    }
    return found.equals(caches) ? Set.of() : found;
  }

  private static boolean holdsObjects(Shape shape) {
    return Arrays.stream(shape.members())
        .anyMatch(
            member -> Shape.ofClass(Classes.boxed(member.declaredType())).kind() != Kind.SCALAR);
  }

  private static int checksumOf(Object value, Shape shape) {
    int sum = 0;
    for (Member field : shape.members()) {
      Object content = field.caching() == Caching.NONE ? null : Caches.valueIn(field.read(value));
      sum =
          31 * sum
              + (content == null ? 0 : field.declaredType().isPrimitive() ? content.hashCode() : 1);
    }
    return sum;
  }
}
