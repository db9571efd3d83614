package org.shoalnlp.internal.uima.layers;

import java.util.function.Supplier;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.uima.cas.LayerStore;

/**
 * All that Shoal knows about one layer.
 *
 * @param task its name and methods
 * @param store its keys, and their place in the CAS
 * @param scorer makes what it is measured by
 * @param keptByDefault whether the input's own is kept when no layers are named
 */
public record Layer(
    Task<?> task,
    LayerStore store,
    Supplier<Scorer> scorer,
    Class<? extends AnalysisComponent> annotator,
    Class<? extends AnalysisComponent> trainer,
    Class<? extends AnalysisComponent> evaluator,
    boolean keptByDefault) {
  public String name() {
    return task.name();
  }

  /** Its main content. */
  public Key<?> key() {
    return store.keys().get(0);
  }
}
