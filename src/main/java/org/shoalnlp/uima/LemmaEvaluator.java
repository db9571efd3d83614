package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;

/** Reports the accuracy of lemmas. It runs after {@link GoldViewMover} and the annotators. */
@ResourceMetaData(name = "Shoal lemma evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.LEMMA})
public final class LemmaEvaluator extends Evaluator {
  /** Called by UIMA. */
  public LemmaEvaluator() {
    super(Lemmatizing.LAYER);
  }
}
