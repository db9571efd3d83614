package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.WordSense;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.type.SenseTarget;
import org.shoalnlp.type.WordNetSense;

/** Word senses, and the words marked to get one, as annotations. */
public final class SenseStore implements LayerStore {
  @Override
  public Class<WordSense> type() {
    return WordSense.class;
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SENSES);
  }

  @Override
  public Map<String, Key<?>> labelFeatures() {
    return Map.of("WordSense:value", SENSES);
  }

  @Override
  public boolean hasMarks(JCas cas) {
    return CasCodec.has(cas, SenseTarget.class);
  }

  @Override
  public void add(JCas cas, Alignment alignment) {
    if (!hasMarks(cas)) {
      alignment.forEach((source, sentence) -> addTargets(source, sentence.get(SENSES)));
    }
    alignment.forEach((source, sentence) -> addSenses(source, sentence.get(SENSES)));
  }

  private static void addTargets(CasSentence sentence, List<SenseMark> marks) {
    for (SenseMark mark : marks) {
      if (!mark.id().isEmpty()) {
        SenseTarget target =
            new SenseTarget(
                sentence.cas(),
                sentence.token(mark.begin()).getBegin(),
                sentence.token(mark.end() - 1).getEnd());
        target.setId(mark.id());
        target.setLemma(mark.lemma().isEmpty() ? null : mark.lemma());
        target.setPos(mark.pos().isEmpty() ? null : mark.pos());
        target.addToIndexes();
      }
    }
  }

  private static void addSenses(CasSentence sentence, List<SenseMark> marks) {
    JCas cas = sentence.cas();
    for (SenseMark mark : marks) {
      for (Sense sense : mark.senses()) {
        WordNetSense added =
            new WordNetSense(
                cas,
                sentence.token(mark.begin()).getBegin(),
                sentence.token(mark.end() - 1).getEnd());
        added.setValue(sense.key());
        added.setConfidence(sense.confidence());
        if (!sense.synset().isEmpty()) {
          added.setSynset(sense.synset());
          added.setGloss(sense.gloss());
        }
        added.setHypernyms(StringArray.create(cas, sense.hypernyms().toArray(String[]::new)));
        added.addToIndexes();
      }
    }
  }

  @Override
  public void read(JCas cas, Alignment alignment) {
    Map<List<Integer>, List<WordSense>> senses = new LinkedHashMap<>();
    for (WordSense sense : cas.getAnnotationIndex(WordSense.class)) {
      if (sense.getValue() != null) {
        senses.computeIfAbsent(extent(sense), key -> new ArrayList<>()).add(sense);
      }
    }
    for (SenseTarget target : cas.getAnnotationIndex(SenseTarget.class)) {
      file(
          alignment.locate(target, ""),
          target,
          requireNonNullElse(senses.remove(extent(target)), List.of()));
    }
    senses.values().forEach(same -> file(alignment.locate(same.get(0), ""), null, same));
  }

  private static List<Integer> extent(Annotation annotation) {
    return List.of(annotation.getBegin(), annotation.getEnd());
  }

  private static void file(
      Alignment.@Nullable Place place, @Nullable SenseTarget target, List<WordSense> annotations) {
    if (place != null) {
      // The order in which they were made is the corpus's order of preference.
      List<Sense> senses =
          annotations.stream()
              .sorted(Comparator.comparingInt(WordSense::_id))
              .map(SenseStore::sense)
              .toList();
      Function<Function<SenseTarget, @Nullable String>, String> feature =
          getter -> target == null ? "" : requireNonNullElse(getter.apply(target), "");
      place
          .sentence()
          .get(SENSES)
          .add(
              new SenseMark(
                  place.span().begin(),
                  place.span().end(),
                  feature.apply(SenseTarget::getId),
                  feature.apply(SenseTarget::getLemma),
                  feature.apply(SenseTarget::getPos),
                  senses));
    }
  }

  private static Sense sense(WordSense annotation) {
    if (!(annotation instanceof WordNetSense full)) {
      return new Sense(annotation.getValue(), 1);
    }
    List<String> hypernyms =
        full.getHypernyms() == null
            ? List.of()
            : full.getHypernyms().stream().filter(Objects::nonNull).toList();
    return new Sense(
        full.getValue(),
        requireNonNullElse(full.getSynset(), ""),
        requireNonNullElse(full.getGloss(), ""),
        hypernyms,
        full.getConfidence());
  }
}
