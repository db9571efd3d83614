package org.shoalnlp.internal.layer.role;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.text.Frame;

/** The rules that correct and complete what a role model has found. */
class RevisionsTest {
  private static Words tagged(String text) {
    List<String[]> pairs =
        Arrays.stream(text.split(" ", -1)).map(pair -> pair.split("/", -1)).toList();
    return new Words(
        pairs.stream().map(pair -> pair[0]).toArray(String[]::new),
        pairs.stream().map(pair -> pair[1]).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "buy.01, ARG4, for/IN $/$ 40/CD million/CD, ARG3",
    "buy.01, ARG4, for/IN her/PRP$ son/NN, ARG4",
    "sell.01, ARGM-LOC, at/IN about/RB 12/CD euros/NNS a/DT share/NN, ARG3",
    "wait.01, ARGM-TMP, for/IN $/$ 5/CD tickets/NNS, ARGM-TMP",
    "bake.01, ARGM-TMP, at/IN 180/CD degrees/NNS, ARGM-MNR",
    "keep.04, ARGM-LOC, at/IN room/NN temperature/NN, ARGM-MNR",
    "lie.07, ARGM-LOC, at/IN 40/CD degrees/NNS north/RB, ARGM-LOC",
    "leave.11, ARGM-TMP, at/IN 5/CD, ARGM-TMP"
  })
  void aPriceOrATemperatureIsNoPlaceTimeOrBeneficiary(
      String roleset, String given, String phrase, String expected) {
    Words words = tagged("x/VBD " + phrase);
    Span argument = new Span(1, words.size(), given);
    Frame frame =
        Measures.corrected(
            new Frame(0, "x", roleset, List.of(argument), List.of(), Map.of(argument, 0.6)), words);
    Span corrected = new Span(1, words.size(), expected);
    assertThat(frame.arguments()).containsExactly(corrected);
    assertThat(frame.confidences()).isEqualTo(Map.of(corrected, 0.6));
  }

  @ParameterizedTest
  @CsvSource({
    "added/VBD the/DT figures/NNS up/RP, add.02 add_up.04",
    "added/VBD up/RP to/TO nine/CD, add.02 add_up.04",
    "added/VBD seats/NNS for/IN up/IN to/TO nine/CD, add.02",
    "added/VBD logs/NNS to/TO warm/VB up/RP, add.02",
    "added/VBD salt/NN and/CC gave/VBD up/RP, add.02"
  })
  void aVerbGetsNoRolesetOfAnotherWordOrWithAnotherVerbsParticle(String phrase, String expected) {
    List<String> all = List.of("add.02", "add_up.04", "addition.01");
    assertThat(all.stream().filter(Particles.fitting(all, "add", tagged(phrase), 0)))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void aVerbThatACorpusFilesUnderAnotherKeepsItsOwnRolesets() {
    assertThat(Particles.fitting(List.of("flee.05", "fly.01"), "fly", tagged("fled/VBD"), 0))
        .accepts("flee.05");
  }

  @Test
  void aVerbThatIsListedOnlyUnderAnotherSpellingKeepsThatRoleset() {
    assertThat(Particles.fitting(List.of("okay.01"), "ok", tagged("ok/VB it/PRP"), 0))
        .accepts("okay.01");
  }

  @Test
  void aLightVerbPointsToTheHeadOfItsNounUnlessThatHasAFrame() {
    Words words = tagged("made/VBD a/DT policy/NN decision/NN on/IN fares/NNS");
    Frame light = new Frame(0, "make", "make.LV", List.of(new Span(1, 6, "ARGM-PRR")));
    assertThat(LightVerbs.nounsOf(List.of(light), words)).containsExactly(3);
    assertThat(LightVerbs.nounsOf(List.of(light, Frame.marked(3, "decision")), words)).isEmpty();
  }
}
