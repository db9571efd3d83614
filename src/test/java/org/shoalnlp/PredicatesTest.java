package org.shoalnlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredicatesTest {
  private static final String TEXT = "Orion's acquisition of Belmar failed.";

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate"})
  void nounsArePredicatesOnlyWhenAllAreAskedFor(String variant) {
    assertThat(Shell.piping(TEXT, "annotate --layers role --variant", variant).output())
        .contains("fail.01")
        .doesNotContain("acquire.01");
    assertThat(
            Shell.piping(TEXT, "annotate --layers role --predicates all --variant", variant)
                .output())
        .contains("acquire.01 [ARG0 Orion's] [ARG1 of Belmar]", "fail.01");
  }

  @Test
  void aRareNounThatIsMadeFromAVerbIsFound() {
    String text = "The shutdown of the plant followed the takeover of the bank.";
    assertThat(Shell.piping(text, "annotate --layers role --predicates all").output())
        .contains("shut_down.05 [ARG1 of the plant]", "take_over.12 [ARG1 of the bank]");
  }

  @Test
  void aNounKeepsItsOwnLemma() {
    assertThat(Shell.piping(TEXT, "annotate --layers role --predicates all --to json").output())
        .contains("\"lemma\":\"acquisition\"")
        .doesNotContain("\"lemma\":\"acquire\"");
  }

  @Test
  void aWrongKindOrAModelForVerbsAloneIsRefused(@TempDir Path folder) {
    Shell.piping(TEXT, "annotate --predicates nouns").failsWith(2, "verbs, all");
    Path model = folder.resolve("path.model");
    Shell.run(
            "train role --method path --param wordnet=false -o",
            model,
            Shell.fixture("roles.conll"))
        .output();
    Shell.piping(TEXT, "annotate --layers role --predicates all --model", model)
        .failsWith(2, "finds only verbs");
  }
}
