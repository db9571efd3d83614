package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.pos.PosModel;
import org.shoalnlp.internal.score.Scorer;
import org.shoalnlp.internal.score.Scorers;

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
