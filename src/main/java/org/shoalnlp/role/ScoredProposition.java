package org.shoalnlp.role;

import java.util.List;

/**
 * A proposition with the model's estimates, from 0 to 1, that its parts are right.
 *
 * @param proposition the predicate and its arguments
 * @param roleset the confidence in the roleset
 * @param arguments the confidence in the extent and role of each argument, in their order
 */
public record ScoredProposition(Proposition proposition, double roleset, List<Double> arguments) {
  /** Copies the list, so that the record is immutable. */
  public ScoredProposition {
    arguments = List.copyOf(arguments);
  }
}
