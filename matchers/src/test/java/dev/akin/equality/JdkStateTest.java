package dev.akin.equality;

import static dev.akin.Matchers.equalTo;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.core.CheckException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The JDK's holders of state compare by it. */
class JdkStateTest {
  interface Maker {
    Object from(String text) throws Exception;
  }

  private static HttpRequest post(HttpRequest.BodyPublisher body) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1/")).POST(body).build();
  }

  @Test
  void eachIsEqualOrNotByWhatItHolds() {
    List<Maker> makers =
        List.of(
            text -> new StringWriter().append(text),
            text -> {
              ByteArrayOutputStream out = new ByteArrayOutputStream();
              out.writeBytes(text.getBytes(UTF_8));
              return out;
            },
            text -> text.chars().summaryStatistics(),
            text -> text.chars().asDoubleStream().summaryStatistics(),
            text -> new HttpCookie("session", text),
            text -> post(HttpRequest.BodyPublishers.ofString(text)),
            text -> {
              Properties defaults = new Properties();
              defaults.setProperty("k", text);
              return new Properties(defaults);
            },
            text -> dom("<a><b x='" + text + "'/></a>"),
            text -> dom("<a>" + text + "</a>"));
    for (Maker maker : makers) {
      assertEqual(() -> maker.from("a"), () -> maker.from("a"));
      assertDiffer(() -> maker.from("a"), () -> maker.from("b"));
    }
  }

  private static Object dom(String xml) throws Exception {
    return javax.xml.parsers.DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  @Test
  void aBodyThatCannotBeReadGivesNoVerdict() {
    Supplier<Object> streamed =
        () -> post(HttpRequest.BodyPublishers.ofInputStream(InputStream::nullInputStream));
    assertHas(
        "cannot be read without using it up",
        assertThrows(CheckException.class, () -> equalTo(streamed.get()).matches(streamed.get()))
            .getMessage());
  }

  @Test
  void aUrlIsComparedWithNoLookUp() {
    assertDiffer(
        () -> URI.create("http://localhost/").toURL(),
        () -> URI.create("http://127.0.0.1/").toURL());
    assertEqual(
        () -> URI.create("http://localhost:80/").toURL(),
        () -> URI.create("http://LOCALHOST/").toURL());
  }
}
