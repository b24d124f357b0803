package org.venation.ui.web.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;

/** One request and its answer. */
public final class Exchange {
  private static final int JSON_LIMIT = 4_000_000;

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private List<String> captures = List.of();

  Exchange(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  void capture(List<String> parts) {
    captures = parts;
  }

  /** The part of the path that a wildcard of the route stands for. */
  public String captured(int index) {
    return captures.get(index);
  }

  /** A parameter of the URL. The body is never read for one, whatever its media type. */
  public Optional<String> findParameter(String key) {
    String query = request.getQueryString();
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      if (pair.startsWith(key + "=")) {
        try {
          return Optional.of(
              URLDecoder.decode(pair.substring(key.length() + 1), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  public String parameter(String key) {
    return findParameter(key)
        .orElseThrow(() -> new InputException("The URL needs the parameter \"" + key + "\"."));
  }

  /** The values that the URL gives for some options. */
  public Settings parameters(List<? extends Option<?>> options) {
    Settings settings = Settings.NONE;
    for (Option<?> option : options) {
      settings = settings.with(option.key(), findParameter(option.key()).stream().toList());
    }
    return settings;
  }

  public Body body() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copyBody(bytes, JSON_LIMIT, "");
    return Body.parse(bytes.toString(StandardCharsets.UTF_8));
  }

  /** Copies the body, and refuses it as soon as it is known to pass a limit. */
  public void copyBody(OutputStream target, long limit, String remedy) throws IOException {
    long size = 0;
    if (request.getContentLengthLong() <= limit) {
      InputStream source = request.getInputStream();
      byte[] buffer = new byte[1 << 16];
      while (size <= limit) {
        int count = source.read(buffer);
        if (count < 0) {
          return;
        }
        target.write(buffer, 0, count);
        size += count;
      }
    }
    throw new HttpError(
        HttpError.TOO_LARGE,
        "The upload is larger than " + Numbers.bytes((double) limit) + "." + remedy);
  }

  public void status(int code) {
    response.setStatus(code);
  }

  public void send(Json answer) throws IOException {
    OutputStream stream = open("application/json");
    answer.writeTo(stream);
    stream.write('\n');
  }

  /** Starts an answer of a media type. */
  public OutputStream open(String mediaType) throws IOException {
    response.setContentType(mediaType);
    return response.getOutputStream();
  }

  /** Starts an answer that a browser saves and never shows, since a user's file may be a page. */
  public OutputStream download(String fileName) throws IOException {
    String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
    response.setHeader("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
    return open("application/octet-stream");
  }

  /** Answers with an error, unless another answer is already on its way. */
  void fail(int code, Json error) throws IOException {
    if (response.isCommitted()) {
      throw new IOException("the answer broke off");
    }
    response.resetBuffer();
    response.setHeader("Content-Disposition", null);
    if (code == HttpError.BUSY) {
      response.setHeader("Retry-After", "1");
    }
    status(code);
    send(error);
  }
}
