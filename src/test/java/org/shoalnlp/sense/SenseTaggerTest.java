package org.shoalnlp.sense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Sense;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;
import org.shoalnlp.pos.PosTagger;
import org.shoalnlp.segment.Segmenter;

class SenseTaggerTest {
  @TempDir Path folder;

  private static Map<String, Sense> senses(SenseTagger tagger, String text) {
    List<String> words = Segmenter.split(text).get(0).words();
    return tagger.tag(words, PosTagger.load().tag(words)).stream()
        .collect(
            Collectors.toMap(
                found -> String.join(" ", words.subList(found.begin(), found.end())),
                TaggedSense::sense));
  }

  @Test
  void lemmasAndMultiwordsAreFoundInRawText() {
    Map<String, Sense> senses =
        senses(
            SenseTagger.load(), "The talks on interest rates have taken place in two ambulances.");
    assertThat(senses).containsOnlyKeys("talks", "interest rates", "taken place", "ambulances");
    assertThat(senses.get("taken place").key()).isEqualTo("take_place%2:30:00::");
    assertThat(senses.get("ambulances").hypernyms())
        .startsWith("car.n.01")
        .contains("vehicle.n.01", "entity.n.01");
  }

  @Test
  void aVerbWithItsObjectIsNotTakenForANoun() {
    assertThat(ends("They cut prices", "PRP VBD NNS")).containsExactly(2, 3);
    assertThat(ends("They have cut prices", "PRP VBP VBN NNS")).containsExactly(3, 4);
    assertThat(ends("They 've cut prices", "PRP VBP VBN NNS")).containsExactly(3, 4);
    assertThat(ends("They ate fried eggs", "PRP VBD VBN NNS")).containsExactly(2, 4);
  }

  @Test
  void anAuxiliaryGetsNoSenseThoughALongSubjectFollowsIt() {
    assertThat(ends("Has the ferry from Oslo arrived ?", "VBZ DT NN IN NNP VBN ."))
        .containsExactly(3, 5, 6);
    assertThat(ends("Are cats and dogs allowed ?", "VBP NNS CC NNS VBN ."))
        .containsExactly(2, 4, 5);
    assertThat(ends("Why do people who sail complain ?", "WRB VBP NNS WP VBP VB ."))
        .containsExactly(3, 5, 6);
  }

  @Test
  void theMainVerbOfAQuestionKeepsItsSense() {
    assertThat(ends("Who did the painting in the hall ?", "WP VBD DT NN IN DT NN .")).contains(2);
    assertThat(ends("Who did the painting that you will buy ?", "WP VBD DT NN WDT PRP MD VB ."))
        .contains(2);
    assertThat(ends("Is it a boat that was stolen ?", "VBZ PRP DT NN WDT VBD VBN .")).contains(1);
    assertThat(ends("Are you afraid of sailing ?", "VBP PRP JJ IN VBG .")).contains(1);
    assertThat(ends("Is the boat in the bay a stolen one ?", "VBZ DT NN IN DT NN DT VBN NN ."))
        .contains(1);
  }

  private static List<Integer> ends(String words, String tags) {
    return SenseTagger.load()
        .tag(List.of(words.split(" ", -1)), List.of(tags.split(" ", -1)))
        .stream()
        .map(TaggedSense::end)
        .toList();
  }

  @Test
  void contextDecidesTheSense() {
    SenseTagger tagger = SenseTagger.load();
    assertThat(senses(tagger, "We fished from the bank of the river.").get("bank").synset())
        .isEqualTo("bank.n.01");
    assertThat(senses(tagger, "The bank lent money to its customers.").get("bank").key())
        .isEqualTo("bank%1:14:00::");
  }

  @Test
  void theHierarchyClassifiesNamesAndHoldsKnownNounsToTheirSenses() {
    Map<String, Sense> senses =
        senses(
            SenseTagger.load(Trained.SENSE_HIERARCHICAL_CRF.frozen().toString()),
            "Ada Marsh robbed a lighthouse.");
    assertThat(senses.get("Ada Marsh").key()).isEqualTo("person%1:03:00::");
    assertThat(senses.get("lighthouse").key()).startsWith("lighthouse%1:");
  }

