package org.shoalnlp.internal.evaluate.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

class TreebankScorersTest {
  private static final String TEXT = "a well-built boat";

  private static PlainDocument parsed(int[] offsets, int[] heads, String relations) {
    PlainSentence sentence = PlainSentence.at(TEXT, offsets);
    sentence.set(ARCS, new Arcs(heads, relations.split(" ", -1)));
    return new PlainDocument("", TEXT, List.of(sentence));
  }

  private static List<Long> counts(PlainDocument gold, PlainDocument found, String measure) {
    Evaluation evaluation = new Evaluation("dependency");
    TreebankScorers.dependencies().score(gold, found, evaluation);
    Counts counts = evaluation.measure(measure);
    return List.of(counts.gold(), counts.found(), counts.correct());
  }

  @Test
  void anArcIsRightOnlyIfBothItsWordsAreCutAlike() {
    PlainDocument split =
        parsed(
            new int[] {0, 1, 2, 6, 6, 7, 7, 12, 13, 17},
            new int[] {1, 4, 1, 4, Arcs.ROOT},
            "det amod punct amod root");
    PlainDocument whole =
        parsed(new int[] {0, 1, 2, 12, 13, 17}, new int[] {1, 2, Arcs.ROOT}, "det amod root");
    assertThat(counts(split, whole, "UAS")).containsExactly(5L, 3L, 1L);
  }

  @Test
  void subtypesDoNotCountNorDoWordsThatTheGoldLeavesOpen() {
    int[] offsets = {0, 1, 2, 12, 13, 17};
    PlainDocument gold = parsed(offsets, new int[] {2, 2, Arcs.NONE}, "det:predet amod ");
    PlainDocument found = parsed(offsets, new int[] {2, 2, Arcs.ROOT}, "det compound root");
    assertThat(counts(gold, found, "UAS")).containsExactly(2L, 2L, 2L);
    assertThat(counts(gold, found, "LAS")).containsExactly(2L, 2L, 1L);
  }

  @Test
  void theWordsOfOneTokenAreToldApart() {
    int[] offsets = {2, 12, 2, 12, 13, 17};
    PlainDocument gold = parsed(offsets, new int[] {2, 2, Arcs.ROOT}, "case det root");
    PlainDocument swapped = parsed(offsets, new int[] {2, 2, Arcs.ROOT}, "det case root");
    assertThat(counts(gold, swapped, "LAS")).containsExactly(3L, 3L, 1L);
  }
}
