package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.evaluate.score.Scorers;
import org.shoalnlp.internal.layer.pos.PosModel;

/** Reports the accuracy of POS tags. It runs after {@link GoldViewMover} and the annotators. */
@ResourceMetaData(name = "Shoal pos evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS})
public final class PosEvaluator extends Evaluator {

  /** Called by UIMA. */
  public PosEvaluator() {
    super(PosModel.TASK.name());
  }

  @Override
  Scorer scorer() {
    return Scorers.pos();
  }
}
