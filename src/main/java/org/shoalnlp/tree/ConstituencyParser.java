package org.shoalnlp.tree;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds the phrase structure of a sentence. It is immutable, so threads can share one. */
public final class ConstituencyParser {
  private final Loaded<?> loaded;

  private ConstituencyParser(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled fast English model, which gives the Penn Treebank's labels. */
  public static ConstituencyParser load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static ConstituencyParser load(Variant variant) {
    return new ConstituencyParser(Catalog.load(Parsing.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static ConstituencyParser load(String location) {
    return new ConstituencyParser(Catalog.load(Parsing.TASK, location));
  }

  /**
   * Parses a sentence.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return the phrases, each before those it contains; the first is the root, {@code TOP}
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<Span> parse(List<String> words, List<String> tags) {
    return Catalog.annotate(loaded, Parsing.LAYER, PlainSentence.tagged(words, tags)).get(PHRASES);
  }
}
