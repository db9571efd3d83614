package org.shoalnlp.internal.app.inception;

import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.text.ArcKey;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.FrameKey;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseKey;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.SpanKey;
import org.shoalnlp.internal.text.WordKey;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * What Shoal's own models can suggest for a layer of INCEpTION.
 *
 * @param key null for a layer that they know nothing about
 * @param label takes from a word's value the part that the layer's feature holds
 */
record Bundled(@Nullable Key<?> key, UnaryOperator<String> label) {
  /** DKPro Core's layers are known by their type, and a user's own by a word in its name. */
  static Bundled of(String type, String feature) {
    String name = type.substring(type.lastIndexOf('.') + 1);
    if (!type.startsWith("de.tudarmstadt.")) {
      return new Bundled(
          Stream.of(CLAUSES, SENSES)
              .filter(key -> Forms.lower(name).contains(key.layer()))
              .findFirst()
              .orElse(null),
          UnaryOperator.identity());
    }
    for (Layer layer : Layers.ALL) {
      Key<?> key = layer.store().labelFeatures().get(name + ":" + feature);
      if (key != null) {
        return new Bundled(key, value -> layer.store().label(feature, value));
      }
    }
    return new Bundled(null, UnaryOperator.identity());
  }

  static final Bundled NOTHING = new Bundled(null, UnaryOperator.identity());

  /**
   * Whether a project with these annotations has use for the suggestions. Projects often fill the
   * layer of entities with labels of their own.
   */
  boolean suits(Stream<Span> annotations) {
    return !ENTITIES.equals(key)
        || annotations
            .map(Span::label)
            .anyMatch(Set.of(Entities.PERSON, Entities.ORGANIZATION, Entities.LOCATION)::contains);
  }

  /** The layer that has to be computed. Corrections are learned from the tags at least. */
  String layer() {
    return key == null ? Tagging.LAYER : key.layer();
  }

  /** Whether people label a word here and there, so that a word without a label says nothing. */
  boolean isSparse() {
    return key != null && !(key instanceof SpanKey);
  }

  List<Mark> marks(PlainSentence sentence) {
    if (key instanceof WordKey words) {
      return eachWord(sentence.get(words));
    } else if (key instanceof ArcKey arcs) {
      return eachWord(sentence.get(arcs).relations());
    } else if (key instanceof SpanKey spans) {
      return sentence.get(spans).stream()
          .map(span -> new Mark(span, sentence.get(spans.confidences()).get(span), ""))
          .toList();
    } else if (key instanceof FrameKey frames) {
      return sentence.get(frames).stream().map(Bundled::predicate).toList();
    } else if (key instanceof SenseKey senses) {
      return sentence.get(senses).stream().flatMap(Bundled::senses).toList();
    }
    return List.of();
  }

  private List<Mark> eachWord(String[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(word -> new Span(word, word + 1, label.apply(values[word])))
        .filter(span -> !span.label().isEmpty())
        .map(Mark::new)
        .toList();
  }

  private static Mark predicate(Frame frame) {
    return new Mark(
        new Span(frame.word(), frame.word() + 1, frame.roleset()),
        frame.confidences().get(frame.own()),
        RoleMeanings.of(frame.roleset()));
  }

  private static Stream<Mark> senses(SenseMark mark) {
    return mark.senses().stream()
        .map(
            sense ->
                new Mark(
                    new Span(mark.begin(), mark.end(), sense.key()),
                    sense.confidence(),
                    sense.gloss()));
  }
}
