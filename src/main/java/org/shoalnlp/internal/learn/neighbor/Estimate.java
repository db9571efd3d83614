package org.shoalnlp.internal.learn.neighbor;

import static org.shoalnlp.internal.learn.neighbor.Symbols.COARSE;
import static org.shoalnlp.internal.learn.neighbor.Symbols.LEFT;
import static org.shoalnlp.internal.learn.neighbor.Symbols.NOTHING;
import static org.shoalnlp.internal.learn.neighbor.Symbols.RIGHT;
import static org.shoalnlp.internal.learn.neighbor.Symbols.SELF;

import java.util.ArrayList;
import java.util.List;

/**
 * How the three probabilities of a symbol and its neighbors are estimated. The smoothed ways split
 * each into the probability of the coarse form and that of the symbol given its coarse form. Model
 * files name these, so none may change.
 */
public enum Estimate {
  /** Relative frequencies as in the papers, with a floor for what was never seen. */
  UNSMOOTHED,
  /** For symbols that are their own coarse form. */
  COARSE_ONLY,
  /** A neighbor's coarse form depends on the symbol, and the rest of it on coarse forms alone. */
  CLASSED,
  /** All of a neighbor depends on the symbol. */
  FULL;

  Factor[] factors() {
    List<Factor> factors = new ArrayList<>();
    int own = SELF + COARSE;
    factors.add(Factor.of(this == UNSMOOTHED ? SELF : own, NOTHING, NOTHING, NOTHING, NOTHING));
    if (this == CLASSED || this == FULL) {
      factors.add(Factor.of(SELF, own, NOTHING, own, NOTHING));
    }
    for (int side : new int[] {LEFT, RIGHT}) {
      int other = side + COARSE;
      factors.add(
          switch (this) {
            case UNSMOOTHED -> Factor.of(side, SELF, NOTHING, NOTHING, NOTHING);
            case COARSE_ONLY -> Factor.of(other, own, NOTHING, NOTHING, NOTHING, NOTHING, NOTHING);
            case CLASSED, FULL ->
                Factor.of(other, SELF, NOTHING, own, NOTHING, NOTHING, NOTHING, NOTHING, NOTHING);
          });
      if (this == CLASSED) {
        factors.add(Factor.of(side, other, own, other, NOTHING));
      } else if (this == FULL) {
        factors.add(Factor.of(side, other, SELF, other, own, other, NOTHING));
      }
    }
    return factors.toArray(Factor[]::new);
  }

  /** The papers leave out the factor of a neighbor beyond the ends; smoothing counts the end. */
  boolean skips(Factor factor, long[] window) {
    return this == UNSMOOTHED && window[factor.outcome()] == Symbols.BOUNDARY;
  }
}
