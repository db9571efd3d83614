package org.shoalnlp.internal.app.cli;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.uima.flow.Tasks;

/** Decodes bundled models on another thread while UIMA starts. The annotators then share them. */
final class Preload implements AutoCloseable {
  private final List<Loaded<?>> held = new CopyOnWriteArrayList<>();

  Preload(List<String> taskNames) {
    List<Task<?>> tasks = taskNames.stream().<Task<?>>map(Tasks::named).toList();
    Thread thread = new Thread(() -> load(tasks), "preload");
    thread.setDaemon(true);
    thread.start();
  }

  private void load(List<Task<?>> tasks) {
    try {
      tasks.forEach(task -> held.add(task.load(task.bundled("en"))));
    } catch (ShoalException e) {
      // The annotator meets the same failure, and reports it.
      held.clear();
    }
  }

  @Override
  public void close() {
    held.clear();
  }
}
