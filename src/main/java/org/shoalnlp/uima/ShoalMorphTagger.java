package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.morph.Inflection;

/** Gives each token its features of Universal Dependencies, such as number, case and tense. */
@ResourceMetaData(name = "Shoal morphological tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.FEATURES)
public final class ShoalMorphTagger extends ModelAnnotator {
  /** Called by UIMA. */
  public ShoalMorphTagger() {
    super(Inflection.LAYER);
  }
}
