package org.shoalnlp.internal.layer.accurate;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.role.Nominals;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Tells which nouns and adjectives are predicates. It gives no layer itself, but serves {@link
 * RoleHead}.
 */
record NominalHead(int yes) implements Head {
  static final Kind KIND =
      new Kind("nominals", List.of(), List.of(), NominalHead::examples, NominalHead::open);

  private static final String PREDICATE = "predicate";

  /** F1 is highest a little below even odds. */
  private static final double LEAST = Math.log(0.38);

  private static NominalHead open(Network network) {
    return new NominalHead(network.labels(KIND).indexOf(PREDICATE));
  }

  IntStream find(Words words, Reading reading) {
    Matrix scores = reading.output(KIND.name());
    return IntStream.range(0, words.size())
        .filter(word -> Nominals.mayBeOne(words.tags[word]) && scores.get(word, yes) > LEAST);
  }

  @Override
  public void annotate(Key<?> key, PlainSentence sentence, Reading reading, Request request) {}

  private static void examples(Example example) {
    if (example.has(Example.NOMINALS)) {
      PlainSentence sentence = example.sentence;
      String[] labels = new String[sentence.size()];
      Arrays.fill(labels, TagScheme.OUTSIDE);
      for (Frame frame : sentence.get(FRAMES)) {
        labels[frame.word()] =
            Nominals.mayBeOne(sentence.tags()[frame.word()]) ? PREDICATE : Example.UNKNOWN;
      }
      example.teach(KIND.name(), List.of(labels));
    }
  }
}
