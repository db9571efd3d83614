package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.layer.clause.Clauses;

/** Finds properly nested clauses in tagged and chunked sentences. */
@ResourceMetaData(name = "Shoal clause finder")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.CHUNK},
    outputs = TypeNames.CLAUSE)
public final class ShoalClauseFinder extends ModelAnnotator {
  /** Called by UIMA. */
  public ShoalClauseFinder() {
    super(Clauses.LAYER);
  }
}
