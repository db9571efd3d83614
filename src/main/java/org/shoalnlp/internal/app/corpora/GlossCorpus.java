package org.shoalnlp.internal.app.corpora;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.io.format.JsonValue;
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
        .filter(sentence -> !sentence.senses().isEmpty())
        .toList();
  }

  private static PlainSentence sentence(JsonValue gloss) {
    PlainSentence sentence = EnglishSegmenter.sentence(gloss.get("text").text());
    for (JsonValue sense : gloss.get("senses").items()) {
      int first = Arrays.binarySearch(sentence.begins(), sense.get("start").integer());
      int last = Arrays.binarySearch(sentence.ends(), sense.get("end").integer());
      List<Sense> answers =
          sense.get("keys").items().stream().map(key -> new Sense(key.text(), 1)).toList();
      if (sense.get("tag").text().equals("man")
          && first >= 0
          && last >= first
          && !answers.isEmpty()) {
        sentence
            .senses()
            .add(
                new SenseMark(
                    first, last + 1, "", "", WordNet.posOf(answers.get(0).key()), answers));
      }
    }
    return sentence;
  }
}
