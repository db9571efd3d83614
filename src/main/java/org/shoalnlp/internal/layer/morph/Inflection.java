package org.shoalnlp.internal.layer.morph;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.text.WordKey;

/** The layer of morphological features. */
public final class Inflection {
  public static final String LAYER = "morph";

  /** A word's features as CoNLL-U writes them, such as {@code Case=Nom|Number=Sing}. */
  public static final WordKey FEATURES =
      new WordKey(LAYER, "features", "features", WordKey.Kind.DESCRIPTION);

  public static final Task<Model> TASK =
      new Task<>(
          LAYER,
          Set.of(Tagging.LAYER),
          List.of(new Method<>("greedy", MorphModel::learner, MorphModel::read)));

  private Inflection() {}
}
