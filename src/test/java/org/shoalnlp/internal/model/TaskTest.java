package org.shoalnlp.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.layer.chunk.Chunking;

class TaskTest {
  @TempDir Path folder;

  @Test
  void aModelIsSharedForAsLongAsAnyoneHoldsIt() throws InterruptedException {
    String location = Trained.CHUNK_PERCEPTRON.train(folder).toString();
    Model held = Chunking.TASK.load(location).model();
    assertCollected(new WeakReference<>(Chunking.TASK.load(location)));
    assertThat(Chunking.TASK.load(location).model()).isSameAs(held);
  }

  @Test
  void aModelThatNobodyHoldsIsLetGo() throws InterruptedException {
    String location = Trained.CHUNK_PERCEPTRON.train(folder).toString();
    assertCollected(new WeakReference<>(Chunking.TASK.load(location).model()));
  }

  /** The JVM skips a collection while another thread is unzipping, so this asks until one runs. */
  private static void assertCollected(WeakReference<?> reference) throws InterruptedException {
    for (int tries = 0; tries < 200 && !reference.refersTo(null); tries++) {
      System.gc();
      Thread.sleep(50);
    }
    assertThat(reference.get()).isNull();
  }
}
