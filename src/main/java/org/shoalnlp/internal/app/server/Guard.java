package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.shoalnlp.internal.text.Forms;

/**
 * Keeps out the pages of other sites, and whoever lacks the token.
 *
 * @param hosts the names that the server goes by, in lower case
 * @param token the empty string if none is needed
 */
record Guard(Set<String> hosts, String token) {
  /** INCEpTION sends no headers of its own, so the token may also lead the path. */
  private static final Pattern IN_PATH = Pattern.compile("/token/([^/]*)(/.*)");

  /** Another site can point a name of its own at this server, but not an address. */
  private static final Pattern ADDRESS =
      Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\da-f:.]+\\]");

  /** Returns the route that is asked for. */
  String admit(Request request) {
    String host = Forms.lower(requireNonNullElse(request.getHeaders().get(HttpHeader.HOST), ""));
    String name = host.replaceFirst(":\\d+$", "");
    if (!ADDRESS.matcher(name).matches() && !hosts.contains(name)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "this server is not known as '" + name + "'; allow that with --allow-host");
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null && !Forms.lower(origin).replaceFirst("^https?://", "").equals(host)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "pages of other origins may not call this server");
    }
    String path = Request.getPathInContext(request);
    String given =
        requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "")
            .replaceFirst("(?i)^Bearer +", "");
    Matcher inPath = IN_PATH.matcher(path);
    if (inPath.matches()) {
      given = inPath.group(1);
      path = inPath.group(2);
    }
    if (!token.isEmpty()
        && !path.equals("/health")
        && !MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED_401,
          "send the token as 'Authorization: Bearer TOKEN', or start the path with /token/TOKEN/");
    }
    return path;
  }
}
