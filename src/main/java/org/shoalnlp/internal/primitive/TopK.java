package org.shoalnlp.internal.primitive;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Keeps the best few items of a search. */
public final class TopK {
  private TopK() {}

  /** Inserts into a list that is sorted best first, behind its equals, and holds it to a size. */
  public static <T> void insert(List<T> best, T item, ToDoubleFunction<T> score, int size) {
    int place = best.size();
    while (place > 0 && score.applyAsDouble(best.get(place - 1)) < score.applyAsDouble(item)) {
      place--;
    }
    best.add(place, item);
    if (best.size() > size) {
      best.remove(size);
    }
  }
}
