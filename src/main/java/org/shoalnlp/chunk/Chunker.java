package org.shoalnlp.chunk;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds the base phrases of a sentence. It is immutable, so threads can share one. */
public final class Chunker {
  private final Loaded<?> loaded;

  private Chunker(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled fast English model, which reads Penn Treebank tags. */
  public static Chunker load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static Chunker load(Variant variant) {
    return new Chunker(Catalog.load(Chunking.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static Chunker load(String location) {
    return new Chunker(Catalog.load(Chunking.TASK, location));
  }

  /**
   * Loads the bundled fast model for a language.
   *
   * @param language a code such as {@code en}, {@code zh} or {@code zh-TW}
   * @throws ShoalException if no model is bundled for the language
   */
  public static Chunker forLanguage(String language) {
    return load(Catalog.bundled(Chunking.TASK, Languages.primary(language), Catalog.DEFAULT));
  }

  /**
   * Chunks a sentence.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return the chunks in order, which do not overlap
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<Span> chunk(List<String> words, List<String> tags) {
    return Catalog.annotate(loaded, Chunking.LAYER, PlainSentence.tagged(words, tags)).get(CHUNKS);
  }
}
