package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.io.format.JsonTrees.items;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Princeton's gloss corpus as JSON Lines: WordNet's definitions with the senses of their words. */
final class GlossCorpus {
  private GlossCorpus() {}

  /** The definitions, with those senses that people chose. */
  static List<PlainSentence> read(CorpusFolder folder) {
    return folder.jsonLines("glosses/glosstag-verb-adv.jsonl.gz").stream()
        .map(GlossCorpus::sentence)
        .filter(sentence -> sentence.has(SENSES))
        .toList();
  }

  private static PlainSentence sentence(JsonNode gloss) {
    PlainSentence sentence = EnglishSegmenter.sentence(gloss.path("text").asText(""));
    for (JsonNode sense : gloss.path("senses")) {
      int first = Arrays.binarySearch(sentence.begins(), sense.path("start").asInt());
      int last = Arrays.binarySearch(sentence.ends(), sense.path("end").asInt());
      List<Sense> answers =
          items(sense.path("keys")).stream().map(key -> new Sense(key.asText(), 1)).toList();
      if (sense.path("tag").asText("").equals("man")
          && first >= 0
          && last >= first
          && !answers.isEmpty()) {
        sentence
            .get(SENSES)
            .add(
                new SenseMark(
                    first, last + 1, "", "", WordNet.posOf(answers.get(0).key()), answers));
      }
    }
    return sentence;
  }
}
