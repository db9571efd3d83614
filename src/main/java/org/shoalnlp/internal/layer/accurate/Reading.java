package org.shoalnlp.internal.layer.accurate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.shoalnlp.internal.learn.encoder.Matrix;

/** What the encoder makes of one sentence, and what the heads have worked out from that. */
final class Reading {
  private final Map<String, Matrix> outputs;
  private final Map<Class<?>, Object> found = new HashMap<>();

  Reading(Map<String, Matrix> outputs) {
    this.outputs = outputs;
  }

  /** A row for each word, with one before the first and one after the last. */
  Matrix states() {
    return output("states");
  }

  /** What a head has added to the graph of words. It has a row for each word. */
  Matrix output(String name) {
    return requireNonNull(outputs.get(name), name);
  }

  boolean has(String output) {
    return outputs.containsKey(output);
  }

  /** A probability whose log odds have been scaled by {@code trust}. */
  static double tempered(double probability, double trust) {
    double right = Math.pow(probability, trust);
    return right / (right + Math.pow(Math.max(0, 1 - probability), trust));
  }

  /** Does work that several layers need only once. Its type names it. */
  synchronized <T> T once(Class<T> type, Supplier<T> work) {
    if (!found.containsKey(type)) {
      found.put(type, work.get());
    }
    return type.cast(found.get(type));
  }
}
