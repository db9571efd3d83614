package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.type.Clause;

/** Moves whole documents between a CAS and their plain form. */
public final class CasCodec {
  /** The layers above the words. */
  public enum Part {
    CHUNKS,
    CLAUSES,
    TREES,
    SENSES,
    ROLES
  }

  private CasCodec() {}

  /** Fills an empty view. */
  public static void write(PlainDocument document, JCas cas) {
    cas.setDocumentText(document.text());
    for (PlainSentence sentence : document.sentences()) {
      CasSentence added = CasSentence.add(cas, sentence.offsets());
      if (!sentence.id().isEmpty()) {
        added.annotation().setId(sentence.id());
      }
      for (int i = 0; i < sentence.size(); i++) {
        if (!sentence.anyTag(i).isEmpty()) {
          WordLayers.addTag(cas, added.token(i), sentence.tags()[i], sentence.coarseTags()[i]);
        }
        WordLayers.setLemma(cas, added.token(i), sentence.lemmas()[i]);
      }
      PhraseLayers.addChunks(added, sentence.chunks());
      PhraseLayers.addClauses(added, sentence.clauses());
      TreeLayer.add(added, sentence.constituents());
      SenseLayer.addTargets(added, sentence.senses());
      SenseLayer.addSenses(added, sentence.senses());
      RoleLayer.add(added, sentence.frames());
    }
  }

  public static PlainDocument read(JCas cas) {
    List<CasSentence> sources =
        CasSentence.all(cas).stream().filter(sentence -> sentence.size() > 0).toList();
    return new PlainDocument(
        Origin.documentId(cas),
        CasSentence.textOf(cas),
        read(cas, sources, CasSentence::words, Part.values()));
  }

  /** The plain twins of sentences that all have tokens, with the wanted parts. */
  public static List<PlainSentence> read(
      JCas cas, List<CasSentence> sources, Function<CasSentence, String[]> words, Part... parts) {
    List<PlainSentence> sentences =
        sources.stream().map(source -> readWords(source, words.apply(source))).toList();
    Alignment alignment = new Alignment(sources, sentences);
    for (Part part : parts) {
      switch (part) {
        case CHUNKS ->
            alignment.collect(
                cas.getAnnotationIndex(Chunk.class),
                Chunk::getChunkValue,
                PlainSentence::chunks,
                Spans::flat);
        case CLAUSES ->
            alignment.collect(
                cas.getAnnotationIndex(Clause.class),
                clause -> "S",
                PlainSentence::clauses,
                Spans::nested);
        case TREES -> TreeLayer.read(cas, alignment);
        case SENSES -> SenseLayer.read(cas, alignment);
        case ROLES -> RoleLayer.read(cas, alignment);
      }
    }
    return sentences;
  }

  private static PlainSentence readWords(CasSentence source, String[] words) {
    PlainSentence sentence = new PlainSentence(words);
    sentence.setId(requireNonNullElse(source.annotation().getId(), ""));
    for (int i = 0; i < words.length; i++) {
      Token token = source.token(i);
      sentence.begins()[i] = token.getBegin();
      sentence.ends()[i] = token.getEnd();
      sentence.lemmas()[i] = requireNonNullElse(token.getLemmaValue(), "");
      POS pos = source.pos(i);
      if (pos != null) {
        sentence.tags()[i] = requireNonNullElse(pos.getPosValue(), "");
        sentence.coarseTags()[i] = requireNonNullElse(pos.getCoarseValue(), "");
      }
    }
    return sentence;
  }

  public static boolean has(JCas cas, Class<? extends Annotation> type) {
    return !cas.getAnnotationIndex(type).isEmpty();
  }

  public static void removeAll(JCas cas, Class<? extends Annotation> type) {
    if (has(cas, type)) {
      cas.getIndexRepository().removeAllIncludingSubtypes(cas.getCasType(type));
    }
  }
}
