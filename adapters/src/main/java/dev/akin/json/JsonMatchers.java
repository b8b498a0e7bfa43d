package dev.akin.json;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Template;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Malformed;
import dev.akin.internal.json.Documents;
import dev.akin.internal.json.JacksonJson;
import dev.akin.internal.json.JsonReader;
import dev.akin.internal.setup.Dependency;
import dev.akin.internal.setup.SameVersion;
import dev.akin.registry.MatcherRegistry;
import java.net.URL;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Matchers for JSON given as text, bytes, a {@code Path} or a Jackson {@code JsonNode}. They need
 * jackson-core 2.12 or later, or Jackson 3, in your build.
 *
 * <p>Member order is ignored, and numbers compare by exact value. Expected JSON is given as text,
 * bytes or a Path, where the string {@code "${uuidString}"} stands for a matcher; or as a tree of
 * maps, lists, JsonNodes and matchers. Malformed JSON is a mismatch in the actual value, and
 * refused in the expected one.
 */
@CheckReturnValue
public final class JsonMatchers {
  static {
    SameVersion.require();
  }

  private JsonMatchers() {}

  /**
   * Accepts JSON with just the expected members. For example, {@code
   * jsonEqualTo(Path.of("reply.json"))}
   */
  public static Matcher<Object> jsonEqualTo(@Nullable Object expected) {
    return whole(expected, null, false);
  }

  /** As {@link #jsonEqualTo(Object)}, with placeholders from a registry of your own. */
  public static Matcher<Object> jsonEqualTo(@Nullable Object expected, MatcherRegistry registry) {
    return whole(expected, requireNonNull(registry, "registry"), false);
  }

  /**
   * Accepts JSON with the expected members among others, at every level. For example, {@code
   * jsonMatching(Map.of("id", uuidString()))}
   */
  public static Matcher<Object> jsonMatching(@Nullable Object expected) {
    return whole(expected, null, true);
  }

  /** As {@link #jsonMatching(Object)}, with placeholders from a registry of your own. */
  public static Matcher<Object> jsonMatching(@Nullable Object expected, MatcherRegistry registry) {
    return whole(expected, requireNonNull(registry, "registry"), true);
  }

  /**
   * As {@link #jsonEqualTo(Object)}, with the options of a template. For example, {@code
   * jsonLike(reply).ignoring("**.id").ignoringOrder()}
   */
  public static Template<Object> jsonLike(@Nullable Object expected) {
    return template(expected, null);
  }

  /** As {@link #jsonLike(Object)}, with placeholders from a registry of your own. */
  public static Template<Object> jsonLike(@Nullable Object expected, MatcherRegistry registry) {
    return template(expected, requireNonNull(registry, "registry"));
  }

  /**
   * Accepts JSON with a value, or what a matcher accepts, at a path; rejects JSON that lacks the
   * path. A String here is a string, not JSON. For example, {@code jsonAt("lines[0].price", 9.99)}
   */
  public static Matcher<Object> jsonAt(String path, @Nullable Object expected) {
    Dependency.requireJackson("matching JSON");
    if (requireNonNull(path, "path").matches("(?s)\\$([.\\[].*)?")) {
      throw new IllegalArgumentException(
          "unlike JSONPath, a path needs no $ for the root; for a key that is \"$\", write [\"$\"]");
    } else if (path.startsWith("/")) {
      throw new IllegalArgumentException(
          "a path is no JSON Pointer; write /lines/0/price as lines[0].price");
    }
    return JacksonJson.INSTANCE.at(
        path, refusing("", () -> JacksonJson.INSTANCE.toExpect(expected)));
  }

  private static Template<Object> template(
      @Nullable Object expected, @Nullable MatcherRegistry registry) {
    Object tree = read(expected, registry);
    return JacksonJson.INSTANCE.like(
        expected == null || Documents.isDocument(expected) || JacksonJson.INSTANCE.isNode(expected)
            ? tree
            : expected);
  }

  private static Matcher<Object> whole(
      @Nullable Object expected, @Nullable MatcherRegistry registry, boolean partial) {
    Object tree = read(expected, registry);
    return JacksonJson.INSTANCE.whole(tree, partial);
  }

  private static @Nullable Object read(
      @Nullable Object expected, @Nullable MatcherRegistry registry) {
    Dependency.requireJackson("matching JSON");
    if (expected != null && Documents.isDocument(expected)) {
      String name = Documents.nameOf(expected);
      return refusing(
          name.isEmpty() ? "" : " in " + name,
          () -> JsonReader.read(expected, new Placeholders(registry)));
    } else if (expected instanceof URL) {
      throw new IllegalArgumentException(
          "the expected JSON is read only from a file: or jar: URL on this machine, but is at "
              + Words.print(expected, 200));
    }
    return refusing("", () -> JacksonJson.INSTANCE.toExpect(expected));
  }

  private static @Nullable Object refusing(String place, Supplier<@Nullable Object> reading) {
    try {
      return reading.get();
    } catch (Malformed e) {
      throw new IllegalArgumentException(
          "the expected JSON" + place + " is malformed at " + e.getMessage());
    } catch (CheckException e) {
      throw new IllegalArgumentException(
          "the expected JSON cannot be used"
              + (e.path().isEmpty() ? "" : " at " + Words.cut(e.path(), 200))
              + ": "
              + e.reason(),
          e.getCause());
    }
  }
}
