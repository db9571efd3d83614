package org.shoalnlp.internal.uima.files;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import org.shoalnlp.internal.uima.cas.Origin;

/** Puts documents back in the order they were read, when threads have overtaken each other. */
public final class Reordering {
  /** A document that never comes must not hold up all that follows it. */
  private static final long MOST_WAITING_CHARACTERS = 64_000_000;

  private record Waiting(Origin origin, String text) {}

  private final BiConsumer<Origin, String> target;
  private final PriorityQueue<Waiting> waiting =
      new PriorityQueue<>(Comparator.comparingLong(entry -> entry.origin.sequence()));
  private long characters;
  private long next;

  public Reordering(BiConsumer<Origin, String> target) {
    this.target = target;
  }

  public synchronized void add(Origin origin, String text) {
    waiting.add(new Waiting(origin, text));
    characters += text.length();
    while (!waiting.isEmpty()
        && (waiting.element().origin.sequence() <= next || characters > MOST_WAITING_CHARACTERS)) {
      release();
    }
  }

  /** Ends a collection. The next counts its documents from 0 again. */
  public synchronized void flush() {
    while (!waiting.isEmpty()) {
      release();
    }
    next = 0;
  }

  private void release() {
    Waiting first = waiting.remove();
    characters -= first.text.length();
    next = Math.max(next, first.origin.sequence() + 1);
    target.accept(first.origin, first.text);
  }
}
