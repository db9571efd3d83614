package org.shoalnlp.role;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.layer.role.RoleModel;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds who did what to whom. It is immutable, so threads can share one. */
public final class RoleLabeller {
  private final Loaded<RoleModel> loaded;

  private RoleLabeller(String location) {
    loaded = Roles.TASK.load(location);
  }

  /** Loads the bundled English model, which gives PropBank roles. */
  public static RoleLabeller load() {
    return load(Roles.TASK.bundled("en"));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static RoleLabeller load(String location) {
    return new RoleLabeller(location);
  }

  /**
   * Returns a proposition for each main verb of a sentence, given a Penn Treebank tag for each
   * word.
   */
  public List<Proposition> label(List<String> words, List<String> tags) {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    List<Frame> frames = words.isEmpty() ? List.of() : loaded.model().label(sentence, false);
    return frames.stream()
        .map(frame -> new Proposition(frame.word(), frame.lemma(), frame.roleset(), frame.roles()))
        .toList();
  }
}
