package org.shoalnlp.internal.learn.neighbor;

import java.util.Arrays;
import org.shoalnlp.internal.primitive.Hashes;

/**
 * One probability in the model's product: of the value at one place in the window, given the class
 * and a context. Model files hold the keys made here.
 *
 * @param contexts from the most specific to the least
 * @param pooled the last resort, which ignores the class
 */
record Factor(int outcome, Context[] contexts, Context pooled) {
  /** Two places in the window that a probability is conditioned on. */
  record Context(long seed, int first, int second) {
    long key(long[] window) {
      return Hashes.mix(seed ^ window[first], window[second]);
    }
  }

  /** Takes pairs of places; the last pair is the pooled context. */
  static Factor of(int outcome, int... places) {
    Context[] all = new Context[places.length / 2];
    Arrays.setAll(
        all, i -> new Context(Hashes.mix(outcome + 1, i + 1), places[2 * i], places[2 * i + 1]));
    return new Factor(outcome, Arrays.copyOf(all, all.length - 1), all[all.length - 1]);
  }

  long event(long context, long[] window) {
    return Hashes.mix(context, window[outcome]);
  }
}
