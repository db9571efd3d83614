package org.shoalnlp.internal.learn.linear;

import org.shoalnlp.internal.primitive.Monitor;

/** Trains a chain model as a conditional random field, by L-BFGS with an L2 penalty. */
record Crf(int iterations, double l2) implements ChainTrainer {

  @Override
  public ChainModel train(ChainData data, Monitor monitor) {
    CrfObjective objective = new CrfObjective(data, l2);
    return objective.model(Lbfgs.minimize(objective, objective.size(), iterations, monitor));
  }
}
