package dev.akin.internal.jdk;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.io.ByteArrayOutputStream;
import java.net.HttpCookie;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's holders of state whose {@code equals} is identity, or overlooks some of that state.
 * Most are in modules that may be absent, so they are named and not imported.
 */
public final class JdkState {
  private static final String REQUEST = "java.net.http.HttpRequest";

  private JdkState() {}

  /** The whole state of a class that has no {@code equals}; empty for any class not listed here. */
  static List<ApiPart> of(Class<?> type) {
    return switch (type.getName()) {
      case "java.io.StringWriter", "java.io.CharArrayWriter" ->
          List.of(ApiPart.of("", Object.class, Object::toString));
      case "java.io.ByteArrayOutputStream" ->
          List.of(ApiPart.of("", ByteArrayOutputStream.class, ByteArrayOutputStream::toByteArray));
      case "java.util.IntSummaryStatistics",
          "java.util.LongSummaryStatistics",
          "java.util.DoubleSummaryStatistics" ->
          getters(type.getName(), "getCount", "getSum", "getMin", "getMax");
      case "java.util.EventObject" -> getters(type.getName(), "getSource");
      default -> List.of();
    };
  }

  /** What counts on top of a class's {@code equals}. */
  public static List<ApiPart> unseenByEquals(Class<?> type) {
    if (type == HttpCookie.class) {
      return getters(
          type.getName(),
          "getName",
          "getValue",
          "getMaxAge",
          "getSecure",
          "isHttpOnly",
          "getComment",
          "getCommentURL",
          "getDiscard",
          "getPortlist",
          "getVersion");
    } else if (Classes.inherits(type, REQUEST)) {
      List<ApiPart> members = getters(REQUEST, "timeout", "version", "expectContinue");
      members.add(ApiPart.of("body", Object.class, JdkState::bodyOf));
      return members;
    }
    return List.of();
  }

  private static List<ApiPart> getters(String type, String... methods) {
    List<ApiPart> members = new ArrayList<>();
    for (String method : methods) {
      members.add(
          ApiPart.of(
              Methods.memberName(method),
              Object.class,
              owner -> Calling.method(owner, type, method)));
    }
    return members;
  }

  /** The bytes of a body that can be read again and again; any other publisher as it is. */
  private static @Nullable Object bodyOf(Object request) {
    Object publisher =
        ((Optional<?>) requireNonNull(Calling.method(request, REQUEST, "bodyPublisher")))
            .orElse(null);
    if (!(publisher instanceof Flow.Publisher<?> body)
        || !Classes.isJdk(body.getClass())
        || !body.getClass().getSimpleName().matches("(String|ByteArray|Empty)Publisher")) {
      return publisher == null ? new byte[0] : new Unreadable(publisher, "a request's body");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    body.subscribe(
        new Flow.Subscriber<Object>() {
          @Override
          public void onSubscribe(Flow.Subscription subscription) {
            subscription.request(Long.MAX_VALUE);
          }

          @Override
          public void onNext(Object item) {
            byte[] chunk = new byte[((ByteBuffer) item).remaining()];
            ((ByteBuffer) item).get(chunk);
            bytes.writeBytes(chunk);
          }

          @Override
          public void onError(Throwable error) {
            throw Undecided.because("a request's body", error);
          }

          @Override
          public void onComplete() {}
        });
    return bytes.toByteArray();
  }

  /** Equal to itself; against any other, there is no telling. */
  private static final class Unreadable {
    private final transient Object source;
    private final transient String noun;

    Unreadable(Object source, String noun) {
      this.source = source;
      this.noun = noun;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (other instanceof Unreadable that && source != that.source) {
        throw new CheckException(
            noun + " cannot be read without using it up; check its other members with objectWith");
      }
      return other instanceof Unreadable;
    }

    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public String toString() {
      return "<" + noun + ">";
    }
  }
}
