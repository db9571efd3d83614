package org.shoalnlp.internal.model;

import java.util.Map;
import org.shoalnlp.internal.primitive.ModelOutput;

/** What training produces. A model is immutable, so all threads share it. */
public interface Model {
  void write(ModelOutput out);

  /** What was learned, for {@code shoal info}. */
  default Map<String, String> facts() {
    return Map.of();
  }
}
