package org.shoalnlp.internal.app.server;

import java.util.Optional;

/** Tells whether a server has the memory that it needs. */
final class Heap {
  private static final long MEGABYTE = 1 << 20;

  /** For the models and the parts of WordNet that are loaded when a request first needs them. */
  private static final long LATER = 256 * MEGABYTE;

  /** For the longest text with all its layers. */
  private static final long PER_WORKER = 128 * MEGABYTE;

  private Heap() {}

  /** A warning, if the heap is too small for a server whose default models are loaded. */
  static Optional<String> shortage(int workers) {
    Runtime runtime = Runtime.getRuntime();
    if (needed(runtime.totalMemory() - runtime.freeMemory(), workers) > runtime.maxMemory()) {
      // Much of what is in use may be garbage from loading.
      System.gc();
    }
    return shortage(runtime.totalMemory() - runtime.freeMemory(), runtime.maxMemory(), workers);
  }

  static Optional<String> shortage(long used, long most, int workers) {
    long megabytes = needed(used, workers) / MEGABYTE;
    // Java keeps about a ninth of -Xmx for itself.
    long advised = (megabytes * 9 / 8 / 256 + 1) * 256;
    return needed(used, workers) <= most
        ? Optional.empty()
        : Optional.of(
            "the server needs about "
                + megabytes
                + " MB of memory and has "
                + most / MEGABYTE
                + ", so it may stall; start it with JAVA_OPTS=-Xmx"
                + advised
                + "m");
  }

  private static long needed(long used, int workers) {
    return used + LATER + workers * PER_WORKER;
  }
}
