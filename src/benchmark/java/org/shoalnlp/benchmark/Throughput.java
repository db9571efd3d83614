package org.shoalnlp.benchmark;

import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Scorers;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * One pass of a contender over the CoNLL-2000 test set, on one thread. Filling the CAS is not
 * timed.
 */
@State(Scope.Benchmark)
public class Throughput {
  @Param public Contender contender;

  private PlainDocument gold;
  private PlainDocument input;
  private Contender.Engine engine;
  private JCas cas;

  @Setup(Level.Trial)
  public void load() throws Exception {
    Workbench bench = Workbench.fromProperties();
    gold = PlainDocument.joining("test", bench.sentences("test"));
    input =
        PlainDocument.joining(
            "test",
            gold.sentences().stream()
                .map(sentence -> PlainSentence.tagged(sentence.words(), sentence.tags()))
                .toList());
    engine = contender.create(bench, gold.sentences());
    cas = JCasFactory.createJCas();
  }

  @Setup(Level.Invocation)
  public void fill() {
    cas.reset();
    Layers.write(input, cas);
    cas.setDocumentLanguage("en");
  }

  @Benchmark
  public JCas annotate() throws Exception {
    engine.process(cas);
    return cas;
  }

  /** The F1 of exactly what is timed. */
  static double accuracy(Contender contender) throws Exception {
    Throughput run = new Throughput();
    run.contender = contender;
    run.load();
    run.fill();
    Evaluation evaluation = new Evaluation("chunk");
    Scorers.chunks(contender == Contender.NEIGHBOR_NP ? List.of("NP") : List.of())
        .score(run.gold, Layers.read(run.annotate()), evaluation);
    return evaluation.figure("exact spans");
  }
}
