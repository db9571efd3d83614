package org.shoalnlp.internal.layer.morph;

import org.shoalnlp.internal.text.WordKey;

/** The layer of morphological features. */
public final class Inflection {
  public static final String LAYER = "morph";

  /** A word's features as CoNLL-U writes them, such as {@code Case=Nom|Number=Sing}. */
  public static final WordKey FEATURES =
      new WordKey(LAYER, "features", "features", WordKey.Kind.DESCRIPTION);

  private Inflection() {}
}
