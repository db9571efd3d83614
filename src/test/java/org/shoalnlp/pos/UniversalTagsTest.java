package org.shoalnlp.pos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.text.TagSet;

class UniversalTagsTest {
  @TempDir Path folder;

  private static String universal(PosTagger tagger, String sentence) {
    return String.join(" ", tagger.universalTags(List.of(sentence.split(" ", -1))));
  }

  @ParameterizedTest
  @EnumSource
  void theWordsAroundATagDecideItsUniversalTag(Variant variant) {
    PosTagger tagger = PosTagger.load(variant);
    assertThat(universal(tagger, "She has sailed to Oslo and has a boat"))
        .isEqualTo("PRON AUX VERB ADP PROPN CCONJ VERB DET NOUN");
    assertThat(universal(tagger, "We want to leave after dinner , after they arrive"))
        .isEqualTo("PRON VERB PART VERB ADP NOUN PUNCT SCONJ PRON VERB");
    assertThat(
            Shell.piping("It has sunk.", "annotate --layers pos --to conllu --variant", variant)
                .output())
        .contains("has\t_\tAUX\tVBZ");
  }

  @ParameterizedTest
  @CsvSource({"json, '\"upos\":\"AUX\"'", "xmi, 'coarseValue=\"AUX\"'"})
  void everyFormatThatShowsThemGetsTheRightOnes(String format, String expected) {
    assertThat(Shell.piping("It has sunk.", "annotate --layers pos --to", format).output())
        .contains(expected);
  }

  @Test
  void aTaggerLearnsBothKindsWhereItsCorpusHasThem() {
    PosTagger tagger = PosTagger.load(Trained.POS_UNIVERSAL.train(folder).toString());
    assertThat(universal(tagger, "The skipper has arrived .")).isEqualTo("DET NOUN AUX VERB PUNCT");
    assertThat(universal(tagger, "She has a mast .")).isEqualTo("PRON VERB DET NOUN PUNCT");
  }

  @Test
  void anOlderModelGetsTheUsualOnesOfItsTagSet() {
    PosTagger tagger = PosTagger.load(Trained.POS_PERCEPTRON.frozen().toString());
    assertThat(universal(tagger, "The ferry left the harbor")).isEqualTo("DET NOUN VERB DET NOUN");
  }

  @Test
  void everyTagOfTheChineseTaggerHasAUniversalOne() {
    assertThat(Tagging.TASK.load(Tagging.TASK.bundled("zh")).model().labels(Tagging.LAYER))
        .isNotEmpty()
        .allMatch(tag -> TagSet.isUniversal(Language.of("zh").tagSet().usual(tag)));
  }

  @Test
  void theyAreScoredOnlyWhereTheGoldHasThemAndTheModelCannotSeeThose() throws IOException {
    assertThat(Shell.run("evaluate pos", Shell.fixture("chunks.conll")).output())
        .doesNotContain("universal");
    String rows = "1\tWe\t_\tPRON\tPRP\t_\t_\t_\t_\t_\n2\tsailed\t_\tINTJ\tVBD\t_\t_\t_\t_\t_\n\n";
    Shell both = Shell.run("evaluate pos", Files.writeString(folder.resolve("a.conllu"), rows));
    assertThat(both.f1("accuracy")).isEqualTo(100);
    assertThat(both.f1("universal tags")).isEqualTo(50);
    Path alone = Files.writeString(folder.resolve("b.conllu"), rows.replaceAll("PRP|VBD", "_"));
    assertThat(Shell.run("evaluate pos", alone).f1("accuracy")).isEqualTo(50);
  }
}
