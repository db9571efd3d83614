package org.shoalnlp.internal.evaluate.score;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Something to score, placed by character offsets so that two segmentations can be compared.
 *
 * @param owner the offset of the predicate that an argument belongs to, or -1
 */
record Item(int begin, int end, int owner, String label) {
  static Item of(PlainSentence sentence, Span span) {
    return new Item(
        sentence.begins()[span.begin()], sentence.ends()[span.end() - 1], -1, span.label());
  }

  static List<Item> of(PlainDocument document, Function<PlainSentence, Stream<Span>> layer) {
    return document.sentences().stream()
        .flatMap(sentence -> layer.apply(sentence).map(span -> of(sentence, span)))
        .toList();
  }

  Item unlabelled() {
    return new Item(begin, end, owner, "");
  }

  Item ownedBy(int predicate) {
    return new Item(begin, end, predicate, label);
  }
}
