package org.shoalnlp.internal.app.server;

import org.eclipse.jetty.http.HttpStatus;

/** The status and body of a response. */
record Answer(int status, String type, String body) {
  static Answer of(String type, String body) {
    return new Answer(HttpStatus.OK_200, type, body);
  }

  static Answer line(int status, String message) {
    return new Answer(status, "text/plain", message.replaceAll("\\s+", " ") + "\n");
  }
}
