package dev.akin.internal.value;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.PerClass;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A class as snapshots of format 1 see it. Equality has since learnt to see more, but stored files
 * must go on passing, so these rules never change.
 *
 * @param shared how many of the members, from the first, come from the JDK's API
 */
public record Format1Shape(Kind kind, Class<?> family, List<Member> members, int shared) {
  private static final Pattern HOLDERS =
      Pattern.compile(
          "java\\.util\\.(Map\\$Entry|Optional.*|regex\\.Pattern|concurrent\\.atomic\\..*)|java\\.lang\\.StringBu.*");
  private static final PerClass<Format1Shape> SHAPES =
      new PerClass<>() {
        @Override
        protected Format1Shape compute(Class<?> type) {
          return describe(type);
        }
      };

  public static Format1Shape of(@Nullable Object value) {
    return SHAPES.get(value == null ? String.class : value.getClass());
  }

  static Format1Shape describe(Class<?> type) {
    Kind kind = Layout.rowOf(type);
    JdkContents contents = kind == Kind.OBJECT ? JdkContents.of(type) : null;
    boolean holder = contents != null && HOLDERS.matcher(contents.family().getName()).matches();
    List<Member> members =
        new ArrayList<>(
            holder
                ? requireNonNull(contents).members()
                : kind == Kind.ERROR ? JdkContents.ofError(type) : List.of());
    int shared = members.size();
    Fields fields = new Fields(Classes.isJdk(type) || kind == Kind.SCALAR ? Object.class : type);
    List<Field> own = fields.state.stream().filter(field -> !field.isSynthetic()).toList();
    if (holder) {
      kind = Kind.WRAPPER;
    } else if (kind == Kind.OBJECT
        && (Classes.isJdk(type)
            || fields.inheritsJdkState
            || fields.closed != null
            || (fields.hasTransient && own.isEmpty())
            || type.isSynthetic()
            || type.isAnonymousClass())) {
      kind = Kind.OPAQUE;
    }
    if (kind == Kind.OBJECT || (kind != Kind.OPAQUE && fields.extendsConcreteJdkClass)) {
      Collections.addAll(members, Fields.asMembers(own, false));
    }
    return new Format1Shape(
        kind,
        holder ? requireNonNull(contents).family() : type,
        List.copyOf(members),
        kind == Kind.OBJECT ? members.size() : shared);
  }

  public Iterator<Part> partsOf(Object value) {
    return Part.allOf(
        value,
        kind,
        Shape.of(value).isEmptyOptional(value) ? new Member[0] : members.toArray(new Member[0]));
  }
}
