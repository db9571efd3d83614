package org.shoalnlp.lemma;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Shell;

class LemmatizerTest {
  private static final Lemmatizer LEMMATIZER = Lemmatizer.load();

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '¬',
      textBlock =
          """
          hoping VBG, hope
          hopping VBG, hop
          taped VBD, tape
          tapped VBD, tap
          singing VBG, sing
          bathed VBD, bathe
          found VBD, find
          found VB, found
          lay VBD, lie
          lay VBP, lay
          Flies VBZ, fly
          googled VBD, google
          blogging VBG, blog
          re-written VBN, re-write
          geese NNS, goose
          species NNS, species
          buses NNS, bus
          cupsful NNS, cupful
          commanders-in-chief NNS, commander-in-chief
          commanders-in-chief NN, commander-in-chief
          successful JJ, successful
          happier JJR, happy
          biggest JJS, big
          later JJR, late
          better JJR, good
          n’t RB, not
          wo MD, will
          'd MD, would
          'd VBD, have
          're VBP, be
          Americans NNPS, American
          Reading NNP, Reading
          me PRP, I
          3.5 CD, 3.5
          Ada@Example.org NN, Ada@Example.org
          """)
  void aWordGetsItsLemma(String tagged, String lemma) {
    String[] parts = tagged.split(" ", -1);
    assertThat(LEMMATIZER.lemmatize(List.of(parts[0]), List.of(parts[1]))).containsExactly(lemma);
  }

  @Test
  void sensesAndRolesUseTheSameLemma() {
    assertThat(
            Shell.piping("They/PRP planed/VBD it/PRP", "annotate --layers lemma,sense,role")
                .output())
        .contains("lemmas   they plane it", "= plane.v.", "plane.01");
  }

  @Test
  void theInputsLemmasAreKeptUnlessTheLayerIsNamed() {
    String input =
        "1\tBoats\tship\tNOUN\tNNS\t_\t_\t_\t_\t_\n2\tsank\t_\tVERB\tVBD\t_\t_\t_\t_\t_\n";
    assertThat(Shell.piping(input, "annotate").output()).contains("lemmas   ship sink");
    assertThat(Shell.piping(input, "annotate --layers lemma").output())
        .contains("lemmas   boat sink");
  }
}
