package org.shoalnlp.dependency;

import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;

import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.dependency.Dependencies;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds the dependency tree of a sentence. It is immutable, so threads can share one. */
public final class DependencyParser {
  private final Loaded<?> loaded;

  private DependencyParser(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled English model, which gives the relations of Universal Dependencies. */
  public static DependencyParser load() {
    return new DependencyParser(Catalog.load(Dependencies.TASK, Variant.FAST));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static DependencyParser load(String location) {
    return new DependencyParser(Catalog.load(Dependencies.TASK, location));
  }

  /**
   * Parses a sentence. The bundled model reads no more than this gives it.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return an arc for each word; together they are a tree with one root
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<Arc> parse(List<String> words, List<String> tags) {
    return parse(PlainSentence.tagged(words, tags));
  }

  /**
   * Parses a sentence with a model that also reads features, as one trained on a treebank may.
   *
   * @param features for each word, its features as CoNLL-U writes them, or the empty string
   * @throws IllegalArgumentException if the lists differ in length
   */
  public List<Arc> parse(List<String> words, List<String> tags, List<String> features) {
    return parse(PlainSentence.tagged(words, tags).with(FEATURES, features));
  }

  private List<Arc> parse(PlainSentence sentence) {
    Arcs arcs = Catalog.annotate(loaded, Dependencies.LAYER, sentence).get(ARCS);
    return IntStream.range(0, arcs.size())
        .mapToObj(word -> new Arc(word, arcs.heads()[word], arcs.relations()[word]))
        .toList();
  }
}
