package org.shoalnlp.internal.primitive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RecentValuesTest {
  @Test
  void keysThatShareAPlaceKeepTheirOwnValues() {
    RecentValues<String> recent = new RecentValues<>(2, key -> key + "!");
    new Random(1)
        .ints(500, 0, 20)
        .mapToObj(String::valueOf)
        .forEach(key -> assertThat(recent.get(key)).isEqualTo(key + "!"));
  }
}
