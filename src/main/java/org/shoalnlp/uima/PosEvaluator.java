package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.pos.Tagging;

/** Reports the accuracy of POS tags. It runs after {@link GoldViewMover} and the annotators. */
@ResourceMetaData(name = "Shoal pos evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS})
public final class PosEvaluator extends Evaluator {

  /** Called by UIMA. */
  public PosEvaluator() {
    super(Tagging.LAYER);
  }
}
