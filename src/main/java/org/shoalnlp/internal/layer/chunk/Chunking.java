package org.shoalnlp.internal.layer.chunk;

import java.util.List;
import org.shoalnlp.internal.layer.chunk.hybrid.LexicalizedChunker;
import org.shoalnlp.internal.model.Task;

/** The chunking task with its methods. */
public final class Chunking {
  public static final Task<ChunkModel> TASK =
      new Task<>(
          "chunk",
          List.of(
              ChunkLearner.method("perceptron", LinearChunker::perceptron, LinearChunker::read),
              ChunkLearner.method("crf", LinearChunker::crf, LinearChunker::read),
              ChunkLearner.method("neighbor", NeighborChunker::learner, NeighborChunker::read),
              ChunkLearner.method("hmm", HmmChunker::learner, HmmChunker::read),
              ChunkLearner.method(
                  "lexicalized-hmm", LexicalizedChunker::learner, LexicalizedChunker::read)));

  private Chunking() {}
}
