package dev.akin.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Thrown where no verdict can be reached. No negation turns it into a pass. */
public final class CheckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The place, as {@link Mismatch#path} gives it. */
  private final String path;

  /** Why there is no verdict. */
  private final String reason;

  /** Makes an exception about the value being checked; enclosing matchers add the path. */
  public CheckException(String reason) {
    this("", reason, null);
  }

  /** Makes an exception about the value being checked, with the error that prevented a verdict. */
  public CheckException(String reason, @Nullable Throwable cause) {
    this("", reason, cause);
  }

  /** Makes an exception about a place within the value being checked. */
  public CheckException(String path, String reason, @Nullable Throwable cause) {
    super(cause);
    this.path = requireNonNull(path, "path");
    this.reason = requireNonNull(reason, "reason");
  }

  /** Returns the place at which the check stopped; empty at the root. */
  public String path() {
    return path;
  }

  /** Returns why the check stopped. */
  public String reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    int length = path.length();
    String place =
        length > 400 ? path.substring(0, 200) + " ... " + path.substring(length - 200) : path;
    return "cannot check " + (place.isEmpty() ? "the value" : place) + ": " + reason;
  }
}
