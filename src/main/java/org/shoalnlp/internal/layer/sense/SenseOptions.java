package org.shoalnlp.internal.layer.sense;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * The senses that a marked word may have.
 *
 * @param meanings WordNet's senses of the word, and then the classes that a name may fall into
 * @param own how many of them are the word's own
 * @param votes a voter's score for each; none without a voter, or without a choice
 */
public record SenseOptions(List<Meaning> meanings, int own, List<Double> votes) {
  /** The options of each mark of a sentence. Only this sentence counts for the votes. */
  public static List<SenseOptions> of(PlainSentence sentence, @Nullable SenseVoter voter) {
    return Occurrence.all(List.of(sentence)).stream().map(word -> of(word, voter)).toList();
  }

  private static SenseOptions of(Occurrence word, @Nullable SenseVoter voter) {
    List<Meaning> own = Targets.meanings(word.context(), word.mark());
    List<Meaning> all = SenseCandidates.candidates(word.context(), word.mark(), own);
    List<Double> votes = voter == null ? List.of() : voter.votes(word, own, all.size());
    return new SenseOptions(all, own.size(), votes);
  }
}
