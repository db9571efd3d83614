package org.shoalnlp.internal.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Source;

/** Collects the words of a sentence as they are read, and holds them to the limits. */
final class SentenceBuilder {
  private final Source source;
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<String> coarseTags = new ArrayList<>();
  private final List<String> lemmas = new ArrayList<>();

  SentenceBuilder(Source source) {
    this.source = source;
  }

  void add(String word, String tag, long line) {
    add(word, tag, "", "", line);
  }

  void add(String word, String tag, String coarseTag, String lemma, long line) {
    if (word.isEmpty()) {
      throw source.error(line, "a word is empty");
    }
    if (word.length() > Limits.TOKEN) {
      throw source.error(
          line, "a token is longer than the limit of " + Limits.TOKEN + " characters");
    }
    requireRoom(source, size(), line);
    words.add(word.indexOf('\\') < 0 ? word : word.replace("\\/", "/").replace("\\*", "*"));
    // A corpus has few tags, and one copy of each stays in the cache.
    tags.add(tag.intern());
    coarseTags.add(coarseTag.intern());
    lemmas.add(lemma);
  }

  static void requireRoom(Source source, int tokens, long line) {
    if (tokens >= Limits.SENTENCE) {
      throw source.error(
          line,
          "the sentence is longer than the limit of "
              + Limits.SENTENCE
              + " tokens; are the sentence breaks missing?");
    }
  }

  int size() {
    return words.size();
  }

  PlainSentence build() {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    Arrays.setAll(sentence.coarseTags(), coarseTags::get);
    Arrays.setAll(sentence.lemmas(), lemmas::get);
    return sentence;
  }
}
