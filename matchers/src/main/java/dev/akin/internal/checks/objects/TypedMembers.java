package dev.akin.internal.checks.objects;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches an object by several typed members, and reports each that differs. */
public final class TypedMembers<T> extends Check<T> implements OffersIndexKeys {
  private final List<Check<?>> members;

  public TypedMembers(Matcher<?>[] members) {
    this.members = Arguments.checks(members, "properties");
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    boolean holds = actual != null || report.rejectType(this, null, "an object");
    for (int i = 0; actual != null && i < members.size() && (holds || report.wantsMore()); i++) {
      holds &= members.get(i).run(actual, report);
      if (members.get(i) instanceof Having<?> member && member.misfits(actual)) {
        break; // every other member would say the same
      }
    }
    return holds;
  }

  @Override
  public void offer(IndexKeys keys) {
    members.forEach(member -> keys.here(member, Options.STRICT));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("an object with {")
        .each(
            members.iterator(),
            members.size(),
            ", ",
            member -> {
              if (member instanceof Having<?> having) {
                having.describeMember(out);
              } else {
                out.value(member);
              }
            })
        .text("}");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {members};
  }
}
