package dev.akin.internal.source;

import dev.akin.internal.source.ClassFile.Action;
import dev.akin.internal.source.ClassFile.Code;
import dev.akin.internal.source.ClassFile.Use;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instruction that made a lambda or a method reference. It is found only where there is no
 * doubt which one that was.
 *
 * @param index its place among the maker's instructions
 */
record LambdaSite(Class<?> type, ClassFile compiled, Code maker, int index) {
  /**
   * For the last argument of the call that is under way: one written in place, or kept in a
   * variable that is set once.
   */
  static @Nullable LambdaSite ofArgument(CallSite call) {
    ClassFile compiled = ClassFile.of(call.type());
    if (compiled == null) {
      return null;
    }
    List<LambdaSite> calls =
        all(call.type(), compiled)
            .filter(
                site ->
                    site.maker.name().equals(call.frame().getMethodName())
                        && site.use().action() == Action.CALL
                        && site.use().name().equals(call.called())
                        && site.use().owner().startsWith("dev/akin/")
                        && site.use().line() == Math.max(0, call.line()))
            .toList();
    // A coverage tool moves the instructions, so their places only choose among those of one line.
    LambdaSite consumer =
        theOne(
            calls.stream()
                .filter(
                    site ->
                        calls.size() == 1 || site.use().at() == call.frame().getByteCodeIndex()));
    LambdaSite argument = consumer == null ? null : consumer.operand();
    LambdaSite store = argument == null ? null : argument.onlyStore();
    LambdaSite made = store == null ? argument : store.operand();
    return made != null && made.use().action() == Action.LAMBDA ? made : null;
  }

  /** For one that says itself which method it runs. */
  static @Nullable LambdaSite ofBody(Class<?> type, String owner, String body) {
    ClassFile compiled = ClassFile.of(type);
    return compiled == null
        ? null
        : theOne(
            lambdasOf(type, compiled)
                .filter(
                    site -> site.use().name().equals(body) && site.use().owner().equals(owner)));
  }

  private static Stream<LambdaSite> lambdasOf(Class<?> type, ClassFile compiled) {
    return all(type, compiled)
        .filter(site -> site.use().action() == Action.LAMBDA && !site.maker.isDeserializer());
  }

  private static Stream<LambdaSite> all(Class<?> type, ClassFile compiled) {
    return compiled.methods.stream()
        .flatMap(
            code ->
                IntStream.range(0, code.uses().size())
                    .mapToObj(i -> new LambdaSite(type, compiled, code, i)));
  }

  private static @Nullable LambdaSite theOne(Stream<LambdaSite> sites) {
    List<LambdaSite> found = sites.limit(2).toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  Use use() {
    return maker.uses().get(index);
  }

  /** The instruction that gives this one its last operand; null if a jump may. */
  private @Nullable LambdaSite operand() {
    return index == 0 || use().isJumpedTo()
        ? null
        : new LambdaSite(type, compiled, maker, index - 1);
  }

  /**
   * For a local variable that this instruction reads, the one instruction that sets it; else null.
   */
  private @Nullable LambdaSite onlyStore() {
    Use read = use();
    boolean mayBeAParameter = read.name().isEmpty() || maker.parameters().contains(read.name());
    return read.action() != Action.LOCAL || mayBeAParameter
        ? null
        : theOne(
            all(type, compiled)
                .filter(
                    site ->
                        site.maker.equals(maker)
                            && site.use().action() == Action.STORE
                            && site.use().slot() == read.slot()));
  }

  /**
   * The method that takes the lambda as its last argument, or "=" where it is assigned; else empty.
   */
  String consumer() {
    Use next = maker.uses().get(index + 1);
    return next.action() == Action.CALL ? next.name() : next.action() == Action.STORE ? "=" : "";
  }

  /**
   * The names of the variables that it captures, given their number; an empty name for each that is
   * in doubt.
   */
  List<String> namesOfCaptures(int count) {
    // The receiver of a method reference is checked for null on the way.
    int end =
        body() == null
                && index > 3
                && maker.uses().get(index - 2).name().matches("requireNonNull|getClass")
            ? index - 3
            : index;
    boolean plain =
        end >= count
            && maker.uses().subList(end - count, end).stream()
                .allMatch(use -> use.action() == Action.LOCAL)
            && maker.uses().subList(end - count + 1, index + 1).stream().noneMatch(Use::isJumpedTo);
    return plain
        ? maker.uses().subList(end - count, end).stream().map(Use::name).toList()
        : Collections.nCopies(count, "");
  }

  /** The lambda's own code; null for a method reference. */
  @Nullable Code body() {
    return !use().name().contains("lambda$")
            || !use().owner().equals(type.getName().replace('.', '/'))
        ? null
        : compiled.methods.stream()
            .filter(code -> code.name().equals(use().name()))
            .findFirst()
            .orElse(null);
  }

  /** Its code, and that of the lambdas within it. */
  List<Code> bodies() {
    Code body = body();
    return body == null
        ? List.of()
        : Stream.concat(
                Stream.of(body),
                IntStream.range(0, body.uses().size())
                    .filter(i -> body.uses().get(i).action() == Action.LAMBDA)
                    .mapToObj(i -> new LambdaSite(type, compiled, body, i))
                    .flatMap(inner -> inner.bodies().stream()))
            .toList();
  }

  /** The lines of its body or, for a method reference, the line of what takes it. */
  SortedSet<Integer> lines() {
    Code body = body();
    return body != null ? body.lines() : new TreeSet<>(Set.of(maker.uses().get(index + 1).line()));
  }

  /**
   * This one and the others of its class that could be taken for it in the source, in the order of
   * their code.
   */
  List<LambdaSite> lookAlikes() {
    return lambdasOf(type, compiled)
        .filter(
            site ->
                site.consumer().equals(consumer())
                    && (site.body() == null) == (body() == null)
                    && site.lines().equals(lines()))
        .toList();
  }
}
