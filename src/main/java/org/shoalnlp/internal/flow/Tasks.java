package org.shoalnlp.internal.flow;

import java.util.List;
import org.shoalnlp.internal.base.SettingException;
import org.shoalnlp.internal.chunk.ChunkModel;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.pos.PosModel;

/** All tasks, in the order that their layers build on each other. */
public final class Tasks {
  private static final List<Task<?>> ALL = List.of(PosModel.TASK, ChunkModel.TASK);

  private Tasks() {}

  public static List<String> names() {
    return ALL.stream().map(Task::name).toList();
  }

  public static Task<?> named(String name) {
    return ALL.stream()
        .filter(task -> task.name().equals(name))
        .findFirst()
        .orElseThrow(() -> SettingException.unknown("task or layer", name, names()));
  }
}
