package org.shoalnlp.internal.layer.sense;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * The linear model as a second opinion for the accurate variant. It remembers collocations that a
 * small transformer does not, so the two make different mistakes.
 */
public final class SenseVoter {
  /** These take about 6 MB of the accurate model's file. */
  private static final int FEATURES = 400_000;

  private final AllWords model;

  private SenseVoter(AllWords model) {
    this.model = model;
  }

  public static SenseVoter train(List<PlainDocument> corpus, Monitor monitor) {
    LikelySenses all = new LikelySenses(0);
    return new SenseVoter(new AllWordsTrainer(true, FEATURES, all, 0, 1).train(corpus, monitor));
  }

  /** For each mark, a score for each of its {@link SenseOptions}. Only this sentence counts. */
  public List<double[]> scores(PlainSentence sentence) {
    return Occurrence.all(List.of(sentence)).stream()
        .map(word -> model.scores(word, Targets.meanings(word.context(), word.mark())))
        .toList();
  }

  public void write(ModelOutput out) {
    model.write(out);
  }

  /** Reads the voter that may stand at the end of a file. */
  public static @Nullable SenseVoter readIfAny(ModelInput in) {
    if (in.isExhausted()) {
      return null;
    }
    in.require(in.flag());
    return new SenseVoter(AllWords.read(in));
  }
}
