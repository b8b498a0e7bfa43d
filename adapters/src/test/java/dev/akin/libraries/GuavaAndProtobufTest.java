package dev.akin.libraries;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.nonBlankString;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Range;
import com.google.common.collect.TreeRangeSet;
import com.google.common.primitives.ImmutableIntArray;
import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.Field;
import com.google.protobuf.Int32Value;
import com.google.protobuf.Struct;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Type;
import com.google.protobuf.Value;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GuavaAndProtobufTest {
  @Test
  void guavasCollectionsAreOrdinaryOnes() {
    contractOf(() -> equalTo(List.of(List.of(1), Set.of(2), Map.of(3, 4))))
        .accepts(
            ImmutableList.of(
                ImmutableList.of(1), ImmutableSet.of(2), HashBiMap.create(ImmutableMap.of(3, 4))));
    contractOf(() -> equalTo(ImmutableMultiset.of("a", "b", "a")))
        .accepts(LinkedHashMultiset.create(List.of("b", "a", "a")))
        .rejects(ImmutableMultiset.of("a", "b", "b"));
    contractOf(() -> equalTo(ImmutableIntArray.of(2)))
        .accepts(ImmutableIntArray.of(1, 2).subArray(1, 2));
    assertTrue(
        equalTo(ImmutableRangeSet.of(Range.closed(1, 2)))
            .matches(TreeRangeSet.create(List.of(Range.closed(1, 2)))));
  }

  @Test
  void multimapsAndTablesAreMaps() {
    ImmutableListMultimap<String, Integer> lists = ImmutableListMultimap.of("keys", 1, "keys", 2);
    contractOf(() -> equalTo(lists))
        .accepts(ArrayListMultimap.create(lists))
        .rejects(HashMultimap.create(lists))
        .explains(
            ImmutableListMultimap.of("keys", 1, "keys", 3), "[\"keys\"][1]: expected 2 but was 3");
    assertTrue(
        equalTo(ImmutableSetMultimap.of("a", 2, "a", 1))
            .matches(HashMultimap.create(ImmutableSetMultimap.of("a", 1, "a", 2))));
    assertTrue(
        allOf(objectWith("keys", arrayWith(2)), mapWith("keys", ofLength(2)))
            .matches(ArrayListMultimap.create(lists)));
    contractOf(() -> equalTo(ImmutableTable.of("r", "c", 1)))
        .explains(
            HashBasedTable.create(ImmutableTable.of("r", "c", 2)),
            "[\"r\"][\"c\"]: expected 1 but was 2");
  }

  private static Type type(String fieldName, Field.Kind kind) {
    return Type.newBuilder()
        .setName("T")
        .addFields(Field.newBuilder().setName(fieldName).setKind(kind))
        .addOneofs("o")
        .build();
  }

  @Test
  void aMessageIsEqualWhetherOrNotItWasHashedOrSerialised() throws IOException {
    Type used = type("a", Field.Kind.TYPE_BOOL);
    Type parsed = Type.parseFrom(used.toByteArray());
    assertEquals(used.hashCode(), parsed.hashCode());
    contractOf(() -> equalTo(type("a", Field.Kind.TYPE_BOOL)))
        .accepts(used, parsed)
        .explains(
            type("", Field.Kind.TYPE_INT32),
            "fields[0].kind: expected \"TYPE_BOOL\" but was \"TYPE_INT32\"",
            "fields[0].name: expected \"a\" but was \"\"");
    ByteString hashed = ByteString.copyFromUtf8("ab");
    assertNotEquals(0, hashed.hashCode());
    assertTrue(
        equalTo(BytesValue.of(ByteString.copyFromUtf8("ab"))).matches(BytesValue.of(hashed)));
  }

  @Test
  void typesPresenceMapsAndUnknownFieldsCount() throws IOException {
    contractOf(() -> equalTo(Timestamp.getDefaultInstance()))
        .describedAs("google.protobuf.Timestamp{seconds: 0, nanos: 0}")
        .rejects(
            com.google.protobuf.Duration.getDefaultInstance(), Map.of("seconds", 0L, "nanos", 0));
    Value zero = Value.newBuilder().setNumberValue(0).build();
    Value unset = Value.getDefaultInstance();
    contractOf(() -> equalTo(zero)).explains(unset, "numberValue: expected 0.0 but was null");
    assertTrue(
        equalTo(Struct.newBuilder().putFields("a", zero).putFields("b", unset).build())
            .matches(Struct.newBuilder().putFields("b", unset).putFields("a", zero).build()));
    assertFalse(equalTo(Int32Value.of(0)).matches(Int32Value.parseFrom(new byte[] {0x10, 1})));
  }

  @Test
  void templatesAndMembersReachIntoAMessage() {
    Type actual = type("b", Field.Kind.TYPE_BOOL);
    expect(actual)
        .to(
            like(type("a", Field.Kind.TYPE_BOOL))
                .with("fields[*].name", nonBlankString())
                .with(Type::getName, ofLength(1)));
    expect(actual)
        .to(objectWith("name", "T", "fields", arrayWith(objectWith("kind", Field.Kind.TYPE_BOOL))));
  }
}
