package org.shoalnlp.benchmark;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.opennlp.OpenNlpChunker;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * The least that a DKPro Core process does before its first chunk: its tokens and tags are given.
 */
public final class FirstSentence {
  static final String TEXT = "The ferry left the harbor at noon .";

  private FirstSentence() {}

  public static void main(String[] arguments) throws Exception {
    JCas cas = JCasFactory.createJCas();
    Layers.write(
        PlainDocument.joining(
            "first",
            List.of(
                PlainSentence.tagged(
                    TEXT.split(" ", -1), "DT NN VBD DT NN IN NN .".split(" ", -1)))),
        cas);
    cas.setDocumentLanguage("en");
    createEngine(OpenNlpChunker.class, OpenNlpChunker.PARAM_MODEL_LOCATION, arguments[0])
        .process(cas);
    System.out.println(cas.select(Chunk.class).count());
  }
}
