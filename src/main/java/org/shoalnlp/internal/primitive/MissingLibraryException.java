package org.shoalnlp.internal.primitive;

import org.shoalnlp.ShoalException;

/** Something that a model needs is not on the classpath. The message says what to add. */
public final class MissingLibraryException extends ShoalException {
  private static final long serialVersionUID = 1L;

  public MissingLibraryException(String message, Throwable cause) {
    super(message, cause);
  }
}
