package org.shoalnlp.internal.layer.role;

import java.util.List;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;

/** A role labeller of any method. */
public interface RoleModel extends Model {

  /**
   * The frames of a tagged sentence, which is parsed unless it has a tree. With {@code marked}, its
   * predicates are the sentence's own; without, they are the main verbs that the model finds.
   */
  List<Frame> label(PlainSentence sentence, boolean marked);
}
