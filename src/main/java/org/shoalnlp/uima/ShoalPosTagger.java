package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.Arrays;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.layer.pos.PosModel;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.WordLayers;

/** Gives each token a part of speech. The bundled English model uses Penn Treebank tags. */
@ResourceMetaData(name = "Shoal POS tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.POS)
public final class ShoalPosTagger extends ModelAnnotator<PosModel> {
  /** Called by UIMA. */
  public ShoalPosTagger() {
    super(PosModel.TASK);
  }

  @Override
  void annotate(JCas cas, PosModel model) {
    requireTokens(cas);
    if (!keepsExisting() && CasCodec.has(cas, POS.class)) {
      WordLayers.removeTags(cas);
    }
    boolean untagged = !CasCodec.has(cas, POS.class);
    for (CasSentence sentence : CasSentence.each(cas)) {
      if (!untagged && !Arrays.asList(sentence.tags()).contains("")) {
        continue;
      }
      String[] tags = model.tag(sentence.modelWords());
      for (int i = 0; i < tags.length; i++) {
        POS existing = untagged ? null : sentence.pos(i);
        if (existing == null) {
          WordLayers.addTag(cas, sentence.token(i), tags[i], "");
        } else if (existing.getPosValue() == null || existing.getPosValue().isEmpty()) {
          existing.setPosValue(tags[i]);
        }
      }
    }
  }
}
