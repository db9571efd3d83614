package org.shoalnlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.WordSense;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.Conll2000Reader;
import org.dkpro.core.io.conll.Conll2000Writer;
import org.dkpro.core.io.conll.Conll2012Writer;
import org.dkpro.core.io.penntree.PennTreebankCombinedReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.opennlp.OpenNlpChunker;
import org.dkpro.core.opennlp.OpenNlpChunkerTrainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;
import org.shoalnlp.type.Clause;

/** Shoal in pipelines with DKPro Core's own components. */
class DkproTest {
  private static final String CORPUS = Shell.fixture("chunks.conll").toString();

  @TempDir Path folder;

  private static CollectionReaderDescription theirReader() throws Exception {
    return createReaderDescription(
        Conll2000Reader.class,
        Conll2000Reader.PARAM_SOURCE_LOCATION,
        CORPUS,
        Conll2000Reader.PARAM_LANGUAGE,
        "en");
  }

  private static CollectionReaderDescription ourText() throws Exception {
    return createReaderDescription(
        CorpusReader.class,
        CorpusReader.PARAM_SOURCE_LOCATION,
        Shell.fixture("text.txt").toString());
  }

  private static JCas last(CollectionReaderDescription reader, AnalysisEngineDescription... engines)
      throws Exception {
    JCas cas = JCasFactory.createJCas();
    createReader(reader).getNext(cas.getCas());
    SimplePipeline.runPipeline(cas, engines);
    return cas;
  }

  @Test
  void theirReaderFeedsOurTrainerAndChunker() throws Exception {
    String model = folder.resolve("m").toString();
    SimplePipeline.runPipeline(
        theirReader(),
        createEngineDescription(ChunkTrainer.class, ChunkTrainer.PARAM_TARGET_LOCATION, model));
    JCas cas =
        last(
            theirReader(),
            createEngineDescription(ShoalChunker.class, ShoalChunker.PARAM_MODEL_LOCATION, model));
    assertThat(cas.select(NC.class).map(NC::getCoveredText).toList())
        .hasSize(30)
        .startsWith("The ferry", "the harbor");
  }

  @Test
  void ourChunkerReplacesTheirsByNameAndOurEvaluatorScoresBoth() throws Exception {
    Path theirs = folder.resolve("opennlp.bin");
    SimplePipeline.runPipeline(
        theirReader(),
        createEngineDescription(
            OpenNlpChunkerTrainer.class,
            OpenNlpChunkerTrainer.PARAM_TARGET_LOCATION,
            theirs.toFile(),
            OpenNlpChunkerTrainer.PARAM_LANGUAGE,
            "en",
            OpenNlpChunkerTrainer.PARAM_CUTOFF,
            1));
    Map<Class<? extends AnalysisComponent>, Path> chunkers =
        Map.of(OpenNlpChunker.class, theirs, ShoalChunker.class, Trained.CHUNK_PERCEPTRON.frozen());
    for (Map.Entry<Class<? extends AnalysisComponent>, Path> chunker : chunkers.entrySet()) {
      Path report = folder.resolve(chunker.getKey().getSimpleName());
      SimplePipeline.runPipeline(
          theirReader(),
          createEngineDescription(GoldViewMover.class, GoldViewMover.PARAM_LAYERS, "chunk"),
          createEngineDescription(
              chunker.getKey(),
              OpenNlpChunker.PARAM_LANGUAGE,
              "en",
              OpenNlpChunker.PARAM_MODEL_LOCATION,
              chunker.getValue().toString(),
              OpenNlpChunker.PARAM_PRINT_TAGSET,
              true,
              OpenNlpChunker.PARAM_MAPPING_ENABLED,
              true),
          createEngineDescription(
              ChunkEvaluator.class, ChunkEvaluator.PARAM_TARGET_LOCATION, report.toString()));
      assertThat(report).content().containsPattern("exact spans +(100|9\\d)\\.");
    }
    assertThat(List.of(ShoalChunker.PARAM_VARIANT, ShoalChunker.PARAM_CHUNK_MAPPING_LOCATION))
        .containsExactly(OpenNlpChunker.PARAM_VARIANT, OpenNlpChunker.PARAM_CHUNK_MAPPING_LOCATION);
  }

  @Test
  void ourOutputFeedsTheirWriters() throws Exception {
    SimplePipeline.runPipeline(
        ourText(),
        Pipelines.english().annotation(),
        createEngineDescription(
            Conll2000Writer.class,
            Conll2000Writer.PARAM_TARGET_LOCATION,
            folder.resolve("chunks").toString()),
        createEngineDescription(
            Conll2012Writer.class,
            Conll2012Writer.PARAM_TARGET_LOCATION,
            folder.resolve("roles").toString()),
        createEngineDescription(
            XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, folder.resolve("xmi").toString()));
    assertThat(folder.resolve("chunks/text.txt.conll"))
        .content(UTF_8)
        .startsWith("The DT B-NP\nferry NN I-NP\n");
    assertThat(folder.resolve("roles/text.txt.conll"))
        .content(UTF_8)
        .contains("give.01", "(ARG0*", "(V*)");
    assertThat(Shell.run("annotate --layers pos", folder.resolve("xmi")).output())
        .isEqualTo(Shell.run("annotate", Shell.fixture("text.txt")).output());
  }

  @Test
  void theirReaderOpensOurXmi() throws Exception {
    Path xmi = folder.resolve("a.xmi");
    Shell.run("annotate --to xmi -o", xmi, Shell.fixture("text.txt")).output();
    JCas cas =
        last(
            createReaderDescription(
                XmiReader.class, XmiReader.PARAM_SOURCE_LOCATION, xmi.toString()));
    assertThat(cas.select(Clause.class).toList())
        .anyMatch(
            clause ->
                clause.getDepth() == 2 && clause.getParent().getCoveredText().startsWith("that"));
    assertThat(cas.select(WordSense.class).map(WordSense::getValue).toList())
        .contains("ferry%1:06:00::");
  }

  @Test
  void theirTreesWithTracesFeedOurRoleLabeller() throws Exception {
    Path trees =
        Files.writeString(
            folder.resolve("a.mrg"),
            "( (S (NP-SBJ-1 (DT The) (NN mast)) (VP (VBD was) (VP (VBN broken) (NP (-NONE- *-1))))"
                + " (. .)))\n");
    for (boolean tracesInText : new boolean[] {false, true}) {
      JCas cas =
          last(
              createReaderDescription(
                  PennTreebankCombinedReader.class,
                  PennTreebankCombinedReader.PARAM_SOURCE_LOCATION,
                  trees.toString(),
                  PennTreebankCombinedReader.PARAM_LANGUAGE,
                  "en",
                  PennTreebankCombinedReader.PARAM_WRITE_TRACES_TO_TEXT,
                  tracesInText),
              createEngineDescription(ShoalRoleLabeller.class));
      assertThat(
              cas.select(SemPred.class).single().getArguments().stream()
                  .map(link -> link.getRole() + " " + link.getTarget().getCoveredText()))
          .containsExactly("ARG1 The mast");
    }
  }
}
