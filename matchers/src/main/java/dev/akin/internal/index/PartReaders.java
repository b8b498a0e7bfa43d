package dev.akin.internal.index;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.jdk.Urls;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.options.Entries;
import dev.akin.internal.options.KeyAndValue;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways from a part of an actual value to one of its own parts, as the walk would take them. */
final class PartReaders {
  private PartReaders() {}

  enum Side implements IndexKeys.PartReader {
    KEY,
    VALUE,
    HASH_CODE;

    @Override
    public @Nullable Object from(Object owner) {
      return this == HASH_CODE
          ? (Object) Urls.withoutLookUp(owner).hashCode()
          : this == KEY ? ((KeyAndValue) owner).key() : ((KeyAndValue) owner).value();
    }
  }

  record ByIndex(int index) implements IndexKeys.PartReader {
    @Override
    public @Nullable Object from(Object owner) {
      List<?> items = itemsOf(owner);
      return index < items.size() ? items.get(index) : NamedMembers.MISSING;
    }
  }

  static List<?> itemsOf(@Nullable Object owner) {
    Object source = StandIns.of(owner);
    return source != null && Shape.of(source).kind().hasItems() ? Items.of(source) : List.of();
  }

  record ByMember(Class<?> family, Member member, boolean partial) implements IndexKeys.PartReader {
    @Override
    public @Nullable Object from(Object owner) {
      Object source = requireNonNull(StandIns.of(owner));
      if (Shape.of(source).family() == family) {
        return member.read(source);
      }
      return (partial && !(source instanceof Map))
          ? NamedMembers.fieldElseGetter(owner, member.name())
          : new ByKey(member.name(), partial).from(owner);
    }
  }

  record ByKey(@Nullable Object key, boolean partial) implements IndexKeys.KeyReader {
    @Override
    public @Nullable Object from(Object owner) {
      Object source = requireNonNull(StandIns.toRead(owner));
      if (!(source instanceof Map<?, ?> map)) {
        Member member = key instanceof String name ? Shape.of(source).member(name) : null;
        return partial
            ? NamedMembers.read(source, key)
            : member == null ? NamedMembers.MISSING : member.read(source);
      }
      Object value = NamedMembers.read(map, key);
      if (value == NamedMembers.MISSING && !Entries.of(map, Options.STRICT).hasPlainKeys()) {
        throw new CheckException("only the walk can tell which of these keys is meant");
      }
      return value;
    }
  }
}
