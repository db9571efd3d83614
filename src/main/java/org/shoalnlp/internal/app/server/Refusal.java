package org.shoalnlp.internal.app.server;

/** A request that is answered with an error status and one line of text. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
