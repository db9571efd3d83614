package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.layer.role.RoleModel;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.RoleLayer;

/**
 * Gives predicates their rolesets and arguments. In a document that has {@code SemPred} annotations
 * it labels those; in any other it finds the main verbs itself. It uses {@code Constituent} trees
 * where there are any, and otherwise parses for itself.
 */
@ResourceMetaData(name = "Shoal role labeller")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = {TypeNames.PREDICATE, TypeNames.ARGUMENT, TypeNames.LEMMA, TypeNames.PATH})
public final class ShoalRoleLabeller extends ModelAnnotator<RoleModel> {
  /** Called by UIMA. */
  public ShoalRoleLabeller() {
    super(Roles.TASK);
  }

  @Override
  void annotate(JCas cas, RoleModel model) {
    if (keepsExisting() && CasCodec.has(cas, SemArg.class)) {
      return;
    }
    List<CasSentence> sentences = sentences(cas);
    List<PlainSentence> plain =
        taggedSentences(cas, sentences, CasCodec.Part.TREES, CasCodec.Part.ROLES);
    boolean marked = CasCodec.has(cas, SemPred.class);
    RoleLayer.remove(cas);
    for (int i = 0; i < plain.size(); i++) {
      RoleLayer.add(sentences.get(i), model.label(plain.get(i), marked));
    }
  }
}
