package dev.akin.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.internal.checks.calls.ByCallEnd;
import dev.akin.internal.checks.json.JsonReading;
import dev.akin.internal.checks.json.JsonSource;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.checks.narrowing.ByFunction;
import dev.akin.internal.checks.narrowing.ByType;
import dev.akin.internal.checks.narrowing.Conversions;
import dev.akin.internal.checks.narrowing.EachItem;
import dev.akin.internal.checks.narrowing.OneAfterAnother;
import dev.akin.internal.checks.narrowing.Parsed;
import dev.akin.internal.checks.narrowing.Row;
import dev.akin.internal.checks.objects.ByGetter;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.ByPathInDialect;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Located;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way from a value to one of its parts, or to another form of it. */
public final class Narrowing {
  final Selector selector;

  /** Whether it gives the text of an array of bytes or characters as a list of them. */
  final boolean spellsOutArrays;

  /** Where it gives rows, the path from an item to each of their cells. */
  final List<MemberPath> columns;

  private Narrowing(Selector selector) {
    this(selector, false, List.of());
  }

  private Narrowing(Selector selector, boolean spellsOutArrays, List<MemberPath> columns) {
    this.columns = columns;
    this.selector = selector;
    this.spellsOutArrays = spellsOutArrays;
  }

  /** Accepts the values that have the part. */
  public Matcher<?> asMatcher() {
    return asMatcher(Presence.ANYTHING);
  }

  /** Accepts the values whose part is as expected. */
  public Matcher<?> asMatcher(@Nullable Object expected) {
    return new Having<>(selector, expected);
  }

  public static Narrowing toPath(String path) {
    return new Narrowing(new ByPathInDialect(ByPath.of(path)));
  }

  public static Narrowing toGetter(Getter<?, ?> getter) {
    return new Narrowing(new ByGetter(getter));
  }

  public static Narrowing toType(Class<?> type) {
    return new Narrowing(new ByType(Classes.boxed(requireNonNull(type, "type"))));
  }

  /** To an item, or a character of text, at the index that a function gives for the size. */
  public static Narrowing toItem(String which, IntUnaryOperator indexBySize) {
    return new Narrowing(ByFunction.item(which, indexBySize));
  }

  public static Narrowing toNth(int index) {
    return new Narrowing(ByFunction.nth(index));
  }

  public static Narrowing toGroups(Pattern pattern) {
    return new Narrowing(ByFunction.groups(pattern));
  }

  public static Narrowing toHits(List<?> filters) {
    return new Narrowing(ByFunction.search(filters));
  }

  public static Narrowing toText() {
    return new Narrowing(Conversions.toText(), true, List.of());
  }

  public static Narrowing toItemsOf(Getter<?, ?> getter) {
    return new Narrowing(
        new OneAfterAnother(new ByGetter(getter), Conversions.toList(Object.class)));
  }

  public static Narrowing toUtf8() {
    return new Narrowing(Conversions.toUtf8());
  }

  public static Narrowing toJson(JsonReading reading) {
    return new Narrowing(new Parsed(new JsonSource(reading)));
  }

  public static Narrowing toMemberOfEach(Getter<?, ?> getter) {
    ByGetter member = new ByGetter(getter);
    return new Narrowing(new EachItem(member, member.path(), null));
  }

  public static Narrowing toItemsOfEach(Getter<?, ?> getter) {
    ByGetter member = new ByGetter(getter);
    return new Narrowing(
        new EachItem(
            new OneAfterAnother(member, ByPath.of("[*]")),
            member.path().then(new Step.Every()),
            null));
  }

  public static Narrowing toRows(List<? extends Getter<?, ?>> getters) {
    List<ByGetter> columns = getters.stream().map(ByGetter::new).toList();
    return new Narrowing(
        new EachItem(new Row(columns), MemberPath.ROOT, null),
        false,
        columns.stream().map(ByGetter::path).toList());
  }

  public static Narrowing toItemsThatMeet(Matcher<?> filter) {
    return new Narrowing(new EachItem(null, MemberPath.ROOT, requireNonNull(filter, "filter")));
  }

  public static Narrowing toNumber() {
    return new Narrowing(Conversions.toNumber());
  }

  public static Narrowing toBoolean() {
    return new Narrowing(Conversions.toBoolean());
  }

  public static Narrowing toList(Class<?> itemType) {
    return new Narrowing(Conversions.toList(itemType));
  }

  /** To what a call or a future gave. */
  public static Narrowing toResult(String description) {
    return new Narrowing(new ByCallEnd(description, null, Void.class));
  }

  /** To the error of a call or a future, whose type the user named. */
  public static Narrowing toError(String lead, Matcher<?> error, Class<?> named) {
    return new Narrowing(new ByCallEnd(lead, error, named));
  }

  /** To a member that a function gives, unless that throws {@link #absent}. */
  public static Narrowing toMember(String name, String description, UnaryOperator<Object> pick) {
    return new Narrowing(
        new ByFunction(
            description,
            value -> new Located(MemberPath.ROOT.then(new Step.Name(name)), pick.apply(value))));
  }

  public static RuntimeException absent(String why) {
    return new ByFunction.Absent(why);
  }
}
