package org.shoalnlp.internal.layer.role;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.tree.Parser;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** The semantic role task with its methods. */
public final class Roles {
  public static final String LAYER = "role";

  public static final Task<RoleModel> TASK =
      new Task<>(
          LAYER,
          Set.of(Tagging.LAYER),
          List.of(
              new Method<>("linear", LinearRoles::learner, LinearRoles::read),
              new Method<>("path", PathRoles::learner, PathRoles::read)));

  private Roles() {}

  /** A parser for a role model to keep: trained on the corpus's trees, or else the bundled one. */
  static Parser parser(List<PlainSentence> sentences, int seed) {
    return sentences.stream().allMatch(sentence -> sentence.constituents().isEmpty())
        ? Parsing.TASK.load(Parsing.TASK.bundled("en")).model()
        : Parsing.train(sentences, Parsing.EPOCHS, seed, Monitor.SILENT);
  }

  static List<PlainSentence> trainingSentences(List<PlainDocument> corpus) {
    List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
    Training.requireLayer(
        sentences,
        "semantic roles",
        sentence -> sentence.frames().stream().flatMap(frame -> frame.roles().stream()).toList());
    Training.requireTags(sentences);
    return sentences;
  }
}
