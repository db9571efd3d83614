package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.role.Roles;

/**
 * Scores arguments with and without labels, predicates and rolesets. It runs after {@link
 * GoldViewMover} and the annotators.
 */
@ResourceMetaData(name = "Shoal role evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.PREDICATE})
public final class RoleEvaluator extends Evaluator {

  /** Called by UIMA. */
  public RoleEvaluator() {
    super(Roles.LAYER);
  }
}
