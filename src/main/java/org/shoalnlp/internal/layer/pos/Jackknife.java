package org.shoalnlp.internal.layer.pos;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;

/** Tags a corpus with the mistakes that a tagger makes on text it has not seen. */
public final class Jackknife {
  private Jackknife() {}

  /** The tags of each sentence, from a tagger trained on the other parts of the corpus. */
  public static List<String[]> tags(List<PlainSentence> sentences, int parts, Monitor monitor) {
    int size = sentences.size();
    if (size < 2 * parts) {
      return sentences.stream().map(PlainSentence::tags).toList();
    }
    monitor.progress("retagging", 0, -1);
    return IntStream.range(0, parts)
        .parallel()
        .mapToObj(part -> tagPart(sentences, size * part / parts, size * (part + 1) / parts))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String[]> tagPart(List<PlainSentence> sentences, int from, int to) {
    List<PlainSentence> others = new ArrayList<>(sentences);
    others.subList(from, to).clear();
    PosModel tagger = PosModel.train(others);
    return sentences.subList(from, to).stream()
        .map(sentence -> tagger.tag(sentence.words()))
        .toList();
  }
}
