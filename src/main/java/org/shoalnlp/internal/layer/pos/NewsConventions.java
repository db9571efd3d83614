package org.shoalnlp.internal.layer.pos;

import java.util.Arrays;
import java.util.Set;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Rewriting;

/** Rewrites the tokens and tags of the newer web treebanks as the Wall Street Journal has them. */
public final class NewsConventions {
  private static final Set<String> NOT_WORDS = Set.of("CODE", "SU", "GW", "XX");

  private NewsConventions() {}

  /** The sentence with the older tags, and with its hyphenated words whole. */
  public static PlainSentence apply(PlainSentence sentence) {
    return rewrite(sentence, true);
  }

  /** The sentence with the older tags, and still split at hyphens. */
  public static PlainSentence retag(PlainSentence sentence) {
    return rewrite(sentence, false);
  }

  /** Whether a word stands before what it could modify. */
  public static boolean modifies(String[] tags, int word) {
    return word + 1 < tags.length
        && (tags[word + 1].startsWith("NN") || tags[word + 1].equals("JJ"));
  }

  private static PlainSentence rewrite(PlainSentence sentence, boolean joins) {
    String[] words = sentence.words();
    String[] tags = sentence.tags();
    Rewriting rewriting = new Rewriting(sentence);
    for (int i = 0; i < words.length; i++) {
      if (NOT_WORDS.contains(tags[i])) {
        continue;
      }
      int first = i;
      while (joins
          && i + 2 < words.length
          && tags[i + 1].equals("HYPH")
          && words[i + 1].equals("-")
          && isWord(words[i])
          && isWord(words[i + 2])) {
        i += 2;
      }
      rewriting.put(
          first,
          i + 1,
          String.join("", Arrays.copyOfRange(words, first, i + 1)),
          first == i ? PennTags.older(words[i], tags[i]) : compoundTag(sentence, first, i));
    }
    return rewriting.finish();
  }

  private static boolean isWord(String word) {
    return Character.isLetterOrDigit(word.charAt(0));
  }

  private static String compoundTag(PlainSentence sentence, int first, int last) {
    String[] tags = sentence.tags();
    String head = tags[last];
    if (head.startsWith("NNP") || (head.equals("CD") && tags[first].equals("CD"))) {
      return head;
    }
    if (modifies(tags, last)) {
      return "JJ";
    }
    if (head.equals("RP") || head.startsWith("NN")) {
      return head.equals("RP") ? "NN" : head;
    }
    return head.matches("VB|VBD|VBZ|VBP|RB") ? head : "JJ";
  }
}
