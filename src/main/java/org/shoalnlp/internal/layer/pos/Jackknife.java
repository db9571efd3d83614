package org.shoalnlp.internal.layer.pos;

import static org.shoalnlp.internal.text.PlainSentence.TAGS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Rewriting;

/** Tags a corpus with the mistakes that a tagger makes on text it has not seen. */
public final class Jackknife {
  private Jackknife() {}

  /** The tags of each sentence, from a tagger trained on the other parts of the corpus. */
  public static List<String[]> tags(List<PlainSentence> sentences, int parts, Monitor monitor) {
    return copies(sentences, parts, Jackknife::tagger, monitor).stream()
        .map(PlainSentence::tags)
        .toList();
  }

  /** Copies of the sentences, each labelled anew by what was {@code trained} on the other parts. */
  public static List<PlainSentence> copies(
      List<PlainSentence> sentences,
      int parts,
      Function<List<PlainSentence>, Consumer<PlainSentence>> trained,
      Monitor monitor) {
    int size = sentences.size();
    List<PlainSentence> copies = sentences.stream().map(Rewriting::copy).toList();
    if (size >= 2 * parts) {
      monitor.progress("retagging", 0, -1);
      IntStream.range(0, parts)
          .parallel()
          .forEach(
              part -> {
                int from = size * part / parts;
                int to = size * (part + 1) / parts;
                List<PlainSentence> others = new ArrayList<>(sentences);
                others.subList(from, to).clear();
                copies.subList(from, to).forEach(trained.apply(others));
              });
    }
    return copies;
  }

  /** Trains a tagger, which replaces the tags of a sentence. */
  public static Consumer<PlainSentence> tagger(List<PlainSentence> sentences) {
    PosModel tagger = PosModel.train(sentences);
    return sentence -> sentence.set(TAGS, tagger.tag(sentence.words()));
  }
}
