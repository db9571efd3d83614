package org.shoalnlp.internal.uima.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelChoiceTest {
  private static List<Layer> layers(String... names) {
    return Stream.of(names).map(Layers::named).toList();
  }

  @Test
  void aLayerComesAfterWhatItReadsWhereverItIsListed() {
    Map<String, Set<String>> reads = Map.of("lemma", Set.of("role"), "pos", Set.of("pos", "tree"));
    assertThat(
            Layers.inOrder(
                layers("pos", "lemma", "tree", "role"),
                layer -> reads.getOrDefault(layer.name(), Set.of())))
        .isEqualTo(layers("tree", "pos", "role", "lemma"));
  }

  @Test
  void aPlanAddsWhatIsRequiredAndKeepsThatWhereItExists() {
    assertThat(new ModelChoice("en", "fast", List.of()).plan(layers("role", "tree"), List.of()))
        .extracting(step -> step.layer().name() + " " + step.keepExisting())
        .containsExactly("pos true", "tree false", "role false");
  }
}
