package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.tree.Parsing;

/**
 * Scores the brackets of trees, with and without labels. It runs after {@link GoldViewMover} and
 * the annotators.
 */
@ResourceMetaData(name = "Shoal tree evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.CONSTITUENT})
public final class TreeEvaluator extends Evaluator {
  /** Called by UIMA. */
  public TreeEvaluator() {
    super(Parsing.LAYER);
  }
}
