package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.morph.Bundles;
import org.shoalnlp.internal.primitive.RecentValues;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;

/** Morphological features as DKPro Core annotations. A word without features has none. */
public final class FeatureStore implements LayerStore {
  /** A name in Universal Dependencies, with the feature of the annotation that holds its value. */
  private record Own(
      String name, String feature, BiConsumer<MorphologicalFeatures, String> setter) {}

  /** DKPro Core also has a feature of its own for each of these. */
  private static final List<Own> OWN =
      List.of(
          new Own("Animacy", "animacy", MorphologicalFeatures::setAnimacy),
          new Own("Aspect", "aspect", MorphologicalFeatures::setAspect),
          new Own("Case", "case", MorphologicalFeatures::setCase),
          new Own("Definite", "definiteness", MorphologicalFeatures::setDefiniteness),
          new Own("Degree", "degree", MorphologicalFeatures::setDegree),
          new Own("Gender", "gender", MorphologicalFeatures::setGender),
          new Own("Mood", "mood", MorphologicalFeatures::setMood),
          new Own("Number", "number", MorphologicalFeatures::setNumber),
          new Own("NumType", "numType", MorphologicalFeatures::setNumType),
          new Own("Person", "person", MorphologicalFeatures::setPerson),
          new Own("Polarity", "negative", MorphologicalFeatures::setNegative),
          new Own("Poss", "possessive", MorphologicalFeatures::setPossessive),
          new Own("PronType", "pronType", MorphologicalFeatures::setPronType),
          new Own("Reflex", "reflex", MorphologicalFeatures::setReflex),
          new Own("Tense", "tense", MorphologicalFeatures::setTense),
          new Own("VerbForm", "verbForm", MorphologicalFeatures::setVerbForm),
          new Own("Voice", "voice", MorphologicalFeatures::setVoice));

  private record Part(BiConsumer<MorphologicalFeatures, String> setter, String value) {}

  private static final RecentValues<List<Part>> PARTS = new RecentValues<>(10, FeatureStore::parts);

  private static List<Part> parts(String features) {
    return OWN.stream()
        .map(own -> new Part(own.setter, Bundles.value(features, own.name)))
        .filter(part -> !part.value.isEmpty())
        .toList();
  }

  @Override
  public Class<MorphologicalFeatures> type() {
    return MorphologicalFeatures.class;
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(FEATURES);
  }

  @Override
  public Map<String, Key<?>> labelFeatures() {
    return Stream.concat(Stream.of("value"), OWN.stream().map(Own::feature))
        .collect(toMap(feature -> "MorphologicalFeatures:" + feature, feature -> FEATURES));
  }

  @Override
  public String label(String feature, String value) {
    return OWN.stream()
        .filter(own -> own.feature.equals(feature))
        .findFirst()
        .map(own -> Bundles.value(value, own.name))
        .orElse(value);
  }

  /** No word of a document need have a feature. */
  @Override
  public boolean isLacking(JCas cas, List<PlainSentence> sentences) {
    return false;
  }

  @Override
  public void read(JCas cas, Alignment alignment) {
    if (CasCodec.has(cas, MorphologicalFeatures.class)) {
      // Most words without a link have no features, so looking by place is for a maker that links
      // none.
      boolean linked = cas.select(Token.class).anyMatch(token -> token.getMorph() != null);
      alignment.forEach(
          (source, sentence) ->
              Arrays.setAll(
                  sentence.get(FEATURES),
                  word -> value(linked ? source.token(word).getMorph() : source.features(word))));
    }
  }

  private static String value(@Nullable MorphologicalFeatures features) {
    return features == null ? "" : requireNonNullElse(features.getValue(), "");
  }

  @Override
  public void add(JCas cas, Alignment alignment) {
    alignment.forEach(
        (source, sentence) -> {
          if (sentence.has(FEATURES)) {
            String[] values = sentence.get(FEATURES);
            for (int word = 0; word < values.length; word++) {
              add(cas, source.token(word), values[word]);
            }
          }
        });
  }

  private static void add(JCas cas, Token token, String value) {
    if (!value.isEmpty()) {
      MorphologicalFeatures features =
          new MorphologicalFeatures(cas, token.getBegin(), token.getEnd());
      features.setValue(value);
      PARTS.get(value).forEach(part -> part.setter.accept(features, part.value));
      features.addToIndexes();
      token.setMorph(features);
    }
  }

  @Override
  public void remove(JCas cas) {
    if (CasCodec.has(cas, MorphologicalFeatures.class)) {
      cas.getAnnotationIndex(Token.class).forEach(token -> token.setMorph(null));
      CasCodec.removeAll(cas, MorphologicalFeatures.class);
    }
  }
}
