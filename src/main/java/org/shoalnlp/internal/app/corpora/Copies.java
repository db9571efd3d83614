package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.pos.NewsConventions;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Rewriting;

/** Sentences as people also type them, with the same answers. */
public final class Copies {
  private static final int LONGEST_HEADLINE = 14;
  private static final Set<String> ARTICLES = Set.of("a", "an", "the");

  private Copies() {}

  /** One of the kinds of copy, by chance. */
  public static PlainSentence any(PlainSentence sentence, Random random) {
    int kind = random.nextInt(10);
    if (kind < 3) {
      return respelled(sentence, Forms::lower);
    } else if (kind < 5) {
      return respelled(unpunctuated(sentence), Forms::lower);
    } else if (kind < 6) {
      return respelled(sentence, word -> word.toUpperCase(Locale.ROOT));
    }
    return kind < 9 && sentence.size() <= LONGEST_HEADLINE
        ? headline(sentence)
        : unpunctuated(sentence);
  }

  /** Mostly a copy in lower case, and else one in capitals or a headline. */
  static PlainSentence recased(PlainSentence sentence, Random random) {
    int kind = random.nextInt(10);
    if (kind < 2 && sentence.size() <= LONGEST_HEADLINE) {
      return headline(sentence);
    }
    return respelled(sentence, kind < 8 ? Forms::lower : word -> word.toUpperCase(Locale.ROOT));
  }

  /** The sentence as {@link NewsConventions#apply} gives it, with a tree to match. */
  public static PlainSentence withWholeHyphens(PlainSentence sentence) {
    PlainSentence joined = NewsConventions.apply(sentence);
    // A modifier that has become one word is no phrase any more.
    joined.get(PHRASES).removeIf(phrase -> isLoneModifier(joined, phrase));
    return joined;
  }

  private static boolean isLoneModifier(PlainSentence sentence, Span phrase) {
    return phrase.end() - phrase.begin() == 1
        && sentence.words()[phrase.begin()].contains("-")
        && (phrase.label().matches("NML|QP")
            || (phrase.label().equals("ADJP")
                && NewsConventions.modifies(sentence.tags(), phrase.begin())));
  }

  private static PlainSentence respelled(PlainSentence sentence, UnaryOperator<String> spelling) {
    // The corpora write a bracket as -LRB-, which only counts in capitals.
    String[] words = Forms.words(sentence.words());
    return copy(sentence, word -> true, word -> spelling.apply(words[word]));
  }

  private static PlainSentence unpunctuated(PlainSentence sentence) {
    String[] words = sentence.words();
    return copy(
        sentence,
        word -> word == 0 || word + 1 < words.length || !words[word].matches("[.?!]+"),
        word -> words[word]);
  }

  /** Capitals on all longer words, no final stop, and no articles. */
  private static PlainSentence headline(PlainSentence sentence) {
    PlainSentence bare = unpunctuated(sentence);
    String[] words = Forms.words(bare.words());
    return copy(
        bare,
        word -> word + 1 == words.length || !ARTICLES.contains(Forms.lower(words[word])),
        word ->
            words[word].matches("a[st]|and|by|for|in|o[fnr]|to|n't")
                ? words[word]
                : Forms.capitalized(words[word]));
  }

  private static PlainSentence copy(
      PlainSentence sentence, IntPredicate kept, IntFunction<String> spelling) {
    Rewriting rewriting = new Rewriting(sentence);
    IntStream.range(0, sentence.size())
        .filter(kept)
        .forEach(
            word -> rewriting.put(word, word + 1, spelling.apply(word), sentence.tags()[word]));
    return rewriting.finish();
  }
}
