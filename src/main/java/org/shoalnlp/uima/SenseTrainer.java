package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.sense.Senses;

/** Trains a model for {@link ShoalSenseTagger}. */
@ResourceMetaData(name = "Shoal sense trainer")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.WORD_SENSE})
public final class SenseTrainer extends Trainer {
  /** Called by UIMA. */
  public SenseTrainer() {
    super(Senses.TASK);
  }
}
