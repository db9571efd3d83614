package org.shoalnlp.benchmark;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.chunker.DefaultChunkerContextGenerator;
import opennlp.tools.chunker.DefaultChunkerSequenceValidator;
import opennlp.tools.ml.BeamSearch;
import opennlp.tools.util.TokenTag;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.opennlp.OpenNlpChunker;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.ChunkStore;
import org.shoalnlp.uima.ShoalChunker;

/** What is timed. Each starts from strings and ends with chunk annotations in a CAS. */
public enum Contender {
  OPENNLP_CHUNKER("DKPro Core `OpenNlpChunker`"),
  CHUNKER_ME("OpenNLP `ChunkerME`, default beam"),
  CHUNKER_ME_BEAM_1("OpenNLP `ChunkerME`, beam 1"),
  CRFSUITE("CRFsuite through jcrfsuite"),
  PERCEPTRON("Shoal, default chunker"),
  BUNDLED("Shoal, bundled chunker"),
  NEIGHBOR("Shoal, `neighbor`"),
  NEIGHBOR_NP("Shoal, `neighbor`, noun phrases only as in its paper"),
  HMM("Shoal, `hmm` (Lex-COM)"),

  FLOOR("floor: read the tokens, add the gold chunks");

  /** Annotates a CAS. */
  interface Engine {
    void process(JCas cas) throws Exception;
  }

  final String title;

  Contender(String title) {
    this.title = title;
  }

  Engine create(Workbench bench, List<PlainSentence> gold) throws Exception {
    return switch (this) {
      case OPENNLP_CHUNKER ->
          createEngine(
                  OpenNlpChunker.class, OpenNlpChunker.PARAM_MODEL_LOCATION, bench.model("opennlp"))
              ::process;
      case CHUNKER_ME -> {
        ChunkerME chunker = new ChunkerME(new ChunkerModel(Path.of(bench.model("opennlp"))));
        yield tagging(sentence -> chunker.chunk(sentence.words(), sentence.tags()));
      }
      case CHUNKER_ME_BEAM_1 -> {
        ChunkerModel model = new ChunkerModel(Path.of(bench.model("opennlp")));
        BeamSearch search = new BeamSearch(1, model.getArtifact("chunker.model"), 0);
        DefaultChunkerContextGenerator contexts = new DefaultChunkerContextGenerator();
        DefaultChunkerSequenceValidator validator = new DefaultChunkerSequenceValidator();
        yield tagging(
            sentence ->
                search
                    .bestSequence(
                        TokenTag.create(sentence.words(), sentence.tags()),
                        new Object[0],
                        contexts,
                        validator)
                    .getOutcomes()
                    .toArray(String[]::new));
      }
      case CRFSUITE -> tagging(new CrfSuite(bench.model("crfsuite"))::tag);
      case BUNDLED -> createEngine(ShoalChunker.class)::process;
      case PERCEPTRON, NEIGHBOR, NEIGHBOR_NP, HMM ->
          createEngine(
                  ShoalChunker.class,
                  ShoalChunker.PARAM_MODEL_LOCATION,
                  bench.model(Forms.lower(name())))
              ::process;

      case FLOOR ->
          cas -> {
            Iterator<PlainSentence> answers = gold.iterator();
            for (CasSentence sentence : CasSentence.each(cas)) {
              if (sentence.words().length == sentence.tags().length) {
                new ChunkStore().add(sentence, answers.next().get(CHUNKS));
              }
            }
          };
    };
  }

  private static Engine tagging(Function<PlainSentence, String[]> chunker) {
    return cas ->
        CasSentence.each(cas)
            .forEach(
                sentence ->
                    new ChunkStore()
                        .add(
                            sentence,
                            TagScheme.decode(
                                chunker.apply(
                                    PlainSentence.tagged(sentence.words(), sentence.tags())))));
  }
}
