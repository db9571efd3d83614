package org.shoalnlp.internal.app.server;

import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;

/** The status and body of a response, and a warning for a header of its own. */
record Answer(int status, String type, String body, Optional<String> warning) {
  Answer(int status, String type, String body) {
    this(status, type, body, Optional.empty());
  }

  Answer with(Optional<String> said) {
    return new Answer(status, type, body, said);
  }

  static Answer of(String type, String body) {
    return new Answer(HttpStatus.OK_200, type, body);
  }

  static Answer line(int status, String message) {
    return new Answer(status, "text/plain", message.replaceAll("\\s+", " ") + "\n");
  }
}
