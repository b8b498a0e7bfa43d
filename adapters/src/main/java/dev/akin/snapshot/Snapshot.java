package dev.akin.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.json.JacksonJson;
import dev.akin.internal.setup.Dependency;
import dev.akin.internal.snapshot.Recorder;
import dev.akin.internal.snapshot.Request;
import dev.akin.internal.snapshotfile.FileNames;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says how one snapshot is named and stored. It is immutable: each method returns a new one.
 *
 * <pre>{@code
 * expect(reply).toMatchSnapshot(Snapshot.of(context).named("reply").asJson().masking("**.id", uuidString()));
 * }</pre>
 */
public final class Snapshot {
  static {
    Request.readWith(snapshot -> ((Snapshot) snapshot).request);
  }

  private final Request request;

  private Snapshot(Request request) {
    this.request = request;
  }

  /** Returns the test's next snapshot, with no options. It takes its number when it is checked. */
  public static Snapshot of(TestContext context) {
    if (!(requireNonNull(context, "context") instanceof Recorder recorder)) {
      throw new IllegalArgumentException(
          "the context must come from AkinExtension or TestContext.of");
    }
    return new Snapshot(new Request(recorder, SnapshotWriter.PLAIN, "", ""));
  }

  /**
   * Gives it a name in place of its number. In a parameterized or dynamic test the name also
   * replaces the position, so that rows can move. An empty name is refused.
   */
  @CheckReturnValue
  public Snapshot named(String name) {
    if (requireNonNull(name, "name").isEmpty()) {
      throw new IllegalArgumentException("name is empty");
    }
    return new Snapshot(
        new Request(request.recorder(), request.writer(), name, request.extension()));
  }

  /**
   * Checks what is at a path against a value or a matcher, and does not store it. A path that names
   * no place fails the test, unless it leads through an empty container.
   */
  @CheckReturnValue
  public Snapshot masking(String path, @Nullable Object expected) {
    return with(request.writer().masking(path, expected));
  }

  /** Stores the lists at these paths sorted. The empty path is the value itself. */
  @CheckReturnValue
  public Snapshot ignoringOrder(String path, String... more) {
    SnapshotWriter writer = request.writer().ignoringOrder(path);
    for (String another : requireNonNull(more, "more")) {
      writer = writer.ignoringOrder(another);
    }
    return with(writer);
  }

  /**
   * Stores the values at these paths as {@code <id 1>}, {@code <id 2>} and so on, numbered as they
   * first appear, so that the file shows what points at what. A null stays a null. Each call is one
   * space of ids, and a path that reaches no id fails the test.
   */
  @CheckReturnValue
  public Snapshot withIds(String path, String... more) {
    return with(
        request
            .writer()
            .withIds(
                Stream.concat(Stream.of(path), Arrays.stream(requireNonNull(more, "more")))
                    .toList()));
  }

  /** As {@link #withIds(String, String...)}, for every value of a type. */
  @CheckReturnValue
  public Snapshot withIds(Class<?> type) {
    return with(request.writer().withIds(requireNonNull(type, "type")));
  }

  /** Replaces each match of a pattern in every text, keys included. The replacement is literal. */
  @CheckReturnValue
  public Snapshot scrubbing(Pattern pattern, String replacement) {
    return with(
        request
            .writer()
            .scrubbing(
                requireNonNull(pattern, "pattern"), requireNonNull(replacement, "replacement")));
  }

  /**
   * Reads the value as JSON, from text, bytes, a file or a Jackson node, and stores it indented
   * with its members sorted. Anything else fails. It needs jackson-core in your build.
   */
  @CheckReturnValue
  public Snapshot asJson() {
    Dependency.requireJackson("asJson");
    return with(request.writer().asJson(JacksonJson.INSTANCE));
  }

  /**
   * Stores text, JSON or bytes as they are, in a file with this extension beside the class's {@code
   * .snap} file. Any other value fails.
   */
  @CheckReturnValue
  public Snapshot inOwnFile(String extension) {
    return new Snapshot(
        new Request(
            request.recorder(), request.writer(), request.name(), FileNames.extension(extension)));
  }

  private Snapshot with(SnapshotWriter writer) {
    return new Snapshot(
        new Request(request.recorder(), writer, request.name(), request.extension()));
  }
}
