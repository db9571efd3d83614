package org.shoalnlp.chunk;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.ChunkModel;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds the base phrases of a sentence. It is immutable, so threads can share one. */
public final class Chunker {
  private final Loaded<ChunkModel> loaded;

  private Chunker(String location) {
    loaded = Chunking.TASK.load(location);
  }

  /** Loads the bundled English model, which reads Penn Treebank tags. */
  public static Chunker load() {
    return load(Chunking.TASK.bundled("en"));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static Chunker load(String location) {
    return new Chunker(location);
  }

  /** Returns the chunks of a sentence in order, given a POS tag for each word. */
  public List<Span> chunk(List<String> words, List<String> tags) {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    return loaded.model().chunk(sentence.words(), sentence.tags());
  }
}
