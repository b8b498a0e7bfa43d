package dev.akin.internal.value;

import dev.akin.core.Matcher;
import dev.akin.core.ValueAdapter;
import dev.akin.internal.jdk.ApiPart;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.PerClass;
import dev.akin.internal.standin.CompactMap;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** What Akin knows about a class: its row in the equality table, and the members that count. */
public final class Shape {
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
  private final int sharedMembers;
  private final FieldMember[] hidden;
  private final SameFields sameFields;
  private final boolean hasTransient;
  private final boolean onlyOwnState;
  private final @Nullable Class<?> closed;
  private final boolean matcher;
  private final boolean randomAccess;
  private final boolean mockable;
  private final boolean generated;
  private final boolean hasCaches;
  private final boolean otherContainer;
  private final @Nullable Method lazyAccessor;
  private final Plainness plainness;
  private volatile @Nullable List<ValueAdapter> adapters;
  private @Nullable Class<?> equalsOwner;
  private @Nullable Class<?> hashCodeOwner;
  private @Nullable ClassTraits traits;
  private boolean withoutAdapters;

  Shape(Class<?> type) {
    Layout layout = new Layout(type);
    boolean jdk = Classes.isJdk(type);
    this.type = type;
    kind = layout.kind;
    family = layout.family;
    List<Member> all = new ArrayList<>();
    for (ApiPart part : layout.fromJdk) {
      all.add(Member.of(part));
    }
    Collections.addAll(all, layout.counted);
    members = all.toArray(new Member[0]);
    sharedMembers = layout.fromJdk.size();
    hidden = layout.hidden;
    sameFields = new SameFields(layout.counted);
    onlyOwnState =
        !jdk
            && !layout.fields.inheritsJdkState
            && layout.fields.closed == null
            && !type.isSynthetic();
    hasTransient = layout.fields.hasTransient && kind == Kind.OBJECT;
    closed =
        kind == Kind.OPAQUE || layout.fields.extendsConcreteJdkClass ? layout.fields.closed : null;
    matcher =
        !jdk
            && (Matcher.class.isAssignableFrom(type)
                || Classes.inherits(type, "org.hamcrest.Matcher"));
    generated =
        !matcher && (Proxy.class == type.getSuperclass() || type.getName().contains("$EasyMock$"));
    randomAccess = kind == Kind.LIST && RandomAccess.class.isAssignableFrom(type);
    // What is judged by equals alone needs no asking: a mock's equals is identity.
    mockable =
        kind != Kind.SCALAR
            && kind != Kind.ARRAY
            && !matcher
            && (!jdk || Modifier.isPublic(type.getModifiers()))
            && (kind != Kind.OPAQUE
                || members.length > 0
                || type == URL.class
                || type.getName().contains(MockitoMocks.GENERATED));
    boolean plainClass = kind == Kind.OBJECT && !type.isRecord() && !matcher;
    otherContainer = plainClass && overridesEquals() && OtherContainers.includes(type);
    lazyAccessor = plainClass && !otherContainer ? layout.lazyAccessor(type) : null;
    hasCaches = anyMayCache(layout.counted);
    boolean fieldsAlone =
        kind == Kind.OBJECT
            && !matcher
            && !needsEqualsToo()
            && !otherContainer
            && lazyAccessor == null;
    plainness =
        fieldsAlone
            ? Plainness.OBJECT
            : jdk
                ? Plainness.ofJdk(type)
                : type == CompactMap.class ? Plainness.MAP : Plainness.NONE;
    adapters =
        type == Properties.class
            ? List.of(new PropertiesWithDefaults())
            : (jdk
                    || type.isArray()
                    || (matcher && type.getName().startsWith("dev.akin.internal.checks.")))
                ? List.of()
                : null;
  }

