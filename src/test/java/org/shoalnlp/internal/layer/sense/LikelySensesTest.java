package org.shoalnlp.internal.layer.sense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;

class LikelySensesTest {
  private static final List<Meaning> BANK = WordNet.get().meanings("bank", "n").subList(0, 3);

  private static List<Integer> kept(int rarity, int... counts) {
    return new LikelySenses(rarity)
        .of(BANK, meaning -> counts[meaning.number() - 1]).stream().map(Meaning::number).toList();
  }

  @Test
  void onlyACommonWordLosesItsRareSenses() {
    assertThat(kept(50, 30, 900, 2)).containsExactly(1, 2);
    assertThat(kept(50, 0, 9, 0)).containsExactly(1, 2, 3);
    assertThat(kept(0, 0, 900, 0)).containsExactly(1, 2, 3);
    assertThat(kept(1, 40, 50, 30)).containsExactly(2);
  }
}
