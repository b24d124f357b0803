package org.venation.ui.web.internal.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.servlet.whiteboard.Preprocessor;

/**
 * Keeps out everyone but the user who started the server. As a preprocessor it sees every request
 * before any servlet is looked for, so it also covers the servlets of other bundles.
 */
public final class Guard implements Preprocessor {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src"
              + " 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors"
              + " 'none'; require-trusted-types-for 'script'; trusted-types 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  // Not a redirect: after a link from another site, a redirect would arrive without the cookie.
  private static final String ENTRANCE =
      "<!doctype html><html lang=\"en\"><meta name=\"color-scheme\" content=\"light dark\">"
          + "<link rel=\"icon\" href=\"/icon.svg\"><meta http-equiv=\"refresh\""
          + " content=\"0;url=/\"><title>Venation</title></html>";

  private final String token;
  private final int port;
  private final Set<String> hosts = new HashSet<>();

  /** A guard with a new token of 256 random bits. */
  public Guard(int port) {
    byte[] secret = new byte[32];
    new SecureRandom().nextBytes(secret);
    this.token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    this.port = port;
    for (String name : List.of("127.0.0.1", "localhost")) {
      hosts.add(name + ":" + port);
      if (port == 80) {
        hosts.add(name);
      }
    }
  }

  /** The URL that lets its holder in. */
  public String url() {
    return "http://127.0.0.1:" + port + "/?token=" + token;
  }

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    HttpServletResponse response = (HttpServletResponse) out;
    HEADERS.forEach(response::setHeader);
    Exchange exchange = new Exchange(request, response);
    boolean tokenInUrl = exchange.findParameter("token").filter(this::isToken).isPresent();
    try {
      checkHostAndOrigin(request);
      if (!tokenInUrl && !hasBearerToken(request)) {
        checkCookie(request);
      }
    } catch (HttpError refusal) {
      if (refusal.status() == HttpError.UNAUTHORIZED) {
        response.setHeader("WWW-Authenticate", "Bearer");
      }
      exchange.fail(refusal.status(), Json.of("error", refusal.getMessage()));
      return;
    }
    if (tokenInUrl && request.getRequestURI().equals("/")) {
      response.setHeader(
          "Set-Cookie", cookieName() + "=" + token + "; Path=/; HttpOnly; SameSite=Strict");
      exchange.open("text/html;charset=utf-8").write(ENTRANCE.getBytes(StandardCharsets.UTF_8));
    } else {
      chain.doFilter(request, response);
    }
  }

  private void checkHostAndOrigin(HttpServletRequest request) {
    String host = request.getHeader("Host");
    if (host == null || !hosts.contains(host.toLowerCase(Locale.ROOT))) {
      throw new HttpError(
          HttpError.FORBIDDEN, "This server answers only as 127.0.0.1:" + port + ".");
    }
    String origin = request.getHeader("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw foreignPage();
    }
  }

  private boolean hasBearerToken(HttpServletRequest request) {
    String header = request.getHeader("Authorization");
    String scheme = "Bearer ";
    return header != null
        && header.regionMatches(true, 0, scheme, 0, scheme.length())
        && isToken(header.substring(scheme.length()).strip());
  }

  private void checkCookie(HttpServletRequest request) {
    Cookie[] cookies = request.getCookies();
    if (cookies == null
        || Arrays.stream(cookies)
            .noneMatch(
                cookie -> cookie.getName().equals(cookieName()) && isToken(cookie.getValue()))) {
      throw new HttpError(
          HttpError.UNAUTHORIZED,
          "The token is missing or wrong. Open the URL that `venation serve` printed.");
    }
    // A browser also sends the cookie for pages on other local ports, and a GET has no Origin.
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      throw foreignPage();
    }
  }

  private static HttpError foreignPage() {
    return new HttpError(HttpError.FORBIDDEN, "Requests from other pages are refused.");
  }

  /** Cookies are shared by all ports of a host, so each server names its own. */
  private String cookieName() {
    return "venation-" + port;
  }

  private boolean isToken(@Nullable String candidate) {
    return candidate != null
        && MessageDigest.isEqual(
            candidate.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
  }
}
