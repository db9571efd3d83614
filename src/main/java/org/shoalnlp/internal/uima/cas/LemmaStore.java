package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.text.Key;

/** Lemmas as DKPro Core annotations. */
public final class LemmaStore implements LayerStore {
  @Override
  public Class<Lemma> type() {
    return Lemma.class;
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(LEMMAS);
  }

  @Override
  public Map<String, Key<?>> labelFeatures() {
    return Map.of("Lemma:value", LEMMAS);
  }

  @Override
  public boolean isByWord() {
    return true;
  }

  @Override
  public boolean isComplete(JCas cas) {
    return cas.select(Token.class).allMatch(token -> token.getLemmaValue() != null);
  }

  @Override
  public void read(JCas cas, Alignment alignment) {
    if (CasCodec.has(cas, Lemma.class)) {
      alignment.forEach(
          (source, sentence) -> Arrays.setAll(sentence.get(LEMMAS), word -> value(source, word)));
    }
  }

  /** A word's lemma, or the empty string. */
  static String value(CasSentence sentence, int word) {
    Lemma lemma = sentence.lemma(word);
    return lemma == null ? "" : requireNonNullElse(lemma.getValue(), "");
  }

  @Override
  public void add(JCas cas, Alignment alignment) {
    boolean hadNone = !CasCodec.has(cas, Lemma.class);
    alignment.forEach(
        (source, sentence) -> {
          for (int word = 0; word < sentence.size(); word++) {
            offer(source, word, sentence.value(LEMMAS, word), hadNone);
          }
        });
  }

  /**
   * Gives a word a lemma unless it has one. With {@code allLinked}, none is looked for by place.
   */
  static void offer(CasSentence sentence, int word, String value, boolean allLinked) {
    if (value.isEmpty()) {
      return;
    }
    Token token = sentence.token(word);
    Lemma lemma = allLinked ? token.getLemma() : sentence.lemma(word);
    if (lemma == null) {
      lemma = new Lemma(sentence.cas(), token.getBegin(), token.getEnd());
      lemma.addToIndexes();
    }
    if (lemma.getValue() == null) {
      lemma.setValue(value);
    }
    token.setLemma(lemma);
  }

  @Override
  public void remove(JCas cas) {
    cas.getAnnotationIndex(Token.class).forEach(token -> token.setLemma(null));
    CasCodec.removeAll(cas, Lemma.class);
  }
}
