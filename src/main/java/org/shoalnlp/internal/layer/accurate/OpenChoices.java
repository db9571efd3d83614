package org.shoalnlp.internal.layer.accurate;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.layer.sense.SenseOptions;
import org.shoalnlp.internal.layer.sense.Targets;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** The choices among senses that a sentence offers, for the teacher to make. */
public final class OpenChoices {
  private OpenChoices() {}

  /**
   * The fields of a line that the teacher is to read. The sentence needs tags, and keeps its own
   * senses.
   */
  public static Map<String, Object> of(PlainSentence tagged, Entries entries) {
    PlainSentence sentence = PlainSentence.tagged(List.of(tagged.words()), List.of(tagged.tags()));
    sentence.replace(SENSES, Targets.find(sentence));
    List<Map<String, Object>> choices = new ArrayList<>();
    Iterator<SenseMark> marks = sentence.get(SENSES).iterator();
    for (SenseOptions options : SenseOptions.of(sentence, null)) {
      SenseMark mark = marks.next();
      if (options.meanings().size() > 1) {
        choices.add(
            Map.of(
                "begin",
                mark.begin(),
                "end",
                mark.end(),
                "entries",
                entries.of(options),
                "priors",
                ChoiceHead.priors(options, Map.of())));
      }
    }
    return Map.of("options", choices);
  }
}
