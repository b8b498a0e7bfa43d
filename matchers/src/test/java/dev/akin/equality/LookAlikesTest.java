package dev.akin.equality;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.satisfying;
import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Graphs whose nodes no nearby hash tells apart. */
class LookAlikesTest {
  static final class Node {
    final long id;
    final Object name;
    final Set<Node> links = new LinkedHashSet<>();

    Node(long id, Object name) {
      this.id = id;
      this.name = name;
    }

    void link(Node other) {
      links.add(other);
      other.links.add(this);
    }
  }

  private static Node school(int size, long firstId, Object usual, Object odd) {
    List<Node> students =
        IntStream.range(0, size)
            .mapToObj(i -> new Node(firstId + i, i == size - 1 ? odd : usual))
            .toList();
    for (int i = 0; i < size; i++) {
      students.forEach(new Node(firstId + size + i, "course")::link);
    }
    return students.get(0);
  }

  private static Node ring(String odd) {
    List<Node> nodes =
        IntStream.range(0, 200).mapToObj(i -> new Node(0, i == 100 ? odd : "a")).toList();
    for (int i = 0; i < 200; i++) {
      nodes.get(i).link(nodes.get((i + 1) % 200));
    }
    return nodes.get(0);
  }

  @Test
  void aFailedTrialUnderATemplateIsNotRepeated() {
    AtomicInteger ids = new AtomicInteger();
    Matcher<?> template =
        like(school(4, 0, "a", "a"))
            .withType(Long.class, satisfying("an id", id -> ids.incrementAndGet() > 0));
    assertFalse(template.matches(school(4, 50, "a", "b")));
    assertTrue(ids.get() < 20_000, ids::toString);
    assertFalse(template.check(school(4, 50, "a", "b")).passed());
    assertTrue(template.matches(school(4, 50, "a", "a")));
  }

  @Test
  void aLongRingGetsItsVerdict() {
    assertFalse(
        equalTo(ring("a")).matches(ring("b")) || equalTo(ring("b")).check(ring("c")).passed());
    assertTrue(equalTo(ring("b")).matches(ring("b")));
  }

  @Test
  @Tag("slow")
  void aSearchThatExplodesEndsAtItsBudget() {
    Matcher<?> template = like(school(110, 0, "a", "a")).withType(Long.class, anything());
    assertHas(
        "limit of",
        assertThrows(CheckException.class, () -> template.matches(school(110, 0, "a", "b")))
            .getMessage());
  }
}
