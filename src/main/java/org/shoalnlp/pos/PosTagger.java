package org.shoalnlp.pos;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.layer.pos.PosModel;
import org.shoalnlp.internal.model.Loaded;

/** Gives words their parts of speech. It is immutable, so threads can share one. */
public final class PosTagger {
  private final Loaded<PosModel> loaded;

  private PosTagger(String location) {
    loaded = PosModel.TASK.load(location);
  }

  /** Loads the bundled English model, which gives Penn Treebank tags. */
  public static PosTagger load() {
    return load(PosModel.TASK.bundled("en"));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static PosTagger load(String location) {
    return new PosTagger(location);
  }

  /** Returns a tag for each word of a sentence. */
  public List<String> tag(List<String> words) {
    return List.of(loaded.model().tag(words.toArray(String[]::new)));
  }
}
