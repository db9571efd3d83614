package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.WordSense;
import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.layer.sense.SenseModel;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.SenseLayer;
import org.shoalnlp.type.SenseTarget;

/**
 * Gives words their senses. In a document that has {@link SenseTarget} annotations it answers
 * those; in any other it finds the content words, multiwords and names itself.
 */
@ResourceMetaData(name = "Shoal sense tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.WORDNET_SENSE)
public final class ShoalSenseTagger extends ModelAnnotator<SenseModel> {
  /** Called by UIMA. */
  public ShoalSenseTagger() {
    super(Senses.TASK);
  }

  @Override
  void annotate(JCas cas, SenseModel model) {
    if (keepsExisting() && CasCodec.has(cas, WordSense.class)) {
      return;
    }
    List<CasSentence> sentences = sentences(cas);
    boolean marked = CasCodec.has(cas, SenseTarget.class);
    // A model trained without tags is used without them.
    boolean tagged = !header().tags().isEmpty();
    CasCodec.Part[] parts = {CasCodec.Part.CHUNKS, CasCodec.Part.SENSES};
    List<PlainSentence> plain =
        tagged
            ? taggedSentences(cas, sentences, parts)
            : CasCodec.read(cas, sentences, CasSentence::modelWords, parts);
    if (model.readsChunks()) {
      requireChunks(cas, plain);
    }
    CasCodec.removeAll(cas, WordSense.class);
    if (!marked) {
      for (PlainSentence sentence : plain) {
        sentence.senses().clear();
        sentence.senses().addAll(model.targets(sentence));
      }
    }
    model.answer(plain);
    for (int i = 0; i < plain.size(); i++) {
      SenseLayer.addSenses(sentences.get(i), plain.get(i).senses());
    }
  }
}
