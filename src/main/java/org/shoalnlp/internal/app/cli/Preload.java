package org.shoalnlp.internal.app.cli;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.uima.layers.ModelChoice;

/** Decodes models on another thread while UIMA starts. The annotators then share them. */
final class Preload implements AutoCloseable {
  private final List<Loaded<?>> held = new CopyOnWriteArrayList<>();
  private final Thread thread;
  private volatile boolean closed;

  Preload(List<ModelChoice.Step> steps) {
    thread = new Thread(() -> load(steps), "preload");
    thread.setDaemon(true);
    thread.start();
  }

  private void load(List<ModelChoice.Step> steps) {
    try {
      for (ModelChoice.Step step : steps) {
        if (!closed) {
          held.add(Catalog.load(step.layer().task(), step.model()));
        }
      }
    } catch (ShoalException e) {
      // The annotator meets the same failure, and reports it.
      held.clear();
    }
  }

  /**
   * Waits for the model that is being decoded, since the command may run inside another program.
   */
  @Override
  public void close() {
    closed = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    held.clear();
  }
}
