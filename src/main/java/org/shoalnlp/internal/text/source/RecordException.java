package org.shoalnlp.internal.text.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;

/** A fault that harms only one record of a file, so that reading can go on after it. */
public final class RecordException extends ShoalException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String id;

  RecordException(String message, @Nullable String id) {
    super(message);
    this.id = id;
  }

  /** The same fault, of a record whose name is known. */
  public RecordException of(String record) {
    return new RecordException(String.valueOf(getMessage()), record);
  }

  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  /** What becomes of a bad record unless the user has asked to skip those. */
  @SuppressWarnings("DoNotCallSuggester") // It is meant to be called, as a handler that throws.
  public void refuse() {
    throw new ShoalException(
        getMessage() + "; --skip-bad (in UIMA: skipBad) leaves such records out", this);
  }
}
