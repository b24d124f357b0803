package org.venation.ui.web.internal.http;

/** A request that is refused, with its status code and a sentence for the user. */
public final class HttpError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public static final int BAD_REQUEST = 400;
  public static final int UNAUTHORIZED = 401;
  public static final int FORBIDDEN = 403;
  public static final int NOT_FOUND = 404;
  public static final int METHOD_NOT_ALLOWED = 405;
  public static final int CONFLICT = 409;
  public static final int TOO_LARGE = 413;
  public static final int BUSY = 429;
  public static final int FAULT = 500;
  public static final int UNAVAILABLE = 503;

  private final int status;

  public HttpError(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
