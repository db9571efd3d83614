package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.role.Roles;

/** Trains a model for {@link ShoalRoleLabeller}. */
@ResourceMetaData(name = "Shoal role trainer")
@TypeCapability(
    inputs = {
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.POS,
      TypeNames.CONSTITUENT,
      TypeNames.PREDICATE
    })
public final class RoleTrainer extends Trainer {
  /** Called by UIMA. */
  public RoleTrainer() {
    super(Roles.TASK);
  }
}
