package dev.akin.internal.value;

import dev.akin.core.Matcher;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.PerClass;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Akin knows about a class: its row in the equality table, and the members that count. */
public final class Shape {
  private static final Set<Class<?>> SCALARS =
      Set.of(
          String.class,
          Integer.class,
          Long.class,
          Double.class,
          Boolean.class,
          Character.class,
          Float.class,
          Short.class,
          Byte.class,
          Class.class);
  private static final Shape NULL = new Shape(String.class);
  private static final PerClass<Shape> SHAPES =
      new PerClass<>() {
        @Override
        protected Shape compute(Class<?> type) {
          return new Shape(type);
        }
      };

  private final Class<?> type;
  private final Kind kind;
  private final Class<?> family;
  private final Member[] members;
  private final FieldMember[] ownFields;
  private final SameFields sameFields;
  private final int sharedMembers;
  private final boolean hasTransient;
  private final @Nullable Class<?> closed;
  private final boolean matcher;
  private final boolean randomAccess;
  private final boolean mockableJdkCollection;
  private volatile StandIns.@Nullable Applying adapters;
  private @Nullable Class<?> equalsOwner;
  private @Nullable Class<?> hashCodeOwner;

  Shape(Class<?> type) {
    this.type = type;
    Kind row = rowOf(type);
    JdkContents holder = row == Kind.OBJECT ? JdkContents.of(type) : null;
    List<Member> found = new ArrayList<>();
    if (holder != null) {
      row = Kind.WRAPPER;
      found.addAll(holder.members());
    } else if (row == Kind.ERROR) {
      found.addAll(JdkContents.ofError(type));
    }
    sharedMembers = found.size();
    boolean jdk = Classes.isJdk(type);
    Fields fields = new Fields(jdk || row == Kind.SCALAR ? Object.class : type);
    if (row == Kind.OBJECT && (jdk || hidesItsState(type, fields))) {
      row = Kind.OPAQUE;
    }
    boolean fieldsCount =
        row == Kind.OBJECT || (row != Kind.OPAQUE && fields.extendsConcreteJdkClass);
    ownFields = fieldsCount ? fields.members.toArray(new FieldMember[0]) : new FieldMember[0];
    Collections.addAll(found, ownFields);

    kind = row;
    family = holder == null ? type : holder.family();
    members = found.toArray(new Member[0]);
    sameFields = new SameFields(ownFields);
    hasTransient = fields.hasTransient && row == Kind.OBJECT;
    closed = row == Kind.OPAQUE || fields.extendsConcreteJdkClass ? fields.closed : null;
    matcher =
        !jdk
            && (Matcher.class.isAssignableFrom(type)
                || Classes.inherits(type, "org.hamcrest.Matcher"));
    randomAccess = row == Kind.LIST && RandomAccess.class.isAssignableFrom(type);
    mockableJdkCollection =
        jdk
            && Modifier.isPublic(type.getModifiers())
            && (row == Kind.LIST || row == Kind.SET || row == Kind.MAP);
    adapters = (jdk || type.isArray()) ? StandIns.Applying.NONE : null;
  }

  public static Shape of(@Nullable Object value) {
    return value == null ? NULL : SHAPES.get(value.getClass());
  }

  /** The shape of another value, with no look-up where that is of this class. */
  public Shape orThatOf(@Nullable Object value) {
    return value != null && value.getClass() == type ? this : of(value);
  }

  public static Shape ofClass(Class<?> type) {
    return SHAPES.get(type);
  }

  private static Kind rowOf(Class<?> type) {
    if (SCALARS.contains(type) || Enum.class.isAssignableFrom(type)) {
      return Kind.SCALAR;
    } else if (type.isArray()) {
      return Kind.ARRAY;
    } else if (List.class.isAssignableFrom(type)) {
      return Kind.LIST;
    } else if (Set.class.isAssignableFrom(type)) {
      return Kind.SET;
    } else if (Map.class.isAssignableFrom(type)) {
      return Kind.MAP;
    } else if (Collection.class.isAssignableFrom(type)) {
      return Kind.COLLECTION;
    }
    return Throwable.class.isAssignableFrom(type) ? Kind.ERROR : Kind.OBJECT;
  }

