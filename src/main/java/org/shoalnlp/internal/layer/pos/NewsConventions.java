package org.shoalnlp.internal.layer.pos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.text.PlainSentence;

/** Rewrites the tokens and tags of the newer web treebanks as the Wall Street Journal has them. */
public final class NewsConventions {
  private static final Set<String> NOT_WORDS = Set.of("CODE", "SU", "GW", "XX");

  private NewsConventions() {}

  static PlainSentence apply(PlainSentence sentence) {
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      if (NOT_WORDS.contains(sentence.tags()[i])) {
        continue;
      }
      int first = i;
      while (i + 2 < sentence.size()
          && sentence.tags()[i + 1].equals("HYPH")
          && sentence.words()[i + 1].equals("-")
          && isWord(sentence.words()[i])
          && isWord(sentence.words()[i + 2])) {
        i += 2;
      }
      words.add(String.join("", Arrays.copyOfRange(sentence.words(), first, i + 1)));
      tags.add(
          first == i
              ? tag(sentence.words()[i], sentence.tags()[i])
              : compoundTag(sentence, first, i));
    }
    return words.isEmpty() ? new PlainSentence() : PlainSentence.tagged(words, tags);
  }

  private static boolean isWord(String word) {
    return Character.isLetterOrDigit(word.charAt(0));
  }

  /** The older tag of a word. */
  public static String tag(String word, String tag) {
    return switch (tag) {
      case "IN" -> word.equalsIgnoreCase("to") ? "TO" : tag;
      case "HYPH" -> ":";
      case "NFP" -> word.matches("[-.]+") ? ":" : "SYM";
      case "," -> word.equals(",") ? tag : ":";
      case "ADD" -> "NN";
      case "AFX" -> "JJ";
      default -> tag;
    };
  }

  private static String compoundTag(PlainSentence sentence, int first, int last) {
    String[] tags = sentence.tags();
    String head = tags[last];
    if (head.startsWith("NNP") || (head.equals("CD") && tags[first].equals("CD"))) {
      return head;
    }
    if (last + 1 < tags.length
        && (tags[last + 1].startsWith("NN") || tags[last + 1].equals("JJ"))) {
      return "JJ";
    }
    if (head.equals("RP") || head.startsWith("NN")) {
      return head.equals("RP") ? "NN" : head;
    }
    return head.matches("VB|VBD|VBZ|VBP|RB") ? head : "JJ";
  }
}
