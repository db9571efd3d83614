package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.type.SenseTarget;

/**
 * Gives words their senses. In a document that has {@link SenseTarget} annotations it answers
 * those; in any other it finds the content words, multiwords and names itself.
 */
@ResourceMetaData(name = "Shoal sense tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.WORDNET_SENSE)
public final class ShoalSenseTagger extends ModelAnnotator {
  /** Called by UIMA. */
  public ShoalSenseTagger() {
    super(Senses.LAYER);
  }
}
