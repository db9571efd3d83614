package org.shoalnlp.internal.layer.accurate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.primitive.Alphabet;

class EntriesTest {
  private static Entries ofRow(String... rolesets) {
    Alphabet numbers = new Alphabet();
    for (String roleset : rolesets) {
      numbers.add(roleset);
    }
    return new Entries(new int[0], numbers, Map.of("row", String.join(" ", rolesets)), Map.of());
  }

  @Test
  void anEarlierModelKeepsItsNumbersAndIsOfferedNoRolesetWithoutAVector() {
    Entries earlier = ofRow("row.02", "row.01");
    Entries entries = ofRow("row.01", "row.03", "row.02").numberedAs(earlier);
    assertThat(entries.size()).isEqualTo(earlier.size());
    assertThat(entries.rolesetNumber("row.01")).isEqualTo(2);
    assertThat(entries.byVerb()).isEqualTo(Map.of("row", "row.01 row.02"));
  }
}
