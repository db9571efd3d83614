package org.shoalnlp.internal.layer.sense;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.List;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * The senses that a marked word may have.
 *
 * @param meanings WordNet's senses of the word, and then the classes that a name may fall into
 * @param own how many of them are the word's own
 */
public record SenseOptions(List<Meaning> meanings, int own) {
  /** The options of each mark of a sentence. */
  public static List<SenseOptions> of(PlainSentence sentence) {
    Context context = new Context(sentence);
    return sentence.get(SENSES).stream()
        .map(
            mark -> {
              List<Meaning> own = Targets.meanings(context, mark);
              return new SenseOptions(SenseCandidates.candidates(context, mark, own), own.size());
            })
        .toList();
  }
}
