package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;

/** Gives each token its lemma, such as <i>hope</i> for <i>hoping</i>. */
@ResourceMetaData(name = "Shoal lemmatizer")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.LEMMA)
public final class ShoalLemmatizer extends ModelAnnotator {
  /** Called by UIMA. */
  public ShoalLemmatizer() {
    super(Lemmatizing.LAYER);
  }
}
