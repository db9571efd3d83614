package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.sense.Senses;

/**
 * Reports the accuracy of senses beside a baseline, with scores for each sense. It runs after
 * {@link GoldViewMover} and the annotators.
 */
@ResourceMetaData(name = "Shoal sense evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.WORD_SENSE})
public final class SenseEvaluator extends Evaluator {
  /** Called by UIMA. */
  public SenseEvaluator() {
    super(Senses.LAYER);
  }
}
