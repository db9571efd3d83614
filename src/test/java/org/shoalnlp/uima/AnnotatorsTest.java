package org.shoalnlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.primitive.Failures;

class AnnotatorsTest {
  private static final String TEXT = "The pilot said that the ferry left.";

  @Test
  void runningTwiceDuplicatesNothing() throws Exception {
    JCas cas = JCasFactory.createText(TEXT);
    AnalysisEngine engine = createEngine(Pipelines.english().annotation());
    Supplier<List<String>> annotations =
        () ->
            cas.select(Annotation.class)
                .map(
                    annotation ->
                        annotation.getType().getShortName() + " " + annotation.getCoveredText())
                .sorted()
                .toList();
    engine.process(cas);
    List<String> once = annotations.get();
    engine.process(cas);
    assertThat(annotations.get())
        .contains(
            "NC The pilot",
            "POS_VERB said",
            "Clause the ferry left",
            "SemPred left",
            "WordNetSense ferry")
        .isEqualTo(once);
  }

  @Test
  void existingTokensAndTagsAreRespected() throws Exception {
    JCas cas = JCasFactory.createText("New York won.");
    IntStream.of(0, 1, 2)
        .forEach(
            i -> new Token(cas, new int[] {0, 9, 12}[i], new int[] {8, 12, 13}[i]).addToIndexes());
    POS unlinked = new POS(cas, 0, 8);
    unlinked.setPosValue("NN");
    unlinked.addToIndexes();
    SimplePipeline.runPipeline(cas, Pipelines.english().annotation("chunk"));
    assertThat(cas.select(POS.class).map(POS::getCoveredText).toList())
        .containsExactly("New York", "won", ".");
    assertThat(unlinked.getPosValue()).isEqualTo("NN");
    assertThat(cas.select(Chunk.class).get(0).getCoveredText()).startsWith("New York");
  }

  private static String failure(JCas cas, Class<? extends AnalysisComponent> annotator) {
    return Failures.describe(catchThrowable(() -> createEngine(annotator).process(cas)));
  }

  @Test
  void aMissingLayerSaysWhatToRun() throws Exception {
    JCas cas = JCasFactory.createText(TEXT);
    assertThat(failure(cas, ShoalPosTagger.class)).contains("Sentence", "run ShoalSegmenter");
    createEngine(ShoalSegmenter.class).process(cas);
    assertThat(List.of(ShoalChunker.class, ShoalSenseTagger.class, ShoalRoleLabeller.class))
        .allMatch(annotator -> failure(cas, annotator).contains("run ShoalPosTagger"));
    createEngine(ShoalPosTagger.class).process(cas);
    assertThat(failure(cas, ShoalClauseFinder.class)).contains("run ShoalChunker");
    assertThat(failure(cas, ChunkEvaluator.class)).contains("run GoldViewMover");
    cas.setDocumentLanguage("de");
    assertThat(failure(cas, ShoalChunker.class)).contains("'de'", "modelLocation");
  }

  @Test
  void sofaMappingsChooseTheView() throws Exception {
    JCas cas = JCasFactory.createText("Ignored text.");
    cas.createView("english").setDocumentText(TEXT);
    AggregateBuilder builder = new AggregateBuilder();
    builder.add(Pipelines.english().annotation("chunk"), CAS.NAME_DEFAULT_SOFA, "english");
    builder.createAggregate().process(cas);
    assertThat(cas.select(Chunk.class).toList()).isEmpty();
    assertThat(cas.getView("english").select(Chunk.class).get(0).getCoveredText())
        .isEqualTo("The pilot");
  }

  @Test
  void theGoldMoverLeavesNoAnswerBehind() throws Exception {
    JCas cas = JCasFactory.createJCas();
    createReader(
            CorpusReader.class,
            CorpusReader.PARAM_SOURCE_LOCATION,
            Shell.fixture("roles.conll").toString())
        .getNext(cas.getCas());
    createEngine(GoldViewMover.class, GoldViewMover.PARAM_LAYERS, List.of("role", "pos", "tree"))
        .process(cas);
    assertThat(cas.select(Token.class).toList())
        .allMatch(token -> token.getPos() == null && token.getParent() == null);
    assertThat(cas.select(SemPred.class).toList())
        .hasSize(5)
        .allMatch(
            predicate ->
                predicate.getArguments().isEmpty()
                    && predicate.getCategory().matches("[a-z]+\\.XX"));
    assertThat(cas.getView("gold").select(SemArg.class).count()).isEqualTo(12);
  }

  @Test
  void chunkTypesCanBeMapped(@TempDir Path folder) throws Exception {
    Path mapping =
        Files.writeString(
            folder.resolve("map"), "VP=de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC\n");
    JCas cas = JCasFactory.createText("The ferry left.");
    SimplePipeline.runPipeline(
        cas,
        Pipelines.english().annotation("pos"),
        createEngineDescription(
            ShoalChunker.class, ShoalChunker.PARAM_CHUNK_MAPPING_LOCATION, mapping.toString()));
    assertThat(cas.select(Chunk.class).map(chunk -> chunk.getType().getShortName()).toList())
        .containsExactly("Chunk", "NC");
  }

  @Test
  void patternsSelectFilesAndOverwriteIsNeeded(@TempDir Path folder) throws Exception {
    CollectionReaderDescription reader =
        createReaderDescription(
            CorpusReader.class,
            CorpusReader.PARAM_SOURCE_LOCATION,
            Shell.fixture("").toString(),
            CorpusReader.PARAM_PATTERNS,
            List.of("[+]**/*.conll", "[-]c*"));
    AnalysisEngineDescription writer =
        createEngineDescription(
            CorpusWriter.class,
            CorpusWriter.PARAM_TARGET_LOCATION,
            folder.toString(),
            CorpusWriter.PARAM_FORMAT,
            "propbank");
    SimplePipeline.runPipeline(reader, writer);
    assertThat(folder.toFile().list()).containsExactly("roles.conll.propbank");
    assertThat(folder.resolve("roles.conll.propbank"))
        .hasSameTextualContentAs(Shell.fixture("roles.conll"));
    assertThat(Failures.describe(catchThrowable(() -> SimplePipeline.runPipeline(reader, writer))))
        .contains("set overwrite");
  }
}
