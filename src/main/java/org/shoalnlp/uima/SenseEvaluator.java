package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.evaluate.score.SenseScorer;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.sense.Targets;

/**
 * Reports the accuracy of senses beside a baseline, with scores for each sense. It runs after
 * {@link GoldViewMover} and the annotators.
 */
@ResourceMetaData(name = "Shoal sense evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.WORD_SENSE})
public final class SenseEvaluator extends Evaluator {
  private final Scorer scorer = new SenseScorer(Targets::firstSenses);

  /** Called by UIMA. */
  public SenseEvaluator() {
    super(Senses.TASK.name());
  }

  @Override
  Scorer scorer() {
    return scorer;
  }
}
