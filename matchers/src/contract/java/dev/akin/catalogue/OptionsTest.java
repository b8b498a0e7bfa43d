package dev.akin.catalogue;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.missingOr;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.stringMatchingWhole;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.IdOnlyEntity;
import dev.akin.contract.Samples.Row;
import dev.akin.core.Template;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The options of a template that go beyond paths and types, and absence. */
class OptionsTest {
  record Line(Long id, double price) {}

  record Entity(Long id, String name, List<String> tags, List<Line> lines, int version) {}

  record View(Integer id, String name, List<String> tags, List<Map<String, Object>> lines) {}

  record User(String name, String password) {}

  private static final Entity ENTITY =
      new Entity(7L, "Ada", List.of("a", "b"), List.of(new Line(1L, 9.995)), 3);

  @Test
  void aViewAgainstItsEntity() {
    View view = new View(0, null, List.of("b", "a"), List.of(Map.of("id", 0, "price", 9.99)));
    Template<Object> template =
        like(view)
            .ignoringNulls()
            .ignoring("**.id")
            .ignoringOrder("tags")
            .withEach(Double.class, sample -> numberCloseTo(sample, 0.01))
            .ignoringClasses();
    assertTrue(
        template.ignoringExtraMembers().matches(ENTITY)
            && template.ignoring("version").matches(ENTITY));
    assertEquals(List.of("version"), pathsOf(template, ENTITY));
    assertFalse(
        like(view)
            .comparing(View::name)
            .with(View::tags, empty())
            .ignoringNulls()
            .ignoringClasses()
            .matches(ENTITY));
    assertTrue(
        like(view)
            .comparing(View::name)
            .with(View::tags, ofLength(2))
            .ignoringNulls()
            .ignoringClasses()
            .matches(ENTITY));
  }

  @Test
  void gettersNameFields() {
    contractOf(() -> like(new User("a", "b")).ignoring(User::password))
        .accepts(new User("a", "c"))
        .rejects(new User("c", "b"));
    contractOf(() -> like(new User("a", "b")).comparing(User::name))
        .accepts(new User("a", "c"))
        .rejects(new User("c", "b"));
  }

  @Test
  void extraItemsAndMembers() {
    contractOf(() -> like(List.of(1, 3)).ignoringExtraItems())
        .accepts(List.of(1, 2, 3))
        .explains(
            List.of(3, 1), "expected an item 3 after [1] but was [3, 1] (there is one at [0])");
    contractOf(() -> like(new Row(List.of(1), List.of(1))).ignoringExtraItems("key"))
        .accepts(new Row(List.of(2, 1), List.of(1)))
        .rejects(new Row(List.of(1), List.of(2, 1)));
    contractOf(() -> like(Map.of("name", "a")).ignoringExtraMembers())
        .accepts(Map.of("name", "a", "b", 1))
        .rejects(new User("a", "b"));
  }

  @Test
  void anyDepth() {
    Entity other = new Entity(7L, "Bo", List.of(), List.of(new Line(1L, 0)), 0);
    contractOf(() -> like(ENTITY).comparing("**.id"))
        .accepts(other)
        .rejects(
            new Entity(7L, "Bo", null, List.of(), 0),
            new Entity(7L, "Bo", null, List.of(new Line(2L, 0)), 0));
    contractOf(() -> propertyAt("**.id", numberLessThan(5)))
        .explains(ENTITY, "id: expected a number less than 5 but was 7")
        .accepts(List.of(), new Row(new Line(1L, 0), 1))
        .rejects(new User("a", "b"));
    contractOf(() -> propertyAt("**.password", missing()))
        .accepts(ENTITY)
        .rejects(List.of(Map.of("u", new User("a", null))), "{}");
    assertTrue(like(ENTITY).ignoring("**.absent").ignoringOrder("**.absent").matches(ENTITY));
    assertTrue(
        like(new Entity(1L, "a", null, List.of(), 0))
            .with("lines.**.price", 1.0)
            .matches(new Entity(1L, "a", null, List.of(), 0)));
    assertFalse(
        like(new Row(new Cached(1, 1), 0)).ignoring("**.id").matches(new Row(new Cached(1, 2), 0)));
    assertTrue(
        like(List.of(new IdOnlyEntity("a")))
            .ignoring("**.id")
            .usingEquals(IdOnlyEntity.class)
            .matches(List.of(new IdOnlyEntity("b"))));
  }

  static final class Cached {
    final int shown;
    final transient int hidden;

    Cached(int shown, int hidden) {
      this.shown = shown;
      this.hidden = hidden;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cached that && hidden == that.hidden;
    }

    @Override
    public int hashCode() {
      return hidden;
    }
  }

  @Test
  void aWrongPathOrTypeIsRefused() {
    assertRefused("the sample has no **.prize", () -> like(ENTITY).with("**.prize", 1));
    assertRefused("the sample has no **.prize", () -> like(ENTITY).comparing("**.prize"));
    assertRefused("a String at name, which has no items", () -> like(ENTITY).ignoringOrder("name"));
    assertRefused(
        "a Double at lines[*].price, not a Long",
        () -> like(ENTITY).withEach("lines[*].price", Long.class, sample -> anything()));
  }

  @Test
  void eachMatcherIsMadeFromTheSample() {
    Template<Row> template =
        like(new Row(1.0, null))
            .withEach("key", Double.class, sample -> numberCloseTo(sample, 1))
            .withEach("value", Double.class, sample -> anything());
    contractOf(() -> template)
        .accepts(new Row(2.0, null))
        .rejects(new Row(3.0, null), new Row(1.0, 1.0));
    assertHas(
        "nothing to check",
        like(new Row(null, null)).ignoringNulls().check(new Row(1, 2)).warnings().toString());
  }

  @Test
  void absence() {
    contractOf(() -> missing()).rejects(null, 1);
    contractOf(() -> objectWith("pin", missing()))
        .accepts(Map.of(), new User("a", "b"))
        .rejects(Collections.singletonMap("pin", null))
        .doesNotApplyTo("{}")
        .doesNotApplyTo(null);
    contractOf(() -> equalTo(Map.of("a", missingOr(1), "b", 2)))
        .accepts(Map.of("b", 2), Map.of("a", 1, "b", 2))
        .rejects(Map.of("a", 2, "b", 2), Map.of("c", 1, "b", 2));
    contractOf(() -> equalTo(Map.of(new Row(1, 1), missing())))
        .accepts(Map.of())
        .rejects(Map.of(new Row(1, 1), 1));
    contractOf(() -> propertyAt("a.b", missing()))
        .accepts(Map.of("a", Map.of()))
        .rejects(Map.of(), Map.of("a", 1));
    assertHas(
        "\"password\"",
        objectWith("pasword", missing()).check(new User("a", "b")).warnings().toString());
    assertEquals(List.of(), objectWith("line2", missing()).check(Map.of("line1", 1)).warnings());
  }

  @Test
  void aWholeMatch() {
    contractOf(() -> stringMatchingWhole(Pattern.compile("yes|no")))
        .accepts("no")
        .rejects("yesterday");
  }
}
