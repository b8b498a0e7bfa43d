package dev.akin.internal.copy;

import dev.akin.core.CheckException;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A deep copy that no later change to the original can reach. */
public final class DetachedCopy {
  private static final Pattern UNCHANGING =
      Pattern.compile(
          "java\\.(time|math)\\..*|java\\.lang\\.(Object|StackTraceElement)|java\\.io\\.File|java\\.net\\.(UR[IL]|Inet.*Address)|sun\\.nio\\.cs\\..*|java\\.util\\.(UUID|Locale|Currency|Optional.*|regex\\.Pattern|ImmutableCollections\\$(List|Set|Map)(\\d+|N)|Collections\\$Empty(List|Set|Map))");

  private DetachedCopy() {}

  /** Throws CheckException for a part that cannot be copied and could change. */
  public static @Nullable Object of(@Nullable Object value) {
    Object copy = Copies.loaded(value);
    Set<Object> originals = Collections.newSetFromMap(new IdentityHashMap<>());
    forEachPart(value, part -> originals.add(part.value()));
    forEachPart(
        copy,
        part -> {
          Object shared = part.value();
          if (shared != null && originals.contains(shared) && couldChange(shared)) {
            throw new CheckException(
                part.path().toString(),
                Classes.noun(shared.getClass())
                    + " cannot be copied, so a change in it would go unseen; have the state give only parts that can be, as in a record or a map of them",
                null);
          }
        });
    return copy;
  }

  /** Goes through the keys of maps too. */
  private static void forEachPart(@Nullable Object value, Consumer<Located> action) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Located> starts = new ArrayDeque<>(List.of(new Located(MemberPath.ROOT, value)));
    while (!starts.isEmpty()) {
      for (Located part : starts.poll().andDescendants(seen)) {
        action.accept(part);
        if (StandIns.of(part.value()) instanceof Map<?, ?> map) {
          map.keySet().forEach(key -> starts.add(part.then(new Step.Item(key), key)));
        }
      }
    }
  }

  /** Whether a value itself could change. Its parts are asked about apart. */
  private static boolean couldChange(Object value) {
    Shape shape = Shape.of(value);
    if (shape.kind() == Kind.SCALAR
        || shape.isMatcher()
        || value instanceof Path
        || UNCHANGING.matcher(shape.type().getName()).matches()) {
      return false;
    } else if (StandIns.of(value) instanceof Identity || shape.isGenerated()) {
      return true;
    } else if (shape.isLambda()) {
      return !shape.hidden().stream().allMatch(capture -> Scalars.isScalar(capture.read(value)));
    }
    return !(shape.hasOnlyOwnState() || shape.kind() == Kind.ERROR)
        || shape.kind().isContainer()
        || !Classes.fieldsToCopy(shape.type()).stream()
            .allMatch(field -> Modifier.isFinal(field.getModifiers()));
  }
}
