package org.shoalnlp.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.evaluate.score.Scorers;
import org.shoalnlp.internal.layer.chunk.Chunking;

/**
 * Scores chunks by exact spans, with and without labels, and per token. It runs after {@link
 * GoldViewMover} and the annotators.
 */
@ResourceMetaData(name = "Shoal chunk evaluator")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.CHUNK})
public final class ChunkEvaluator extends Evaluator {
  /** The types of chunk to score, such as {@code NP}. By default all are. */
  public static final String PARAM_TYPES = "types";

  @ConfigurationParameter(name = PARAM_TYPES, mandatory = false)
  private List<String> types = List.of();

  /** Called by UIMA. */
  public ChunkEvaluator() {
    super(Chunking.LAYER);
  }

  @Override
  void reset() {
    super.reset();
    types = List.of();
  }

  @Override
  Scorer newScorer() {
    return Scorers.chunks(types);
  }
}
