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
          menus NNS, menu
          taxis NNS, taxi
          emojis NNS, emoji
          status NNS, status
          hoodies NNS, hoodie
          cryptocurrencies NNS, cryptocurrency
          nanobodies NNS, nanobody
          GPUs NNS, GPU
          PhDs NNP, PhD
          iOS NNP, iOS
          &amp; CC, &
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

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '¬',
      textBlock =
          """
          She/PRP 's/VBZ never/RB seen/VBN it/PRP, have
          It/PRP 's/VBZ been/VBN fun/NN, have
          She/PRP 's/VBZ eaten/VBN, have
          It/PRP 's/VBZ eaten/VBN, be
          It/PRP 's/VBZ called/VBN a/DT pump/NN, be
          She/PRP 's/VBZ eating/VBG it/PRP, be
          What/WP 's/VBZ he/PRP want/VB, do
          She/PRP 'd/MD written/VBN it/PRP, have
          She/PRP 'd/MD write/VB it/PRP, would
          naval/JJ bases/NNS, base
          the/DT bases/NNS for/IN it/PRP, basis
          sharp/JJ axes/NNS, axe
          coordinate/NN axes/NNS, axis
          """)
  void theWordsAroundTheSecondTellItsLemma(String tagged, String lemma) {
    List<String> tokens = List.of(tagged.split(" ", -1));
    assertThat(
            LEMMATIZER.lemmatize(
                tokens.stream().map(token -> token.replaceFirst("/.*", "")).toList(),
                tokens.stream().map(token -> token.replaceFirst(".*/", "")).toList()))
        .element(1)
        .isEqualTo(lemma);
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
