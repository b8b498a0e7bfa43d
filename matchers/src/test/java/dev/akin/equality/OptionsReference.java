package dev.akin.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A slow, plain reading of the manual's rules for templates, on the values that its test makes. */
final class OptionsReference {
  /** Two classes with the same members. */
  static class Node {
    Object id;
    Object next;
  }

  static final class View extends Node {}

  /** An option for the places whose path, written as "/id/0", matches. */
  record Rule(String action, Pattern places) {}

  final Set<String> relaxed = new HashSet<>();
  final List<Rule> rules = new ArrayList<>();
  private final List<Integer> renamed = new ArrayList<>();

  /** The later of two options for doubles. */
  String doubles = "";

  private final List<List<Object>> enclosing = new ArrayList<>();

  /** Tries every one-to-one renaming of the ids, which are the sample's Integers, from 0 to 2. */
  boolean holds(Object sample, Object actual) {
    if (!relaxed.contains("ids") || renamed.size() == 3) {
      return holds(sample, actual, "", false);
    }

    for (int id : List.of(0, 1, 2, 3, 9)) {
      if (!renamed.contains(id)) {
        renamed.add(id);
        boolean holds = holds(sample, actual);
        renamed.remove(renamed.size() - 1);
        if (holds) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean is(String action, String path) {
    return relaxed.contains(action)
        || rules.stream()
            .anyMatch(rule -> rule.action.equals(action) && rule.places.matcher(path).matches());
  }

  private String overruled(String path) {
    return rules.stream()
        .filter(rule -> rule.action.matches("ignore|number") && rule.places.matcher(path).matches())
        .reduce((earlier, later) -> later)
        .map(Rule::action)
        .orElse("");
  }

  private boolean holds(Object sample, Object actual, String path, boolean member) {
    if (!overruled(path).isEmpty()) {
      return overruled(path).equals("ignore") || actual instanceof Number;
    } else if (sample == null) {
      return actual == null || (member && relaxed.contains("nulls"));
    } else if (sample instanceof Double number && !doubles.isEmpty()) {
      return actual instanceof Number other
          && (doubles.equals("close") || relaxed.contains("classes") || other instanceof Double)
          && Math.abs(number - other.doubleValue()) <= 1;
    } else if (sample instanceof Integer id && relaxed.contains("ids")) {
      return relaxed.contains("classes")
          ? (actual instanceof Number other && other.doubleValue() == renamed.get(id))
          : renamed.get(id).equals(actual);
    } else if (sample instanceof Number number) {
      return relaxed.contains("classes")
          ? (actual instanceof Number other && number.doubleValue() == other.doubleValue())
          : number.equals(actual);
    } else if (sample instanceof Optional<?> content) {
      return actual instanceof Optional<?> other
          && other.isPresent()
          && holds(content.orElseThrow(), other.get(), path, false);
    } else if (enclosing.stream()
        .anyMatch(pair -> pair.get(0) == sample && pair.get(1) == actual)) {
      return true;
    }
    enclosing.add(Arrays.asList(sample, actual));
    boolean holds =
        sample instanceof Collection<?> items
            ? itemsHold(items, actual, path)
            : membersHold(sample, actual, path);
    enclosing.remove(enclosing.size() - 1);
    return holds;
  }

  private boolean itemsHold(Collection<?> sample, Object actual, String path) {
    return actual instanceof Collection<?> items
        && (sample instanceof Set) == (items instanceof Set)
        && (is("extraItems", path) || sample.size() == items.size())
        && pairs(
            new ArrayList<>(sample),
            0,
            new ArrayList<>(items),
            path,
            sample instanceof Set || is("order", path));
  }

  private boolean pairs(List<?> sample, int next, List<?> free, String path, boolean anyOrder) {
    for (int a = 0; a < free.size() && next < sample.size(); a++) {
      List<?> rest = new ArrayList<>(free);
      rest.subList(anyOrder ? a : 0, a + 1).clear();
      if (holds(sample.get(next), free.get(a), path + "/" + next, false)
          && pairs(sample, next + 1, rest, path, anyOrder)) {
        return true;
      }
    }
    return next == sample.size();
  }

  private static Map<?, ?> members(Object value) {
    Map<String, Object> members = new HashMap<>();
    if (value instanceof Node node) {
      members.put("id", node.id);
      members.put("next", node.next);
    }
    return value instanceof Map<?, ?> map ? map : members;
  }

  private boolean membersHold(Object sample, Object actual, String path) {
    boolean classes = relaxed.contains("classes");
    boolean byName = actual instanceof Optional && classes && relaxed.contains("extraMembers");
    if (!byName
        && (!(actual instanceof Node || actual instanceof Map)
            || !(classes || sample.getClass() == actual.getClass()))) {
      return false;
    }
    Map<?, ?> wanted = members(sample);
    Map<?, ?> found = members(actual);
    return wanted.keySet().stream()
            .allMatch(
                key ->
                    found.containsKey(key)
                        ? holds(wanted.get(key), found.get(key), path + "/" + key, true)
                        : (overruled(path + "/" + key).equals("ignore")
                            || (wanted.get(key) == null
                                && relaxed.contains("nulls")
                                && overruled(path + "/" + key).isEmpty())))
        && (relaxed.contains("extraMembers")
            || found.keySet().stream()
                .allMatch(
                    key ->
                        wanted.containsKey(key) || overruled(path + "/" + key).equals("ignore")));
  }
}
