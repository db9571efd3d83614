package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;

/** Trains a model for {@link ShoalLemmatizer}. */
@ResourceMetaData(name = "Shoal lemma trainer")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.LEMMA})
public final class LemmaTrainer extends Trainer {
  /** Called by UIMA. */
  public LemmaTrainer() {
    super(Lemmatizing.TASK);
  }
}
