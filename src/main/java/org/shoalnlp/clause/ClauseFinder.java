package org.shoalnlp.clause;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;

import java.util.List;
import java.util.Objects;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;

/** Finds the clauses of a sentence. It is immutable, so threads can share one. */
public final class ClauseFinder {
  private final Loaded<?> loaded;

  private ClauseFinder(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled fast English model. */
  public static ClauseFinder load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static ClauseFinder load(Variant variant) {
    return new ClauseFinder(Catalog.load(Clauses.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static ClauseFinder load(String location) {
    return new ClauseFinder(Catalog.load(Clauses.TASK, location));
  }

  /**
   * Finds the clauses of a sentence.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @param chunks the chunks of the sentence
   * @return properly nested clauses, each before those it contains
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<Span> find(List<String> words, List<String> tags, List<Span> chunks) {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    chunks.forEach(chunk -> Objects.checkFromToIndex(chunk.begin(), chunk.end(), words.size()));
    sentence
        .get(CHUNKS)
        .addAll(Spans.flat(chunks.stream().filter(chunk -> chunk.begin() < chunk.end()).toList()));
    return Catalog.annotate(loaded, Clauses.LAYER, sentence).get(CLAUSES);
  }
}
