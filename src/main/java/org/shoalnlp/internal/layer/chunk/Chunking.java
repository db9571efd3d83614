package org.shoalnlp.internal.layer.chunk;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.chunk.contract.ChunkLearner;
import org.shoalnlp.internal.layer.chunk.contract.ChunkModel;
import org.shoalnlp.internal.layer.chunk.lexicalized.LexicalizedChunker;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.primitive.Locations;

/** The chunking task with its methods. */
public final class Chunking {
  public static final String LAYER = ChunkModel.LAYER;

  /**
   * The chunker that was bundled with format version 1. Sense models that read chunks have none of
   * their own, and go on getting them from it.
   */
  public static final String FORMAT_1_MODEL = Locations.MODELS + "format-1/en-chunk.model";

  public static final Task<ChunkModel> TASK =
      new Task<>(
          LAYER,
          Set.of(Tagging.LAYER),
          List.of(
              ChunkLearner.method("perceptron", LinearChunker::perceptron, LinearChunker::read),
              ChunkLearner.method("crf", LinearChunker::crf, LinearChunker::read),
              ChunkLearner.method("neighbor", NeighborChunker::learner, NeighborChunker::read),
              ChunkLearner.method("hmm", HmmChunker::learner, HmmChunker::read),
              ChunkLearner.method(
                  "lexicalized-hmm", LexicalizedChunker::learner, LexicalizedChunker::read)));

  private Chunking() {}
}
