package org.shoalnlp.internal.chunk;

import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Task;

/** A chunker of any method. */
public interface ChunkModel extends Model {
  Task<ChunkModel> TASK =
      new Task<>(
          "chunk",
          List.of(
              ChunkLearner.method("perceptron", LinearChunker::perceptron, LinearChunker::read),
              ChunkLearner.method("crf", LinearChunker::crf, LinearChunker::read),
              ChunkLearner.method("neighbor", NeighborChunker::learner, NeighborChunker::read)));

  List<Span> chunk(String[] words, String[] tags);

  /** Whether the model looks at POS tags at all. */
  default boolean readsTags() {
    return true;
  }
}
