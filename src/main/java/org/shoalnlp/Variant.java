package org.shoalnlp;

import java.util.Locale;

/** The two kinds of bundled English model. Both give the same tags and labels. */
public enum Variant {
  /** A linear model for each layer. It is the default, and needs Java alone. */
  FAST,

  /**
   * One small transformer for all layers. It needs ONNX Runtime, and Shoal's artifact with the
   * classifier {@code accurate}, on the classpath.
   */
  ACCURATE;

  /** Returns the name that {@code --variant} and {@code modelVariant} take. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
