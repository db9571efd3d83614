package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;

class ConlluTest {
  /** The columns are parted by two spaces here. */
  private static final String TREEBANK =
      """
      # global.Entity = GRP
      # newdoc id = tagebuch
      # newpar
      # sent_id = t-1
      # text = Geht's  zum Hafen?
      1-2  Geht's  _  _  _  _  _  _  _  _
      1  Geht  gehen  VERB  VVFIN  Mood=Ind|Person=3  0  root  0:root  _
      2  's  es  PRON  PPER  _  1  expl  1:expl  Gloss=it
      2.1  geht  gehen  VERB  _  _  _  _  1:conj  CopyOf=1
      3-4  zum  _  _  _  _  _  _  _  _
      3  zu  zu  ADP  APPR  _  5  case  _  _
      4  dem  _  DET  ART  Case=Dat  5  det  _  _
      5  Hafen  Hafen  _  NN  _  1  obl:arg  _  SpaceAfter=No
      6  ?  ?  PUNCT  _  _  _  punct  _  _

      # newdoc id = liste
      1  a\\/b  a\\/b  CONJ  CC  _  0  _  _  SpaceAfter=No
      2  -  -  X  -  _  9  dep  _  _
      3  _  _  SYM  MD  _  1  dep  _  _

      # the end
      """
          .replaceAll("(?m)(?<!^# text = Geht's)  ", "\t");

  private static List<PlainDocument> read(String treebank) {
    return Reading.documents(treebank.getBytes(UTF_8), Format.CONLLU);
  }

  @Test
  void theTextComesFromTheCommentOrFromSpaceAfter() {
    List<PlainDocument> documents = read(TREEBANK);
    assertThat(documents).extracting(PlainDocument::id).containsExactly("tagebuch", "liste");
    assertThat(documents)
        .extracting(PlainDocument::text)
        .containsExactly("Geht's  zum Hafen?\n", "a\\/b- _\n");
    assertThat(documents.get(0).sentences().get(0).offsets())
        .containsExactly(0, 4, 4, 6, 8, 11, 8, 11, 12, 17, 17, 18);
  }

  @Test
  void aTextCommentThatHasOtherWordsIsNotTrusted() {
    assertThat(read(TREEBANK.replace("Geht's  zum", "Ging's zum")).get(0).text())
        .isEqualTo("Geht's zum Hafen?\n");
  }

  private static String withoutLemmas(String treebank) {
    return treebank.replaceAll("(?m)^(\\d+\t[^\t]*\t)[^\t]*", "$1");
  }

  @Test
  void onlyTheLayerThatIsAskedForChanges() {
    String english =
        TREEBANK
            .replaceAll("\t(VVFIN|PPER|APPR|ART)\t", "\tNN\t")
            .replace("PUNCT\t_", "PUNCT\t.")
            .replace("X\t-", "X\t:");
    String written = Shell.piping(english, "annotate --layers lemma --to conllu").output();
    assertThat(withoutLemmas(written)).isEqualTo(withoutLemmas(english));
    assertThat(written).contains("\tdem\tdem\t");
  }

  @Test
  void aTreebankWithoutFineTagsGetsThemOnlyWhenAsked() {
    String treebank =
        "1\tGulls\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tcried\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n";
    assertThat(Shell.piping(treebank, "annotate --layers lemma --to conllu").output())
        .isEqualTo(treebank.replace("Gulls\t_", "Gulls\tgull").replace("cried\t_", "cried\tcry"));
    assertThat(Shell.piping(treebank, "annotate --layers pos --to conllu").output())
        .contains("\tVERB\tVBD\t");
  }

  @Test
  void aTreebankComesBackWholeByWayOfXmi() throws Exception {
    StringBuilder written = new StringBuilder();
    for (PlainDocument document : read(TREEBANK)) {
      JCas cas = JCasFactory.createJCas();
      Layers.write(document, cas);
      JCas reopened = JCasFactory.createJCas();
      Xmi.read(
          new Source("xmi", new ByteArrayInputStream(Xmi.write(cas).getBytes(UTF_8)), null),
          reopened,
          false);
      new ConlluWriter().write(Layers.read(reopened), written);
    }
    assertThat(written.toString()).isEqualTo(TREEBANK);
  }

  @Test
  void headsRelationsAndFeaturesGetDkproCoresTypes() throws Exception {
    JCas cas = JCasFactory.createJCas();
    Layers.write(read(TREEBANK).get(0), cas);
    assertThat(
            cas.select(Dependency.class)
                .map(
                    arc ->
                        String.join(
                            " ",
                            arc.getType().getShortName(),
                            arc.getDependencyType(),
                            arc.getGovernor().getText(),
                            arc.getDependent().getText())))
        .containsExactlyInAnyOrder(
            "ROOT root Geht Geht",
            "EXPL expl Geht 's",
            "PREP case Hafen zu",
            "DET det Hafen dem",
            "Dependency obl:arg Geht Hafen");
    MorphologicalFeatures features = cas.select(Token.class).get().getMorph();
    assertThat(List.of(features.getValue(), features.getMood(), features.getPerson()))
        .containsExactly("Mood=Ind|Person=3", "Ind", "3");
    assertThat(cas.select(SurfaceForm.class).map(SurfaceForm::getValue))
        .containsExactly("Geht's", "zum");
  }

  @Test
  void rawTextIsWrittenWithPlainSpacesAndComposedLetters() {
    assertThat(
            Shell.piping(
                    "The\u00a0cafe\u0301 \u2003 is\u200b shut.",
                    "annotate --layers pos,lemma --to conllu")
                .output())
        .contains("# text = The café is shut.\n", "2\tcafé\tcafé\t");
  }

  @Test
  void wordsThatShareTheirOffsetsAreWrittenAsOneToken() {
    PlainDocument document = read(TREEBANK).get(0);
    document.sentences().get(0).get(ConlluRows.KEPT).clear();
    StringBuilder written = new StringBuilder();
    new ConlluWriter().write(document, written);
    assertThat(written)
        .contains(
            "# sent_id = t-1\n",
            "\n3-4\tzum\t_\t",
            "\n4\tdem\t_\tDET\tART\tCase=Dat\t5\tdet\t_\t_\n");
  }
}
