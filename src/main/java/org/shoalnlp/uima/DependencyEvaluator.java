package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.dependency.Dependencies;

/**
 * Scores the heads and relations of words, as LAS and UAS. It runs after {@link GoldViewMover} and
 * the annotators.
 */
@ResourceMetaData(name = "Shoal dependency evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.DEPENDENCY})
public final class DependencyEvaluator extends Evaluator {
  /** Called by UIMA. */
  public DependencyEvaluator() {
    super(Dependencies.LAYER);
  }
}
