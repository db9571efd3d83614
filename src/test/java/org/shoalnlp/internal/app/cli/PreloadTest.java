package org.shoalnlp.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;

class PreloadTest {
  @Test
  void itsThreadEndsWithTheCommand() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    List<Layer> wanted = List.of(Layers.named("role"));
    new Preload(new ModelChoice("en", "fast", List.of()).plan(wanted, List.of())).close();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("preload") && !before.contains(thread));
  }
}
