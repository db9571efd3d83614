package org.shoalnlp;

/** Bad input, a bad model or a bad setting. The message is one line, written for the user. */
public class ShoalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a message for the user. */
  public ShoalException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user, and the failure behind it. */
  public ShoalException(String message, Throwable cause) {
    super(message, cause);
  }
}
