package org.shoalnlp.benchmark;

import static org.shoalnlp.internal.io.format.JsonTrees.items;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Scorers;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;

/**
 * CoreNLP's tagger, lemmatizer and PCFG parser. It is large and under the GPL, so it is no
 * dependency: bin/benchmark fetches its jars, and it runs as a process of its own.
 */
record CoreNlp(Workbench bench) {
  private double run(Path input, String options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Stopwatch.JAVA,
                "-Xmx4g",
                "-cp",
                bench.file("corenlp") + File.separator + "*",
                "edu.stanford.nlp.pipeline.StanfordCoreNLP",
                "-file",
                input.toString(),
                "-outputDirectory",
                bench.folder().toString()));
    Collections.addAll(
        command,
        ("-annotators tokenize,pos,lemma,parse -parse.buildgraphs false -outputFormat json "
                + options)
            .split(" ", -1));
    return new Stopwatch(bench).best(1, command.toArray(String[]::new));
  }

  double seconds(Path text) {
    return run(text, "-parse.nthreads 1");
  }

  /** The labelled brackets' F1 from the words of some sentences. */
  double treeF1(List<PlainSentence> gold) throws IOException {
    Path words =
        Files.write(
            bench.file("words.txt"),
            gold.stream().map(sentence -> sentence.text(0, sentence.size())).toList());
    run(
        words,
        "-tokenize.whitespace true -ssplit.eolonly true -parse.nthreads "
            + Runtime.getRuntime().availableProcessors());
    List<String> trees =
        items(JsonTrees.parse(Files.readString(bench.file("words.txt.json"))).path("sentences"))
            .stream()
            .map(sentence -> sentence.path("parse").asText(""))
            .toList();
    Corpus penn =
        new Corpus(
            List.of(Files.write(bench.file("trees.mrg"), trees).toString()), "penn", null, "en");
    List<PlainSentence> parsed = PlainDocument.sentencesOf(penn.load(Host.DEFAULT).documents());
    if (parsed.size() != gold.size()) {
      throw new IllegalStateException(
          "CoreNLP gave " + parsed.size() + " trees for " + gold.size() + " sentences");
    }
    // CoreNLP respells brackets, so its phrases are put on the corpus's own words.
    List<PlainSentence> found = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      found.add(new PlainSentence(gold.get(i).words()));
      found.get(i).get(PHRASES).addAll(parsed.get(i).get(PHRASES));
    }
    Evaluation evaluation = new Evaluation("tree");
    Scorers.trees()
        .score(PlainDocument.joining("", gold), PlainDocument.joining("", found), evaluation);
    return evaluation.figure("labelled brackets");
  }
}
