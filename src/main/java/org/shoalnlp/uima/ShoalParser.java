package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.tree.Parsing;

/**
 * Gives each sentence a constituency tree, with the Penn Treebank's labels and no function tags.
 */
@ResourceMetaData(name = "Shoal parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.CONSTITUENT)
public final class ShoalParser extends LabellingAnnotator {
  /** Called by UIMA. */
  public ShoalParser() {
    super(Parsing.LAYER);
  }
}
