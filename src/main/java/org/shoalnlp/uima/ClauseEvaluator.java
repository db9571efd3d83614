package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.clause.Clauses;

/**
 * Scores clauses by exact spans, and by their starts and ends. It runs after {@link GoldViewMover}
 * and the annotators.
 */
@ResourceMetaData(name = "Shoal clause evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.CLAUSE})
public final class ClauseEvaluator extends Evaluator {

  /** Called by UIMA. */
  public ClauseEvaluator() {
    super(Clauses.LAYER);
  }
}
