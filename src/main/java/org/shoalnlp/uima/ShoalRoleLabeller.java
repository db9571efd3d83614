package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.role.RoleModel;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.RoleStore;

/**
 * Gives predicates their rolesets and arguments. In a document that has {@code SemPred} annotations
 * it labels those; in any other it finds the main verbs itself. It uses {@code Constituent} trees
 * where there are any, and otherwise parses for itself.
 */
@ResourceMetaData(name = "Shoal role labeller")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = {TypeNames.PREDICATE, TypeNames.ARGUMENT, TypeNames.LEMMA, TypeNames.PATH})
public final class ShoalRoleLabeller extends ModelAnnotator {
  /** Called by UIMA. */
  public ShoalRoleLabeller() {
    super(Roles.LAYER);
  }

  @Override
  LayerStore store(Choice choice) {
    return new RoleStore(!(choice.loaded().model() instanceof RoleModel));
  }
}
