package dev.akin.contract;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.objects.ByIndex;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.checks.template.TemplateRules;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.checks.time.TimeRule;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.path.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        .withPrefabValues(Options.class, Options.STRICT, Options.LOOSE)
        .withPrefabValues(Object[].class, new Object[] {"a", 1}, new Object[] {"b", 2})
        .withPrefabValues(TextRule.class, TextRule.containing("a"), TextRule.containing("b"))
        .withPrefabValues(Selector.class, new ByIndex(0), new ByIndex(1))
        .withPrefabValues(
            Having.class, new Having<>(new ByIndex(0), 0), new Having<>(new ByIndex(1), 0))
        .withPrefabValues(
            TemplateRules.class,
            new TemplateRules(Set.of(), List.of(), List.of(), Map.of()),
            new TemplateRules(Set.of(Relaxation.ORDER), List.of(), List.of(), Map.of()))
        .withPrefabValues(DeepEqual.class, DeepEqual.strictly(1), DeepEqual.strictly(2))
        .withPrefabValues(Step.class, new Step.Index(0), new Step.Index(1))
        .withPrefabValues(TimeRule.class, TimeRule.month("May"), TimeRule.month("June"))
        .verify();
  }
}
