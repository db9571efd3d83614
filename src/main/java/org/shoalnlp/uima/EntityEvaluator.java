package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.entity.Entities;

/**
 * Scores entities by exact spans, with and without labels. It runs after {@link GoldViewMover} and
 * the annotators.
 */
@ResourceMetaData(name = "Shoal entity evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.NAMED_ENTITY})
public final class EntityEvaluator extends Evaluator {
  /** Called by UIMA. */
  public EntityEvaluator() {
    super(Entities.LAYER);
  }
}
