package org.shoalnlp.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;

/** The corpus, and the folder of models that all contenders are trained into from the same data. */
record Workbench(Path corpora, Path folder) {
  static Workbench fromProperties() {
    return new Workbench(Path.of(System.getProperty("corpora")), Path.of("target/benchmark"));
  }

  String trainingFile() {
    return corpora.resolve("conll2000/train.txt").toString();
  }

  String model(String name) {
    return folder.resolve(name + ".model").toString();
  }

  List<PlainSentence> sentences(String part) {
    Corpus corpus =
        new Corpus(
            List.of(corpora.resolve("conll2000/" + part + ".txt").toString()),
            "conll2000",
            null,
            "en");
    return PlainDocument.sentencesOf(corpus.load(Host.DEFAULT).documents());
  }

  static String[] chunkTags(PlainSentence sentence) {
    return TagScheme.IOB2.encode(sentence.chunks(), sentence.size());
  }

  void trainShoal(String name, String method, String... parameters) {
    new Experiment("chunk", method, List.of(parameters), Host.DEFAULT)
        .train(new Corpus(List.of(trainingFile()), "conll2000", null, "en"), model(name));
  }

  void trainOpenNlp() throws IOException {
    List<ChunkSample> samples =
        sentences("train").stream()
            .map(
                sentence -> new ChunkSample(sentence.words(), sentence.tags(), chunkTags(sentence)))
            .toList();
    try (OutputStream out = Files.newOutputStream(Path.of(model("opennlp")))) {
      ChunkerME.train(
              "en",
              ObjectStreamUtils.createObjectStream(samples),
              TrainingParameters.defaultParams(),
              new ChunkerFactory())
          .serialize(out);
    }
  }
}
