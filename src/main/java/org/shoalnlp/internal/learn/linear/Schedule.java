package org.shoalnlp.internal.learn.linear;

import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.KeyIndex;

/**
 * How a sparse model is trained.
 *
 * @param features the most that it may have, or 0 for no limit
 */
public record Schedule(int epochs, int features, int seed) {
  /** The user's parameters over a method's default. */
  public static Schedule of(Settings settings, int epochs) {
    return new Schedule(
        settings.epochs(epochs),
        settings.integer("features", 0, 0, KeyIndex.MAX_ID),
        settings.seed());
  }
}