  private static boolean anyMayCache(FieldMember[] fields) {
    for (FieldMember field : fields) {
      if (field.caching() != Caching.NONE) {
        return true;
      }
    }
    return false;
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

  /**
   * The members that one value has: none for an empty Optional, and none that restates its
   * contents.
   */
  public Member[] membersOf(Object value) {
    if (kind == Kind.OBJECT || members.length == sharedMembers) {
      return isEmptyOptional(value) ? new Member[0] : members;
    }
    return Arrays.stream(members)
        .filter(member -> !member.restatesContentsOf(value))
        .toArray(Member[]::new);
  }

  /** The fields that only {@code equals} can weigh: transient ones, and a collection's layout. */
  public List<Member> hidden() {
    return Arrays.<Member>asList(hidden);
  }

  /** How many of the members, from the first, every class of the family has. */
  public int sharedMembers() {
    return kind == Kind.OBJECT ? members.length : sharedMembers;
  }

  /** How many of the members, from the first, another class has too. */
  public int membersInCommonWith(Shape other) {
    if (other == this) {
      return members.length;
    }
    return sharedMembers != other.sharedMembers
        ? 0
        : commonFields(members, other.members, sharedMembers);
  }

  /** The fields that only {@code equals} can weigh, as far as another class has them too. */
  public List<Member> hiddenInCommonWith(Shape other) {
    return Arrays.<Member>asList(hidden).subList(0, commonFields(hidden, other.hidden, 0));
  }

  private static int commonFields(Member[] mine, Member[] theirs, int from) {
    int count = from;
    while (count < Math.min(mine.length, theirs.length)
        && ((FieldMember) mine[count]).field().equals(((FieldMember) theirs[count]).field())) {
      count++;
    }
    return count;
  }

  /** Whether all its state is in fields that Akin can read, so that copying those copies it. */
  public boolean hasOnlyOwnState() {
    return onlyOwnState;
  }

  public boolean hasHiddenFields() {
    return hidden.length > 0;
  }

  public Plainness plainness() {
    return plainness;
  }

  /** Whether any value of this class could have a stand-in, given {@link StandIns#mocksExist}. */
  public boolean mayHaveStandIns(boolean mocksExist) {
    return !isWithoutAdapters() || (mocksExist && mayBeMocked());
  }

  private boolean isWithoutAdapters() {
    if (!withoutAdapters) {
      withoutAdapters = adapters().isEmpty();
    }
    return withoutAdapters;
  }

  boolean mayBeMocked() {
    return mockable && MockitoMocks.isStarted() && MockitoMocks.mayInclude(type);
  }

  public SameFields sameFields() {
    return sameFields;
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

  /** Whether it is a proxy of the JDK's or a mock of EasyMock's, any method of which may throw. */
  public boolean isGenerated() {
    return generated;
  }

  boolean isRandomAccessList() {
    return randomAccess;
  }

  /** Whether some field is declared in a way that lets it be a cache. */
  public boolean mayHoldCaches() {
    return hasCaches;
  }

  /** Whether it may be a container, although it implements none of the JDK's collections. */
  public boolean isOtherContainer() {
    return otherContainer;
  }

  /**
   * For a supplier or a lazy value that holds code and can keep its result, the method that gives
   * it.
   */
  public @Nullable Method lazyAccessor() {
    return lazyAccessor;
  }

  public boolean isLambda() {
    return kind == Kind.OPAQUE && type.isSynthetic() && type.isHidden();
  }

  /** Whether it is an Optional, an atomic or the like, whose content adds no step to a path. */
  public boolean isTransparent() {
    return kind == Kind.WRAPPER && members[0].name().isEmpty();
  }

  /**
   * Whether it is an amount, an id, a time or an Optional: it has getters that a check may name,
   * but is no object to one that names none.
   */
  public boolean isPlainValueOfTheJdk() {
    return isTransparent() || (kind == Kind.OPAQUE && Classes.isJdk(type) && overridesEquals());
  }

  /** Whether it is a case of a sealed type that has no fields, and so says all by its name. */
  public boolean isBareCase() {
    return kind == Kind.OBJECT
        && members.length == 0
        && Classes.supertypes(type).stream().anyMatch(Class::isSealed);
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

  /**
   * Whether {@code equals} is overridden outside the JDK, and is not the one that a record is
   * given.
   */
  public boolean hasHandWrittenEquals() {
    try {
      return !Classes.isJdk(equalsOwner())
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

  public ClassTraits traits() {
    ClassTraits known = traits;
    if (known == null) {
      known = new ClassTraits(this);
      traits = known;
    }
    return known;
  }

  /** The adapters that apply. They are asked on first use, so that they may use this shape. */
  List<ValueAdapter> adapters() {
    List<ValueAdapter> known = adapters;
    if (known == null) {
      synchronized (this) {
        known = adapters;
        if (known == null) {
          known = Adapters.applyingTo(type);
          adapters = known;
        }
      }
    }
    return known;
  }
}