  @Test
  void theHierarchyAnswersAlikeAfterAnyTagger() {
    Trained own = Trained.SENSE_HIERARCHICAL_OWN_TAGS;
    Path weak = Trained.POS_PERCEPTRON.frozen();
    assertThat(confidences(own, weak)).isEqualTo(confidences(own, "pos"));
    Trained released = Trained.SENSE_HIERARCHICAL_CRF;
    assertThat(confidences(released, weak)).isNotEqualTo(confidences(released, "pos"));
  }

  private static List<String> confidences(Trained senses, Object tagger) {
    String json =
        Shell.run(
                "annotate --layers sense --to json --model",
                senses.frozen(),
                "--model",
                tagger,
                senses.corpus())
            .output();
    return Pattern.compile("\"key\":.*?\"confidence\":[0-9.]+")
        .matcher(json)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void aTemperatureTakesTheRootOfTheOddsAndChangesNoAnswer() {
    Path file = Trained.SENSE_LINEAR_LIKELY.corpus();
    List<Sense> found = new ArrayList<>();
    for (int temperature : new int[] {1, 2}) {
      Path model = folder.resolve("at" + temperature);
      Shell.run(
              "train sense --param glosses=false --param temperature=" + temperature,
              "-o",
              model,
              file)
          .output();
      // WordNet has two senses of this noun.
      found.add(senses(SenseTagger.load(model.toString()), "They mended the ferry.").get("ferry"));
    }
    assertThat(found.get(1).key()).isEqualTo(found.get(0).key());
    double[] odds =
        found.stream()
            .mapToDouble(sense -> sense.confidence() / (1 - sense.confidence()))
            .toArray();
    assertThat(odds[0]).isBetween(1.01, 1000.0);
    assertThat(odds[1]).isCloseTo(Math.sqrt(odds[0]), within(1e-6));
  }

  @Test
  void anUnsureNameStopsHigherUp() {
    Path model = folder.resolve("sure");
    Shell.run(
            "train sense --method hierarchical-crf --param glosses=false --param certainty=1 -o",
            model,
            Shell.fixture("harbor.semcor"))
        .output();
    assertThat(
            senses(SenseTagger.load(model.toString()), "Ada Zorvik slept.")
                .get("Ada Zorvik")
                .synset())
        .isEqualTo("entity.n.01");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--method neighbor",
        "--method neighbor --param decision=vote",
        "--method neighbor --param context=chunks"
      })
  void aModelOfOwnSensesFindsItsWordInRawText(String options) {
    Path model = folder.resolve("bank");
    Shell.run("train sense", options, "-o", model, Shell.fixture("bank.xml")).output();
    assertThat(senses(SenseTagger.load(model.toString()), "she asked the bank for a loan"))
        .hasSize(1)
        .extractingByKey("bank")
        .extracting(Sense::key)
        .isEqualTo("money");
  }

  @Test
  void markedInstancesAreTheOnesAnswered() {
    String xml =
        "<corpus><text><sentence><wf pos='NOUN'>Talks</wf><instance id='a' pos='VERB'>took"
            + " place</instance></sentence></text></corpus>";
    assertThat(Shell.piping(xml, "annotate --to keys").output())
        .isEqualTo("a take_place%2:30:00::\n");
  }

  @Test
  void unknownKeysAreReportedOnceAndTrainingGoesOn() throws IOException {
    Shell result =
        Shell.piping(
            Files.readString(Shell.fixture("harbor.semcor")).replace("1:14:00", "1:14:99"),
            "train sense --param glosses=false -o",
            folder.resolve("m"));
    result.failsWith(0, "2 uses of 1 sense key", "bank%1:14:99::");
    assertThat(folder.resolve("m")).exists();
  }

  @Test
  void theReportHasABaselineAndAConfusionMatrix() {
    assertThat(
            Shell.run(
                    "evaluate sense --model",
                    Trained.SENSE_NEIGHBOR.frozen(),
                    Shell.fixture("bank.xml"))
                .output()
                .replaceAll(" +", " "))
        .contains("most frequent 50.00", "gold \\ found land money\nland 5 0");
  }
}
