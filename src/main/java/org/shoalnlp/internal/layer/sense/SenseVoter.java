package org.shoalnlp.internal.layer.sense;

import java.util.List;
import java.util.stream.IntStream;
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

  /** For each mark, a score for each of its options. Only this sentence counts. */
  public List<double[]> scores(PlainSentence sentence, List<SenseOptions> options) {
    List<Occurrence> words = Occurrence.all(List.of(sentence));
    return IntStream.range(0, words.size())
        .mapToObj(i -> scores(words.get(i), options.get(i)))
        .toList();
  }

  private double[] scores(Occurrence word, SenseOptions options) {
    int count = options.meanings().size();
    return count < 2
        ? new double[count]
        : model.scores(word, options.meanings().subList(0, options.own()));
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
