package dev.akin.contract;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.TextRule;
import dev.akin.internal.equality.Rules;
import dev.akin.internal.verdict.Check;
import nl.jqno.equalsverifier.EqualsVerifier;
import nl.jqno.equalsverifier.Warning;

/**
 * Has EqualsVerifier check that every field of a matcher's class counts, and that none can change.
 */
final class ValueEquality {
  private ValueEquality() {}

  static void verify(Class<?> type) {
    EqualsVerifier.forClass(type)
        .usingGetClass()
        .suppress(Warning.NULL_FIELDS)
        .withPrefabValues(Check.class, Check.of(anything()), Check.of(a(String.class)))
        .withPrefabValues(Matcher.class, anything(), a(String.class))
        .withPrefabValues(Rules.class, Rules.STRICT, Rules.LOOSE)
        .withPrefabValues(Object[].class, new Object[] {"a", 1}, new Object[] {"b", 2})
        .withPrefabValues(
            TextRule.class, new TextRule.Containing("a"), new TextRule.Containing("b"))
        .verify();
  }
}
