package org.shoalnlp.internal.primitive;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets long work be stopped between sentences. Interrupting its thread would not do, since that
 * also closes any model file that the thread is reading.
 */
public final class Cancellation {
  private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

  private volatile boolean cancelled;

  /** Runs work on this thread, such that {@link #check} ends it once this is cancelled. */
  public <T> T run(Supplier<T> work) {
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.remove();
    }
  }

  public void cancel() {
    cancelled = true;
  }

  /** Throws if nobody waits for this thread's work any longer. */
  public static void check() {
    Cancellation current = CURRENT.get();
    if (current != null && current.cancelled) {
      throw new CancellationException();
    }
  }
}
