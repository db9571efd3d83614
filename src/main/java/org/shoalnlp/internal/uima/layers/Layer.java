package org.shoalnlp.internal.uima.layers;

import java.util.function.Supplier;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.uima.cas.LayerStore;

/**
 * All that Shoal knows about one layer. Its trainer and evaluator are named after it, as {@code
 * ChunkTrainer} and {@code ChunkEvaluator} are.
 *
 * @param task its name and methods
 * @param store its place in the CAS
 * @param scorer makes what it is measured by
 * @param annotator the name of its annotator's class in {@code org.shoalnlp.uima}
 * @param keptByDefault whether the input's own is kept when no layers are named
 */
public record Layer(
    Task<?> task,
    LayerStore store,
    Supplier<Scorer> scorer,
    String annotator,
    boolean keptByDefault) {
  public String name() {
    return task.name();
  }
}
