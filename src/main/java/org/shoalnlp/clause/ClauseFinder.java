package org.shoalnlp.clause;

import java.util.List;
import java.util.Objects;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.clause.ClauseModel;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;

/** Finds the clauses of a sentence. It is immutable, so threads can share one. */
public final class ClauseFinder {
  private final Loaded<ClauseModel> loaded;

  private ClauseFinder(String location) {
    loaded = Clauses.TASK.load(location);
  }

  /** Loads the bundled English model. */
  public static ClauseFinder load() {
    return load(Clauses.TASK.bundled("en"));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static ClauseFinder load(String location) {
    return new ClauseFinder(location);
  }

  /** Returns properly nested clauses, each before those it contains, given tags and chunks. */
  public List<Span> find(List<String> words, List<String> tags, List<Span> chunks) {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    chunks.forEach(chunk -> Objects.checkFromToIndex(chunk.begin(), chunk.end(), words.size()));
    sentence
        .chunks()
        .addAll(Spans.flat(chunks.stream().filter(chunk -> chunk.begin() < chunk.end()).toList()));
    return loaded.model().find(sentence);
  }
}
