package org.shoalnlp.internal.text;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.RecentValues;

/** What the Penn Treebank's tags mean. */
public final class PennTags {
  public static final String TRACE = "-NONE-";

  private PennTags() {}

  /** The Universal Dependencies tag for a Penn tag, or the empty string for any other tag. */
  public static String universal(String tag) {
    return TagSet.PENN.universal(tag);
  }

  public static boolean isUniversal(String tag) {
    return TagSet.isUniversal(tag);
  }

  /** A test of tags or labels against a regular expression, which remembers its answers. */
  public static Predicate<String> matching(String regex) {
    return new RecentValues<>(9, Pattern.compile(regex).asMatchPredicate()::test)::get;
  }

  /** The tag that the Wall Street Journal has for one of the newer web treebanks. */
  public static String older(String word, String tag) {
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

  public static boolean isVerb(String tag) {
    return tag.startsWith("VB");
  }

  public static boolean isPunctuation(String tag) {
    return universal(tag).equals("PUNCT");
  }

  /** WordNet's letter for a Penn or universal tag, or the empty string for a closed class. */
  public static String openClass(String tag) {
    return switch (tag) {
      case "NN", "NNS", "NNP", "NNPS", "NOUN", "PROPN" -> "n";
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "VERB" -> "v";
      case "JJ", "JJR", "JJS", "ADJ" -> "a";
      case "RB", "RBR", "RBS", "ADV" -> "r";
      default -> "";
    };
  }
}
