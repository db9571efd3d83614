package org.shoalnlp.internal.app.reproduce;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The lexical samples that both of Huang and Haralick's papers use. */
final class Samples {
  static final List<String> FILES =
      Stream.of("line", "serve", "hard", "interest")
          .map(word -> "senseval/" + word + ".pos")
          .toList();

  private Samples() {}

  static HeldDocuments read(Reproduction reproduction, String word) {
    return reproduction.read("senseval", "senseval/" + word + ".pos");
  }

  static HeldDocuments only(HeldDocuments sample, List<String> senses) {
    return sample.where(
        sentence ->
            sentence.get(SENSES).stream()
                .flatMap(mark -> mark.keys().stream())
                .anyMatch(senses::contains));
  }

  /** As many examples of each sense as the rarest has, the first in the file. */
  static HeldDocuments balanced(HeldDocuments sample) {
    Function<PlainSentence, String> sense = sentence -> sentence.get(SENSES).get(0).keys().get(0);
    long fewest =
        Collections.min(
            PlainDocument.sentencesOf(sample.documents()).stream()
                .collect(groupingBy(sense, counting()))
                .values());
    Map<String, Integer> taken = new HashMap<>();
    return sample.where(sentence -> taken.merge(sense.apply(sentence), 1, Integer::sum) <= fewest);
  }
}
