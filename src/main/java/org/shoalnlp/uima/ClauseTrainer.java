package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.clause.Clauses;

/** Trains a model for {@link ShoalClauseFinder}. */
@ResourceMetaData(name = "Shoal clause trainer")
@TypeCapability(
    inputs = {
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.POS,
      TypeNames.CHUNK,
      TypeNames.CLAUSE
    })
public final class ClauseTrainer extends Trainer {
  /** Called by UIMA. */
  public ClauseTrainer() {
    super(Clauses.TASK);
  }
}
