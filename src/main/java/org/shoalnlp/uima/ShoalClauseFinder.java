package org.shoalnlp.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.layer.clause.ClauseModel;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.PhraseLayers;
import org.shoalnlp.type.Clause;

/** Finds properly nested clauses in tagged and chunked sentences. */
@ResourceMetaData(name = "Shoal clause finder")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.CHUNK},
    outputs = TypeNames.CLAUSE)
public final class ShoalClauseFinder extends ModelAnnotator<ClauseModel> {
  /** Called by UIMA. */
  public ShoalClauseFinder() {
    super(Clauses.TASK);
  }

  @Override
  void annotate(JCas cas, ClauseModel model) {
    if (keepsExisting() && CasCodec.has(cas, Clause.class)) {
      return;
    }
    List<CasSentence> sentences = sentences(cas);
    List<PlainSentence> plain = taggedSentences(cas, sentences, CasCodec.Part.CHUNKS);
    requireChunks(cas, plain);
    CasCodec.removeAll(cas, Clause.class);
    for (int i = 0; i < plain.size(); i++) {
      PhraseLayers.addClauses(sentences.get(i), model.find(plain.get(i)));
    }
  }
}
