package org.shoalnlp.internal.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.ADJC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.ADVC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.CONCJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.INTJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.LST;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.O;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.PC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.PRT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.VC;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.type.Clause;

/** Chunks and clauses as annotations. */
public final class PhraseLayers {
  private PhraseLayers() {}

  public static void addChunks(CasSentence sentence, List<Span> chunks) {
    addChunks(sentence, chunks, PhraseLayers::newChunk);
  }

  /** {@code factory} makes an annotation of the right type for a label. */
  public static void addChunks(
      CasSentence sentence, List<Span> chunks, BiFunction<JCas, String, Chunk> factory) {
    for (Span span : chunks) {
      Chunk chunk = factory.apply(sentence.cas(), span.label());
      chunk.setBegin(sentence.begin(span));
      chunk.setEnd(sentence.end(span));
      chunk.setChunkValue(span.label());
      chunk.addToIndexes();
    }
  }

  /** DKPro Core's subtype for a CoNLL-2000 label, or for its Chinese counterpart. */
  public static Chunk newChunk(JCas cas, String label) {
    return switch (label) {
      case "NP", "BNP", "BNT", "BNS", "BNZ" -> new NC(cas);
      case "VP", "BVP" -> new VC(cas);
      case "PP" -> new PC(cas);
      case "ADJP", "BAP" -> new ADJC(cas);
      case "ADVP", "BDP" -> new ADVC(cas);
      case "PRT" -> new PRT(cas);
      case "CONJP" -> new CONCJ(cas);
      case "INTJ" -> new INTJ(cas);
      case "LST" -> new LST(cas);
      default -> new O(cas);
    };
  }

  public static void addClauses(CasSentence sentence, List<Span> spans) {
    int[] parents = Spans.parents(spans);
    Clause[] clauses = new Clause[spans.size()];
    for (int i = 0; i < clauses.length; i++) {
      clauses[i] =
          new Clause(sentence.cas(), sentence.begin(spans.get(i)), sentence.end(spans.get(i)));
      if (parents[i] >= 0) {
        clauses[i].setParent(clauses[parents[i]]);
        clauses[i].setDepth(clauses[parents[i]].getDepth() + 1);
      }
      clauses[i].addToIndexes();
    }
  }
}
