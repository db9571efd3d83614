package org.shoalnlp.internal.app.inception;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.chunk.contract.ChunkModel;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.TagStore;

/** What Shoal's own models can suggest for a layer of INCEpTION. */
enum Bundled {
  TAGS(Tagging.LAYER),
  COARSE_TAGS(Tagging.LAYER),
  LEMMAS(Lemmatizing.LAYER),
  PREDICATES(Roles.LAYER),
  SENSES(Senses.LAYER),
  CHUNKS(Chunking.LAYER),
  CLAUSES(Clauses.LAYER),
  NOTHING(Tagging.LAYER);

  /** The layer that has to be computed. */
  final String layer;

  Bundled(String layer) {
    this.layer = layer;
  }

  /** DKPro Core's layers are known by their type, and a user's own by a word in its name. */
  static Bundled of(String type, String feature) {
    String name = Forms.lower(type.substring(type.lastIndexOf('.') + 1));
    if (!type.startsWith("de.tudarmstadt.")) {
      return name.contains("clause") ? CLAUSES : name.contains("sense") ? SENSES : NOTHING;
    }
    return switch (name + "." + feature) {
      case "pos.PosValue" -> TAGS;
      case "pos.coarseValue" -> COARSE_TAGS;
      case "lemma.value" -> LEMMAS;
      case "chunk.chunkValue" -> CHUNKS;
      case "sempred.category", "sempred.arguments" -> PREDICATES;
      case "wordsense.value" -> SENSES;
      default -> NOTHING;
    };
  }

  /** Whether people label a word here and there, so that a word without a label says nothing. */
  boolean isSparse() {
    return this != CHUNKS && this != CLAUSES && this != NOTHING;
  }

  List<Mark> marks(PlainSentence sentence) {
    return switch (this) {
      case TAGS -> byWord(sentence, word -> sentence.tags()[word]);
      case COARSE_TAGS -> byWord(sentence, word -> TagStore.universal(sentence.tags()[word]));
      case LEMMAS -> byWord(sentence, word -> sentence.value(Lemmatizing.LEMMAS, word));
      case CHUNKS -> sentence.get(ChunkModel.CHUNKS).stream().map(Mark::new).toList();
      case CLAUSES -> sentence.get(Clauses.CLAUSES).stream().map(Mark::new).toList();
      case PREDICATES ->
          sentence.get(FRAMES).stream()
              .map(
                  frame ->
                      new Mark(
                          new Span(frame.word(), frame.word() + 1, frame.roleset()),
                          frame.confidences().get(frame.own()),
                          RoleMeanings.of(frame.roleset())))
              .toList();
      case SENSES ->
          sentence.get(Senses.SENSES).stream()
              .flatMap(
                  mark ->
                      mark.senses().stream()
                          .map(
                              sense ->
                                  new Mark(
                                      new Span(mark.begin(), mark.end(), sense.key()),
                                      sense.confidence(),
                                      sense.gloss())))
              .toList();
      case NOTHING -> List.of();
    };
  }

  private static List<Mark> byWord(PlainSentence sentence, IntFunction<String> label) {
    return IntStream.range(0, sentence.size())
        .mapToObj(word -> new Mark(new Span(word, word + 1, label.apply(word))))
        .filter(mark -> !mark.span().label().isEmpty())
        .toList();
  }
}
