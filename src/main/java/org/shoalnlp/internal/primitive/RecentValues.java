package org.shoalnlp.internal.primitive;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function's value for the strings that came lately, in a fixed amount of memory.
 * Threads may overwrite each other's entries, which costs only another call.
 */
public final class RecentValues<V> {
  private record Entry<V>(String key, V value) {}

  private final AtomicReferenceArray<@Nullable Entry<V>> entries;
  private final int shift;
  private final Function<String, V> function;

  /** It has 2 to the power of {@code bits} places. */
  public RecentValues(int bits, Function<String, V> function) {
    entries = new AtomicReferenceArray<>(1 << bits);
    shift = Integer.SIZE - bits;
    this.function = function;
  }

  public V get(String key) {
    // The golden ratio spreads the hash codes of short strings over the top bits.
    int slot = (key.hashCode() * 0x9e3779b9) >>> shift;
    Entry<V> known = entries.getAcquire(slot);
    if (known == null || !known.key.equals(key)) {
      known = new Entry<>(key, function.apply(key));
      entries.setRelease(slot, known);
    }
    return known.value;
  }
}
