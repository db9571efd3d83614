package org.shoalnlp.internal.uima.flow;

import java.util.List;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.pos.PosModel;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.primitive.SettingException;

/** All tasks, in the order that their layers build on each other. */
public final class Tasks {
  private static final List<Task<?>> ALL =
      List.of(PosModel.TASK, Chunking.TASK, Clauses.TASK, Senses.TASK, Roles.TASK);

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
