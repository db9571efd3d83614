package org.shoalnlp.internal.layer.accurate;

import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.entity.Amounts;
import org.shoalnlp.internal.layer.entity.Companies;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameExample;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.learn.linear.LegalSequences;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;

/** Finds names as the likeliest legal sequence of BIOES tags, and dates and amounts by rule. */
final class EntityHead implements Head {
  static final Kind KIND =
      new Kind("entities", List.of(ENTITIES), List.of(), EntityHead::examples, EntityHead::open);

  /** The network is too sure of itself, so its log odds are scaled by this. */
  private static final double TRUST = 0.6;

  private final List<String> tags;
  private final LegalSequences sequences;
  private final TagScheme.Decoder decoder;
  private final boolean hasOrganizations;

  EntityHead(List<String> tags) {
    this.tags = tags;
    sequences = new LegalSequences(tags, TagScheme.OUTSIDE, TagScheme::mayFollow);
    decoder = new TagScheme.Decoder(tags);
    hasOrganizations = TagScheme.types(tags).contains(Entities.ORGANIZATION);
  }

  private static EntityHead open(Network network) {
    return new EntityHead(network.labels(KIND));
  }

  @Override
  public void annotate(Key<?> key, PlainSentence sentence, Reading reading, Request request) {
    Matrix scores = reading.output(KIND.name());
    int[] best = sequences.best(scores.values());
    sentence.set(ENTITIES, new ArrayList<>());
    sentence.set(ENTITIES.confidences(), new HashMap<>());
    List<Span> names = decoder.decode(best);
    for (Span name : names) {
      double weakest =
          IntStream.range(name.begin(), name.end())
              .mapToDouble(word -> scores.get(word, best[word]))
              .min()
              .orElseThrow();
      Span labelled =
          hasOrganizations && Companies.isMistakenForPerson(sentence.words(), name, names)
              ? new Span(name.begin(), name.end(), Entities.ORGANIZATION)
              : name;
      Entities.put(sentence, labelled, Reading.tempered(Math.exp(weakest), TRUST));
    }
    Amounts.ENGLISH.addTo(sentence);
  }

  @Override
  public Collection<String> labels(Key<?> key) {
    return Stream.concat(TagScheme.types(tags).stream(), Amounts.ENGLISH.labels().stream())
        .distinct()
        .toList();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("entity labels", String.join(" ", labels(ENTITIES)));
  }

  /**
   * What the rules find is not taught. A word that may be in a name has that label after the mark
   * for the unknown.
   */
  private static void examples(Example example) {
    if (!example.has(ENTITIES.layer())) {
      return;
    }
    PlainSentence sentence = example.sentence;
    List<Span> names = new ArrayList<>(sentence.get(ENTITIES));
    List<Span> unsure = new ArrayList<>(sentence.get(NameExample.UNSURE));
    for (Span amount : Amounts.ENGLISH.find(sentence.words())) {
      if (names.remove(amount)) {
        unsure.add(amount);
      }
    }
    String[] labels = TagScheme.BIOES.encode(Spans.flat(names), sentence.size());
    for (Span span : unsure) {
      String label = span.label().equals(NameExample.ANY) ? "" : span.label();
      for (int word = span.begin(); word < span.end(); word++) {
        labels[word] =
            labels[word].equals(TagScheme.OUTSIDE) ? Example.UNKNOWN + label : labels[word];
      }
    }
    example.teach(KIND.name(), List.of(labels));
    example.hint("other names", example.has(Example.OTHER_NAMES));
  }
}
