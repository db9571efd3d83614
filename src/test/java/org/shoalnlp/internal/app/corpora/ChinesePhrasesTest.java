package org.shoalnlp.internal.app.corpora;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.Span;

class ChinesePhrasesTest {
  @Test
  void phrasesFollowTheDependencies() {
    List<ChinesePhrases.Word> words =
        Stream.of(
                "五 CD 1 nummod",
                "月 NNB 3 nmod:tmod",
                "也 RB 3 advmod",
                "买 VV -1 root",
                "了 AS 3 case:aspect",
                "两 CD 6 nummod",
                "条 NNB 8 nmod",
                "木 NN 8 nmod",
                "船 NN 3 dobj")
            .map(line -> line.split(" ", -1))
            .map(
                cells ->
                    new ChinesePhrases.Word(
                        cells[0], cells[1], Integer.parseInt(cells[2]), cells[3]))
            .toList();
    assertThat(ChinesePhrases.of(words))
        .containsExactly(
            new Span(0, 2, "BTP"),
            new Span(2, 5, "BVP"),
            new Span(5, 7, "BQP"),
            new Span(7, 9, "BNP"));
  }
}
