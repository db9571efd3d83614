package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.morph.Inflection;

/** Trains a model for {@link ShoalMorphTagger}. */
@ResourceMetaData(name = "Shoal morph trainer")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.FEATURES})
public final class MorphTrainer extends Trainer {
  /** Called by UIMA. */
  public MorphTrainer() {
    super(Inflection.TASK);
  }
}
