package org.shoalnlp.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** Text that nobody has labelled neither teaches a model nor counts against one. */
class PartlyLabelledTest {
  private static final String UNLABELLED = " The old ferry left the harbor. Two gulls followed it.";
  private static final Experiment CHUNKER = new Experiment("chunk", "hmm", List.of(), Host.DEFAULT);

  @TempDir Path folder;

  private static HeldDocuments corpus() {
    return new Corpus(List.of(Shell.fixture("chunks.conll").toString()), null, null, "en")
        .load(Host.DEFAULT);
  }

  private static PlainDocument followedBy(String text) {
    PlainDocument document = corpus().documents().get(0);
    return new PlainDocument(document.id(), document.text() + text, document.sentences());
  }

  private static Counts spans(Evaluation evaluation) {
    return evaluation.measure("exact spans");
  }

  private byte[] trained(String name, String rest, boolean restIsASentence) throws Exception {
    JCas cas = JCasFactory.createJCas();
    Layers.write(followedBy(rest), cas);
    if (restIsASentence) {
      int end = cas.getDocumentText().length();
      new Sentence(cas, end - rest.length(), end).addToIndexes();
    }
    Path model = folder.resolve(name);
    AnalysisEngineDescription training =
        Pipelines.english().training("chunk", model.toString(), "hmm");
    SimplePipeline.runPipeline(cas, training);
    return ModelFile.open(model.toString()).payload();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itTeachesNothing(boolean restIsASentence) throws Exception {
    assertThat(trained("longer", UNLABELLED, restIsASentence))
        .isEqualTo(trained("labelled", "", false));
  }

  @Test
  void itStaysUnlabelledInXmiAndThroughASecondSegmenter() throws Exception {
    JCas cas = JCasFactory.createJCas();
    Layers.write(followedBy(UNLABELLED), cas);
    SimplePipeline.runPipeline(
        cas, Pipelines.english().keeping("pos", "chunk").annotation("pos", "chunk"));
    Path xmi = Files.writeString(folder.resolve("partly.xmi"), Xmi.write(cas));
    Path model = folder.resolve("from-xmi");

    Shell.run("train chunk --method hmm -o", model, xmi).output();

    assertThat(ModelFile.open(model.toString()).payload())
        .isEqualTo(trained("labelled", "", false));
    assertThat(Shell.run("evaluate chunk --json", xmi).output())
        .isEqualTo(Shell.run("evaluate chunk --json", Shell.fixture("chunks.conll")).output());
  }

  @Test
  void itIsNotScored() {
    HeldDocuments longer = new HeldDocuments(List.of(followedBy(UNLABELLED)), "en");
    assertThat(spans(CHUNKER.evaluate(longer, List.of(), List.of())))
        .usingRecursiveComparison()
        .isEqualTo(spans(CHUNKER.evaluate(corpus(), List.of(), List.of())));
  }

  private static HeldDocuments half(int remainder) {
    return corpus().numbered(i -> i % 2 == remainder);
  }

  private static HeldDocuments alone(HeldDocuments part) {
    return new HeldDocuments(
        List.of(PlainDocument.joining("", PlainDocument.sentencesOf(part.documents()))), "en");
  }

  @Test
  void foldsScoreAsTheirSentencesDoAlone() {
    Counts expected = spans(CHUNKER.trainAndEvaluate(alone(half(0)), alone(half(1))));
    assertThat(expected.f1()).isPositive();
    assertThat(spans(CHUNKER.trainAndEvaluate(half(0), half(1))))
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }
}
