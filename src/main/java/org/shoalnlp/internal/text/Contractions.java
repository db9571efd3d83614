package org.shoalnlp.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;

/** English contractions whose apostrophe is missing or astray, as in didnt and doesn 't. */
public final class Contractions {
  /** What stands before n't. */
  private static final Set<String> NEGATED =
      words(
          """
          ai are ca could dare did do does had has have is might must need ought sha should was were wo would
          """);

  /** By ending, what stands before it. */
  private static final Map<String, Set<String>> HOSTS =
      Map.of(
          "nt", NEGATED,
          "m", words("i"),
          "re", words("you we they"),
          "ve", words("i you we they who could would should might must"),
          "ll", words("i you he she it we they that who there"),
          "d", words("i you he she we they who"),
          "s", words("he she it that what there here who where how let"));

  /** Without an apostrophe, these are far more often other words. */
  private static final Set<String> OTHER_WORDS =
      words("were ill hell shell well id shed wed its lets hows");

  /** By contraction without its apostrophe, where its second word starts. */
  private static final Map<String, Integer> CUTS = new HashMap<>();

  private static final KeyIndex KEYS = new KeyIndex();

  static {
    HOSTS.forEach((ending, hosts) -> hosts.forEach(host -> CUTS.put(host + ending, host.length())));
    CUTS.keySet().removeAll(OTHER_WORDS);
    CUTS.keySet().forEach(word -> KEYS.add(key(word, 0, word.length())));
  }

  /** After these, cant and wont are the rare words that they look like. */
  private static final Set<String> BEFORE_NOUN =
      words("a the of my your his her its our their is are was were");

  private static final int LONGEST = 8;

  private Contractions() {}

  private static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** Whether a word is spelled like a contraction without its apostrophe. It builds no string. */
  public static boolean mayLackApostrophe(String text, int begin, int end) {
    return end - begin <= LONGEST
        && "tmeldsTMELDS".indexOf(text.charAt(end - 1)) >= 0
        && KEYS.find(key(text, begin, end)) != 0;
  }

  private static long key(String text, int begin, int end) {
    return Hashes.mix(Hashes.lower(text, begin, end), 0);
  }

  /** Where the second word of one such as didnt or Im starts, or 0 for any other word. */
  public static int cut(String word, String wordBefore) {
    String lower = Forms.lower(word);
    int cut = CUTS.getOrDefault(lower, 0);
    boolean isOther =
        cut > 0
            && ((word.length() <= 3 && Character.isUpperCase(word.charAt(1)))
                || ((lower.equals("cant") || lower.equals("wont"))
                    && BEFORE_NOUN.contains(Forms.lower(wordBefore))));
    return isOther ? 0 : cut;
  }

  /** Whether a word and an ending, given without the apostrophe, make a contraction. */
  public static boolean join(String word, String ending) {
    String host = Forms.lower(word);
    return ending.equalsIgnoreCase("t")
        ? host.endsWith("n") && NEGATED.contains(host.substring(0, host.length() - 1))
        : HOSTS.getOrDefault(Forms.lower(ending), Set.of()).contains(host);
  }

  /** Whether a token is short enough, and ends rightly, to be the second word of one. */
  static boolean mayBeEnding(String form) {
    return switch (form.length()) {
      case 1 -> "tmds".indexOf(form.charAt(0)) >= 0;
      case 2 -> form.charAt(0) == '\'' || "nt NT re RE ve VE ll LL".contains(form);
      case 3, 4 -> form.charAt(0) == '\'';
      default -> false;
    };
  }

  /** The two words as the treebank spells them, or none if they are no contraction. */
  static String[] respelled(String word, String next) {
    String ending = next.replace("'", "").strip();
    if (!join(word, ending)) {
      return new String[0];
    }
    int last = word.length() - 1;
    return switch (ending) {
      case "t", "T" -> new String[] {word.substring(0, last), word.charAt(last) + "'" + ending};
      case "nt", "NT" -> new String[] {word, ending.charAt(0) + "'" + ending.charAt(1)};
      default -> new String[] {word, "'" + ending};
    };
  }
}
