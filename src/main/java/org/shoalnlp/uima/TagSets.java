package org.shoalnlp.uima;

import static java.util.stream.Collectors.joining;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.Span;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/** Tells whether a model can read the POS tags of a document. */
final class TagSets {
  private static final int TAGS_SAMPLED = 200;

  private TagSets() {}

  /**
   * Refuses chunks that are named entities, as they are when a file has those in its third column.
   */
  static void requireChunks(JCas cas, List<PlainSentence> document) {
    List<String> labels =
        document.stream()
            .flatMap(sentence -> sentence.get(CHUNKS).stream())
            .limit(TAGS_SAMPLED)
            .map(Span::label)
            .distinct()
            .toList();
    if (labels.stream()
            .anyMatch(label -> label.matches("PER(SON)?|LOC(ATION)?|ORG(ANIZATION)?|GPE|MISC"))
        && !labels.contains("NP")) {
      throw Component.refused(
          cas,
          "the chunk labels ("
              + labels.stream().limit(3).collect(joining(", "))
              + ") are named entities and not phrases; name chunk among the layers to compute real"
              + " ones");
    }
  }

  /** Refuses a document whose tags are mostly from another tag set than the model's. */
  static void require(JCas cas, ModelHeader model, String layer, List<PlainSentence> document) {
    List<String> known = model.tags();
    boolean penn = known.contains("NN");
    List<String> foreign = new ArrayList<>();
    int seen = 0;
    for (Iterator<PlainSentence> sentences = document.iterator();
        sentences.hasNext() && seen < TAGS_SAMPLED; ) {
      for (String tag : sentences.next().tags()) {
        seen++;
        if (!tag.isEmpty()
            && !(penn && !PennTags.universal(tag).isEmpty())
            && !known.contains(tag)) {
          foreign.add(tag);
        }
      }
    }
    boolean universal = foreign.stream().anyMatch(PennTags::isUniversal);
    if (!known.isEmpty() && 2 * foreign.size() > seen && (universal || foreign.size() >= 5)) {
      throw Component.refused(
          cas,
          "the POS tags ("
              + foreign.stream().distinct().limit(3).collect(joining(", "))
              + ") are "
              + (universal ? "Universal Dependencies tags" : "from another tag set")
              + ", which the "
              + layer
              + " model was not trained on; retag with ShoalPosTagger (--layers pos,"
              + layer
              + ") or train a model on these tags");
    }
  }
}
