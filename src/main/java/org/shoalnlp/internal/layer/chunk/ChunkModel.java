package org.shoalnlp.internal.layer.chunk;

import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.model.Model;

/** A chunker of any method. */
public interface ChunkModel extends Model {

  List<Span> chunk(String[] words, String[] tags);

  /** Whether the model looks at POS tags at all. */
  default boolean readsTags() {
    return true;
  }
}
