package dev.akin.internal.jdk;

import java.net.URL;
import java.util.Arrays;
import java.util.Locale;

/** A URL's own equals and hashCode look its host's name up, so Akin never calls them. */
public final class Urls {
  private Urls() {}

  /** What to compare and hash in place of a URL; any other value as it is. */
  public static Object withoutLookUp(Object value) {
    return value instanceof URL url
        ? Arrays.asList(
            URL.class,
            url.getProtocol(),
            url.getUserInfo(),
            String.valueOf(url.getHost()).toLowerCase(Locale.ROOT),
            url.getPort() < 0 ? url.getDefaultPort() : url.getPort(),
            url.getFile(),
            url.getRef())
        : value;
  }
}
