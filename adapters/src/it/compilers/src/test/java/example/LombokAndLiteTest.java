package example;

import static dev.akin.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import com.google.protobuf.ListValue;
import com.google.protobuf.Value;
import java.util.List;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import org.junit.jupiter.api.Test;

class LombokAndLiteTest {
  @Data
  static class Lazy {
    private final String name;

    @Getter(lazy = true)
    @EqualsAndHashCode.Exclude
    private final String greeting = "Dear " + name;
  }

  @Data
  @EqualsAndHashCode(
      onlyExplicitlyIncluded = true,
      cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)
  static class Entity {
    @EqualsAndHashCode.Include private final long id;
    private final String name;
  }

  private static ListValue list(String text) {
    return ListValue.newBuilder().addValues(Value.newBuilder().setStringValue(text)).build();
  }

  @Test
  void aLazyGetterChangesNoVerdict() {
    Lazy used = new Lazy("Ada");
    assertEquals("Dear Ada", used.getGreeting());
    assertTrue(equalTo(new Lazy("Ada")).matches(used));
    assertTrue(
        inAnyOrder(List.of(new Lazy("Ada"), new Lazy("Bo")))
            .matches(List.of(new Lazy("Bo"), used)));
    assertFalse(equalTo(new Lazy("Bo")).matches(used));
  }

  @Test
  void anEntityStillDiffersByItsName() {
    assertTrue(equalTo(new Entity(1, "a")).matches(new Entity(1, "a")));
    assertFalse(equalTo(new Entity(1, "a")).matches(new Entity(1, "b")));
  }

  @Test
  void unknownFieldsCountButNotTheirSpareRoom() throws Exception {
    com.google.protobuf.Empty parsed = com.google.protobuf.Empty.parseFrom(list("a").toByteArray());

    assertTrue(
        equalTo(parsed).matches(com.google.protobuf.Empty.newBuilder().mergeFrom(parsed).build()));
    assertFalse(
        equalTo(parsed).matches(com.google.protobuf.Empty.parseFrom(list("b").toByteArray())));
  }

  @Test
  void aLiteMessageIsItsFields() {
    ListValue used = list("a");
    assertNotEquals(used.hashCode(), used.toByteArray().length);
    assertTrue(equalTo(list("a")).matches(used));
    assertFalse(equalTo(list("b")).matches(used));
    assertTrue(like(list("b")).with(ListValue::getValuesList, ofLength(1)).matches(used));
  }
}