  private static boolean hidesItsState(Class<?> type, Fields fields) {
    return fields.inheritsJdkState
        || fields.closed != null
        || (fields.hasTransient && fields.members.isEmpty())
        || type.isSynthetic()
        || type.isAnonymousClass();
  }

  public Class<?> type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  /** What two objects, errors or wrappers must share to be strictly equal. */
  public Class<?> family() {
    return family;
  }

  /** The members to compare between two values of this very class. Callers must not change it. */
  public Member[] members() {
    return members;
  }

  /** How many of the members, from the first, every class of the family has. */
  public int sharedMembers() {
    return kind == Kind.OBJECT ? members.length : sharedMembers;
  }

  /**
   * Whether a value is judged by its fields and nothing else: no matcher, stand-in or equals has a
   * say.
   */
  public boolean isPlainObject(Object value) {
    return kind == Kind.OBJECT && !matcher && !needsEqualsToo() && !mayHaveStandIn(value);
  }

  public boolean mayHaveStandIn(Object value) {
    return adapters().mayConcern(value, this);
  }

  public SameFields sameFields() {
    return sameFields;
  }

  /**
   * Whether none of the class's own fields is set in a value, as in one that no constructor made.
   */
  public boolean isBlank(Object value) {
    for (FieldMember field : ownFields) {
      if (!field.isBlankIn(value)) {
        return false;
      }
    }
    return true;
  }

  public @Nullable Member member(String name) {
    for (Member member : members) {
      if (member.name().equals(name)) {
        return member;
      }
    }
    return null;
  }

  /** Whether it is a matcher, Akin's or Hamcrest's. */
  public boolean isMatcher() {
    return matcher;
  }

  boolean isRandomAccessList() {
    return randomAccess;
  }

  boolean isMockableJdkCollection() {
    return mockableJdkCollection;
  }

  /** Whether it is an Optional, an atomic or the like, whose content adds no step to a path. */
  public boolean isTransparent() {
    return kind == Kind.WRAPPER && members[0].name().isEmpty();
  }

  /** Whether a value of this class is an Optional with no content. */
  public boolean isEmptyOptional(Object value) {
    return isOptional() && members[0].read(value) == null;
  }

  public boolean isOptional() {
    return kind == Kind.WRAPPER && family.getName().startsWith("java.util.Optional");
  }

  /** The {@code opens} line that would let Akin read the fields, or null if none is needed. */
  public @Nullable String opensAdvice() {
    return closed == null ? null : Classes.opensAdvice(closed);
  }

  /** Whether equal fields are not enough, since {@code equals} may read transient ones. */
  public boolean needsEqualsToo() {
    return hasTransient && overridesEquals();
  }

  public boolean overridesEquals() {
    return equalsOwner() != Object.class;
  }

  /** Whether {@code equals} is overridden, and is not the final one that a record is given. */
  public boolean hasHandWrittenEquals() {
    try {
      return overridesEquals()
          && !(type.isRecord()
              && Modifier.isFinal(type.getMethod("equals", Object.class).getModifiers()));
    } catch (NoSuchMethodException e) {
      return false;
    }
  }

  /**
   * Whether {@code hashCode} was written along with {@code equals}, and so should agree with it.
   */
  public boolean isHashable() {
    Class<?> owner = hashCodeOwner;
    if (owner == null) {
      owner = Classes.declarerOf(type, "hashCode");
      hashCodeOwner = owner;
    }
    return owner == equalsOwner() && !Proxy.isProxyClass(type);
  }

  private Class<?> equalsOwner() {
    Class<?> owner = equalsOwner;
    if (owner == null) {
      owner = Classes.declarerOf(type, "equals", Object.class);
      equalsOwner = owner;
    }
    return owner;
  }

  /** The adapters that apply. They are asked on first use, so that they may use this shape. */
  StandIns.Applying adapters() {
    StandIns.Applying known = adapters;
    if (known == null) {
      synchronized (this) {
        known = adapters;
        if (known == null) {
          known = StandIns.adaptersFor(type);
          adapters = known;
        }
      }
    }
    return known;
  }
}
