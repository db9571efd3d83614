package org.shoalnlp.internal.model;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What a model has worked out about sentences, kept for the next layer that it is asked for. */
public final class Memo {
  /** For the plain Java classes, which are handed a sentence at a time. */
  static final Memo RECENT = new Memo(8 << 20, true);

  /** Keeps nothing. */
  public static final Memo NONE = new Memo(0, false);

  private record Key(Object owner, List<String> words) {}

  private record Kept(Object value, long bytes) {}

  private final Map<Key, Kept> kept = new LinkedHashMap<>();
  private final boolean forgets;
  private long room;

  /**
   * Past {@code bytes}, it either {@code forgets} the oldest sentences or takes no more. The second
   * suits a document, since each layer starts again with its first sentence.
   */
  public Memo(long bytes, boolean forgets) {
    room = bytes;
    this.forgets = forgets;
  }

  /** What {@code owner} keeps for a sentence. If nothing, {@code work} runs outside any lock. */
  public <T> T get(Object owner, String[] words, Class<T> type, long bytes, Supplier<T> work) {
    Key key = new Key(owner, List.of(words));
    synchronized (this) {
      Kept known = kept.get(key);
      if (known != null) {
        return type.cast(known.value);
      }
    }
    T value = work.get();
    keep(key, new Kept(value, bytes));
    return value;
  }

  private synchronized void keep(Key key, Kept value) {
    if ((forgets || value.bytes <= room) && kept.putIfAbsent(key, value) == null) {
      room -= value.bytes;
    }
    for (Iterator<Kept> oldest = kept.values().iterator(); room < 0; oldest.remove()) {
      room += oldest.next().bytes;
    }
  }
}
