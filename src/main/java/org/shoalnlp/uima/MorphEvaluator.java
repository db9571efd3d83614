package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.morph.Inflection;

/**
 * Scores the features of words, as whole bundles. It runs after {@link GoldViewMover} and the
 * annotators.
 */
@ResourceMetaData(name = "Shoal morph evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.FEATURES})
public final class MorphEvaluator extends Evaluator {
  /** Called by UIMA. */
  public MorphEvaluator() {
    super(Inflection.LAYER);
  }
}
