package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.RecentValues;
import org.shoalnlp.internal.text.Key;

/** Morphological features as DKPro Core annotations. A word without features has none. */
public final class FeatureStore implements LayerStore {
  /** DKPro Core also has a feature of its own for each of these. */
  private static final Map<String, BiConsumer<MorphologicalFeatures, String>> SETTERS =
      Map.ofEntries(
          Map.entry("Animacy", MorphologicalFeatures::setAnimacy),
          Map.entry("Aspect", MorphologicalFeatures::setAspect),
          Map.entry("Case", MorphologicalFeatures::setCase),
          Map.entry("Definite", MorphologicalFeatures::setDefiniteness),
          Map.entry("Degree", MorphologicalFeatures::setDegree),
          Map.entry("Gender", MorphologicalFeatures::setGender),
          Map.entry("Mood", MorphologicalFeatures::setMood),
          Map.entry("Number", MorphologicalFeatures::setNumber),
          Map.entry("NumType", MorphologicalFeatures::setNumType),
          Map.entry("Person", MorphologicalFeatures::setPerson),
          Map.entry("Polarity", MorphologicalFeatures::setNegative),
          Map.entry("Poss", MorphologicalFeatures::setPossessive),
          Map.entry("PronType", MorphologicalFeatures::setPronType),
          Map.entry("Reflex", MorphologicalFeatures::setReflex),
          Map.entry("Tense", MorphologicalFeatures::setTense),
          Map.entry("VerbForm", MorphologicalFeatures::setVerbForm),
          Map.entry("Voice", MorphologicalFeatures::setVoice));

  private record Part(BiConsumer<MorphologicalFeatures, String> setter, String value) {}

  private static final RecentValues<List<Part>> PARTS = new RecentValues<>(10, FeatureStore::parts);

  private static List<Part> parts(String features) {
    List<Part> parts = new ArrayList<>();
    for (String feature : features.split("\\|", -1)) {
      String[] sides = feature.split("=", 2);
      BiConsumer<MorphologicalFeatures, String> setter = SETTERS.get(sides[0]);
      if (setter != null && sides.length == 2) {
        parts.add(new Part(setter, sides[1]));
      }
    }
    return parts;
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
    return Map.of("MorphologicalFeatures:value", FEATURES);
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
