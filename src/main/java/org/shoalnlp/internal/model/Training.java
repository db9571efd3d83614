package org.shoalnlp.internal.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** A method that is ready to run on a corpus. */
public record Training<M extends Model>(
    String task, String method, Map<String, String> parameters, Learner<M> learner) {
  /** The corpus lacks what the method learns from. The message leaves the file to be named. */
  public static final class UnfitCorpusException extends ShoalException {
    private static final long serialVersionUID = 1L;

    UnfitCorpusException(String message) {
      super(message);
    }
  }

  /** Trains a model and returns its file's bytes; {@code corpora} is its provenance. */
  public byte[] run(
      List<PlainDocument> corpus, String language, List<String> corpora, Monitor monitor) {
    List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
    if (sentences.isEmpty()) {
      throw new UnfitCorpusException(
          "the training data has no labelled sentences; is it in a format that holds the "
              + task
              + " layer?");
    }
    Set<String> tags = new HashSet<>();
    sentences.forEach(sentence -> Collections.addAll(tags, Forms.tags(sentence.tags())));
    tags.remove("");
    M model = learner.train(corpus, monitor);
    return ModelFile.encode(
        ModelHeader.of(task, method, language, parameters, corpora, tags, model), model);
  }

  /** Refuses training data in which a sentence lacks a layer that the method reads. */
  public static void requireTags(List<PlainSentence> sentences) {
    for (PlainSentence sentence : sentences) {
      if (!sentence.hasTags()) {
        throw new UnfitCorpusException(
            "the training data needs POS tags, but has none for '"
                + sentence.text(0, Math.min(8, sentence.size()))
                + "'");
      }
    }
  }

  /** Refuses training data in which a layer is empty throughout. */
  public static void requireLayer(List<PlainSentence> sentences, Key<?> key) {
    requireAny(sentences, key.title(), sentence -> sentence.has(key));
  }

  /** Refuses training data in which no sentence {@code has} what a method learns from. */
  public static void requireAny(
      List<PlainSentence> sentences, String name, Predicate<PlainSentence> has) {
    if (sentences.stream().noneMatch(has)) {
      throw new UnfitCorpusException(
          "the training data has no "
              + name
              + "; if its format was mistaken, name it with --from (in UIMA: format)");
    }
  }
}
