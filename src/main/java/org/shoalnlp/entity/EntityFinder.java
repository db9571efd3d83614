package org.shoalnlp.entity;

import static java.util.Objects.requireNonNull;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.List;
import java.util.Map;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameList;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds named entities, dates and amounts. It is immutable, so threads can share one. */
public final class EntityFinder {
  private final Loaded<?> loaded;
  private final NameList names;

  private EntityFinder(Loaded<?> loaded, NameList names) {
    this.loaded = loaded;
    this.names = names;
  }

  /** Loads the bundled fast English model. */
  public static EntityFinder load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static EntityFinder load(Variant variant) {
    return new EntityFinder(Catalog.load(Entities.TASK, variant), NameList.EMPTY);
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static EntityFinder load(String location) {
    return new EntityFinder(Catalog.load(Entities.TASK, location), NameList.EMPTY);
  }

  /**
   * Loads the bundled fast model for a language.
   *
   * @param language a code such as {@code en}, {@code zh} or {@code zh-TW}
   * @throws ShoalException if no model is bundled for the language
   */
  public static EntityFinder forLanguage(String language) {
    return load(Catalog.bundled(Entities.TASK, Languages.primary(language), Catalog.DEFAULT));
  }

  /**
   * Returns a finder with the same model and a list of names, which win over the model.
   *
   * @param location of a file whose lines each have a name, a tab and a label
   * @throws ShoalException if the file is missing or has a bad line
   */
  public EntityFinder withNames(String location) {
    return new EntityFinder(loaded, NameList.load(location));
  }

  /**
   * Finds the entities of one sentence.
   *
   * @return the entities in order, which do not overlap
   */
  public List<Entity> find(List<String> words) {
    return findInDocument(List.of(words)).get(0);
  }

  /**
   * Finds the entities of a whole document, in which the mentions of a name help each other.
   *
   * @param sentences the words of each sentence
   * @return the entities of each sentence
   */
  public List<List<Entity>> findInDocument(List<List<String>> sentences) {
    List<PlainSentence> document =
        sentences.stream().map(words -> new PlainSentence(words.toArray(String[]::new))).toList();
    loaded
        .model()
        .annotate(
            Request.of(
                Entities.LAYER,
                document.stream()
                    .filter(sentence -> sentence.size() > 0)
                    .toArray(PlainSentence[]::new)));
    document.forEach(names::addTo);
    return document.stream().map(EntityFinder::entities).toList();
  }

  private static List<Entity> entities(PlainSentence sentence) {
    Map<Span, Double> confidences = sentence.get(ENTITIES.confidences());
    return sentence.get(ENTITIES).stream()
        .map(
            span ->
                new Entity(
                    span.begin(), span.end(), span.label(), requireNonNull(confidences.get(span))))
        .toList();
  }
}
