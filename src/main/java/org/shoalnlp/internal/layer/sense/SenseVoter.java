package org.shoalnlp.internal.layer.sense;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;

/**
 * The linear model as a second opinion for the accurate variant. It remembers collocations that a
 * small transformer does not, so the two make different mistakes.
 */
public final class SenseVoter {
  /** Its name among the parts of an accurate model. */
  public static final String PART = "voter.bin";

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

  /** A score for each of a word's options, if there is a choice. */
  List<Double> votes(Occurrence word, List<Meaning> own, int options) {
    return options < 2 ? List.of() : Arrays.stream(model.scores(word, own)).boxed().toList();
  }

  public void write(ModelOutput out) {
    model.writeScorer(out);
  }

  public static SenseVoter read(ModelInput in) {
    in.require(in.flag());
    return new SenseVoter(AllWords.readScorer(in));
  }
}
