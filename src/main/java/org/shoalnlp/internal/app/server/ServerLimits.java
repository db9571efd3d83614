package org.shoalnlp.internal.app.server;

import java.time.Duration;
import org.shoalnlp.internal.primitive.Limits;

/**
 * How much the server takes on.
 *
 * @param workers the requests that are worked on at once
 * @param queue those that may wait for a worker
 * @param time how long a request may take, from its first byte to its answer
 */
public record ServerLimits(int workers, int queue, Duration time) {
  /** The time is a little less than INCEpTION waits. */
  public static final ServerLimits DEFAULT =
      new ServerLimits(Runtime.getRuntime().availableProcessors(), 64, Duration.ofSeconds(25));

  /** A character takes three bytes at most, so this is more than one document's worth. */
  static final int TEXT_BYTES = 4 * Limits.DOCUMENT;

  static final int PROJECT_BYTES = 50_000_000;
}
