package org.shoalnlp.internal.primitive;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values that are computed when first asked for. Two threads may both compute one, but none waits.
 */
public final class LazyArray<T> {
  private final AtomicReferenceArray<@Nullable T> values;
  private final IntFunction<T> compute;

  public LazyArray(int size, IntFunction<T> compute) {
    values = new AtomicReferenceArray<>(size);
    this.compute = compute;
  }

  public T get(int index) {
    T known = values.get(index);
    if (known == null) {
      known = compute.apply(index);
      values.set(index, known);
    }
    return known;
  }
}
