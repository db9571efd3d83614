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
  void aModelIsSharedForAsLongAsAnyoneHoldsIt() {
    String location = Trained.CHUNK_PERCEPTRON.train(folder).toString();
    Model held = Chunking.TASK.load(location).model();
    System.gc();
    assertThat(Chunking.TASK.load(location).model()).isSameAs(held);
  }

  @Test
  void aModelThatNobodyHoldsIsLetGo() {
    String location = Trained.CHUNK_PERCEPTRON.train(folder).toString();
    WeakReference<Model> dropped = new WeakReference<>(Chunking.TASK.load(location).model());
    System.gc();
    assertThat(dropped.get()).isNull();
  }
}
