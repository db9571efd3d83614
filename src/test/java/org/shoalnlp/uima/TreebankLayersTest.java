package org.shoalnlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;

/** Dependencies, features and universal tags as DKPro Core's users meet them. */
class TreebankLayersTest {
  @TempDir Path folder;

  private static JCas analysed(Object... parameters) throws Exception {
    JCas cas = JCasFactory.createText("She has sold her boat and nets.", "en");
    SimplePipeline.runPipeline(
        cas,
        Pipelines.english().annotation("pos", "lemma", "morph"),
        createEngineDescription(ShoalDependencyParser.class, parameters));
    return cas;
  }

  private static List<String> types(JCas cas) {
    return cas.select(Dependency.class).map(arc -> arc.getType().getShortName()).toList();
  }

  @Test
  void arcsHaveDkproCoresSubtypesAndATagSet() throws Exception {
    JCas cas = analysed();
    assertThat(types(cas))
        .containsExactly("NSUBJ", "AUX0", "ROOT", "POSS", "DOBJ", "CC", "CONJ", "PUNCT");
    assertThat(cas.select(NSUBJ.class).single().getGovernor().getCoveredText()).isEqualTo("sold");
    assertThat(cas.select(MorphologicalFeatures.class).get(0).getCase()).isEqualTo("Nom");
    assertThat(
            cas.select(TagsetDescription.class)
                .filter(set -> set.getLayer().equals(Dependency.class.getName()))
                .toList())
        .singleElement()
        .satisfies(
            set -> {
              assertThat(set.getName()).isEqualTo("universal");
              assertThat(set.getTags().stream().map(TagDescription::getName))
                  .contains("root", "nsubj:pass");
            });
  }

  @Test
  void theMappingCanBeReplacedOrTurnedOff() throws Exception {
    assertThat(types(analysed(ShoalDependencyParser.PARAM_MAPPING_ENABLED, false)))
        .containsOnly("Dependency", "ROOT");
    Path mapping =
        Files.writeString(folder.resolve("own.map"), "obj=" + NSUBJ.class.getName() + "\n");
    assertThat(
            analysed(ShoalDependencyParser.PARAM_DEPENDENCY_MAPPING_LOCATION, mapping.toString())
                .select(NSUBJ.class)
                .single()
                .getCoveredText())
        .isEqualTo("boat");
  }

  @Test
  void theirWriterGetsAllColumns() throws Exception {
    JCas cas = analysed();
    DocumentMetaData.create(cas).setDocumentId("a");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(
            ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, folder.toString()));
    assertThat(folder.resolve("a.conllu"))
        .content(UTF_8)
        .contains(
            "2\thas\thave\tAUX\tVBZ\tMood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin\t3\taux"
                + "\t",
            "3\tsold\tsell\tVERB\tVBN\tTense=Past|VerbForm=Part\t0\troot\t",
            "6\tand\tand\tCCONJ\tCC\t_\t7\tcc\t");
  }

  @Test
  void anInputsOwnAreKeptUnlessTheyAreAskedFor() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.conllu"),
            """
            1\tWe\twe\tPRON\tPRP\tOwn=Yes\t0\troot\t_\t_
            2\tsailed\tsail\tVERB\tVBD\t_\t1\town\t_\t_

            """);
    assertThat(Shell.run("annotate --to conllu", file).output()).isEqualTo(Files.readString(file));
    assertThat(
            Shell.run("run ConlluReader FullAnalysis ConlluWriter --param sourceLocation=" + file)
                .output())
        .isEqualTo(Files.readString(file));
    assertThat(Shell.run("annotate --to conllu --layers dependency", file).output())
        .contains("\tOwn=Yes\t2\tnsubj\t");
    assertThat(Shell.run("annotate --to conllu --layers morph", file).output())
        .contains("PronType=Prs\t0\troot\t");
  }
}
